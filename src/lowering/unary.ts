import { isOnly, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import { indexedText, isText } from "./indexed-text.js";
import * as js from "./js.js";
import { lowerTest } from "./logic.js";
import { asNumber, asNumeric, asText, lowerOperand } from "./operands.js";
import { growingText } from "./variables.js";

export function lowerUnary({ operator, operand: node }: ast.Unary, context: Context): js.Expression {
  if (operator === "not") return js.not(lowerTest(node, context));
  const operand = lowerOperand(node, context);
  switch (operator) {
    case "plus":
      return asNumber(operand, context);
    case "negate":
      return js.unary("-", asNumeric(operand, context));
    case "sqrt":
    case "abs":
    case "floor":
    case "ceil":
    case "int":
      return js.callMethod(js.id("Math"), operator === "int" ? "trunc" : operator, [
        asNumeric(operand, context),
      ]);
    case "round":
      return context.callHelper("round", asNumeric(operand, context));
    case "bitNot":
      return context.callHelper("bitNot", operand.code);
    case "uc":
    case "lc":
      return js.callMethod(asText(operand, context), operator === "uc" ? "toUpperCase" : "toLowerCase");
    case "count":
    case "length": {
      const growing = growingText(node, context);
      if (growing) return js.callMethod(growing, "lengthOf", [operand.code]);
      const text = isText(operand.type) ? indexedText(node, context) : undefined;
      if (text) return js.member(text, "length");
      if (isOnly(operand.type, Type.Array)) return js.member(operand.code, "length");
      return context.callHelper(operator === "count" ? "count" : "lengthOf", operand.code);
    }
    case "typeof":
      return context.callHelper("typeOf", operand.code);
  }
}
