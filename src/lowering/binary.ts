import { operatorType } from "../analysis/expression-types.js";
import { leftSpine } from "../analysis/resolve-expressions.js";
import { isOnly, mayBe, SCALARS, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import { type BinaryOperator, isOfFamily, type OperatorOf } from "../syntax/operators.js";
import { type Context, type Helper, isPlainRead, type Operand } from "./context.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { countedOperation, escaping } from "./lifetimes/expressions.js";
import { lowerLogical } from "./logic.js";
import {
  asInterpolated,
  asNumber,
  asNumeric,
  asText,
  lowerAll,
  lowerOperand,
  NUMERIC,
  sequence,
} from "./operands.js";
import { lowerPathQuery } from "./paths.js";
import { lowerInstanceTest } from "./type-checks.js";

/** The printer and V8 both recurse on a nested expression, so a longer run is cut into statements. */
const LONGEST_RUN = 100;

export function lowerBinary(node: ast.Binary, context: Context): js.Expression {
  const spine = leftSpine(node);
  let left = lowerOperand((spine[0] ?? node).left, context);
  spine.forEach((step, position) => {
    const code = countedOperation(
      step,
      context.locate(step.operatorSpan, lowerStep(step, left, context)),
      context,
    );
    left = {
      code: (position + 1) % LONGEST_RUN === 0 ? context.save(code) : code,
      type: context.types.of(step),
    };
  });
  return left.code;
}

function lowerStep(node: ast.Binary, left: Operand, context: Context): js.Expression {
  const { operator } = node;
  if (isOfFamily(operator, "logical")) return lowerLogical(node, operator, left, context);
  if (isOfFamily(operator, "path"))
    return lowerPathQuery(node as ast.PathQuery, escaping(left, context), context);
  const direct =
    operator === "isInstance"
      ? lowerInstanceTest(left, node.right, context)
      : constantMembership(node, left, context);
  if (direct) return direct;
  const [first, second] = sequence(
    context,
    () => left.code,
    () => lowerExpression(node.right, context),
  );
  return operate(
    operator,
    { code: first, type: left.type },
    { code: second, type: context.types.of(node.right) },
    context,
  );
}

export const NATIVE_OPERATORS = {
  power: "**",
  multiply: "*",
  divide: "/",
  modulo: "%",
  add: "+",
  subtract: "-",
  less: "<",
  greater: ">",
  atMost: "<=",
  atLeast: ">=",
} as const satisfies Record<OperatorOf<"arithmetic" | "numericComparison">, js.BinaryOperator>;

const STRING_ORDERS = { eq: "===", ne: "!==", lt: "<", le: "<=", gt: ">", ge: ">=" } as const;

/** An operator whose operands are both evaluated, and are already lowered. */
export function operate(
  operator: Exclude<BinaryOperator, OperatorOf<"logical" | "path">>,
  left: Operand,
  right: Operand,
  context: Context,
): js.Expression {
  if (isOfFamily(operator, "arithmetic") || isOfFamily(operator, "numericComparison")) {
    return js.binary(asNumeric(left, context), NATIVE_OPERATORS[operator], asNumeric(right, context));
  }
  if (isOfFamily(operator, "stringComparison") || operator === "cmp" || operator === "cmpi") {
    return compareStrings(operator, left, right, context);
  }
  switch (operator) {
    case "concatenate":
      return concatenate(left, right, context);
    case "numberEqual":
      return numberEqual(left, right, context);
    case "numberUnequal":
      return js.not(numberEqual(left, right, context));
    case "equal":
      return equal(left, right, context);
    case "unequal":
      return js.not(equal(left, right, context));
    case "compareNumbers":
      return context.callHelper("compareNumbers", asNumber(left, context), asNumber(right, context));
    case "isIn":
      return membership(left, right, context);
    case "isNotIn":
      return js.not(membership(left, right, context));
    default:
      // Each of the others has a runtime function of its own name.
      return context.callHelper(operator satisfies Helper, left.code, right.code);
  }
}

/** `ch in [ "+", "-" ]` asks a Set that is made once. */
function constantMembership(
  { operator, right }: ast.Binary,
  left: Operand,
  context: Context,
): js.Expression | undefined {
  if ((operator !== "isIn" && operator !== "isNotIn") || right.kind !== "ListLiteral") return undefined;
  const isConstant = right.items.every(({ kind }) => kind === "StringLiteral" || kind === "NumberLiteral");
  if (!isConstant || !context.options.isOptimised) return undefined;
  const members = context.constant(`members ${right.start}`, "members", () =>
    js.pure(
      js.construct(context.helper("ZuzuSet"), [js.array(lowerAll(right.items as ast.Expression[], context))]),
    ),
  );
  const has = js.callMethod(members, "has", [left.code]);
  return operator === "isIn" ? has : js.not(has);
}

function membership(left: Operand, right: Operand, context: Context): js.Expression {
  // The direct forms evaluate the collection first.
  if (context.isFixed(left.code) || (isPlainRead(left.code) && isPlainRead(right.code))) {
    if (isOnly(right.type, Type.Set | Type.Bag)) return js.callMethod(right.code, "has", [left.code]);
    if (isOnly(right.type, Type.Dict) && isOnly(left.type, SCALARS))
      return context.callHelper("hasEntry", right.code, left.code);
  }
  return context.callHelper("isIn", left.code, right.code);
}

function concatenate(left: Operand, right: Operand, context: Context): js.Expression {
  if (mayBe(operatorType({ operator: "concatenate" }, left.type, right.type), Type.BinaryString)) {
    return context.callHelper("concatenate", left.code, right.code);
  }
  return js.binary(asJoinable(left, context), "+", asJoinable(right, context));
}

export function asJoinable(operand: Operand, context: Context): js.Expression {
  // `true + 1` would be a sum.
  return mayBe(operand.type, Type.Boolean) && isOnly(operand.type, SCALARS)
    ? asText(operand, context)
    : asInterpolated(operand, "joinable", context);
}

function numberEqual(left: Operand, right: Operand, context: Context): js.Expression {
  if (isOnly(left.type | right.type, Type.Number)) return js.binary(left.code, "===", right.code);
  if (isOnly(left.type | right.type, NUMERIC)) {
    const number = ({ code, type }: Operand): js.Expression =>
      isOnly(type, Type.Number) ? code : js.unary("+", code);
    return js.binary(number(left), "===", number(right));
  }
  return context.callHelper("numberEqual", left.code, right.code);
}

function equal(left: Operand, right: Operand, context: Context): js.Expression {
  if (left.code.type === "NullLiteral" || right.code.type === "NullLiteral")
    return js.binary(left.code, "==", right.code);
  const isScalar = ({ type }: Operand): boolean => isOnly(type, SCALARS & ~Type.Null);
  if (isScalar(left) || isScalar(right) || isOnly(left.type | right.type, SCALARS)) {
    return js.binary(left.code, "===", right.code);
  }
  return context.callHelper("equal", left.code, right.code);
}

function compareStrings(
  operator: OperatorOf<"stringComparison"> | "cmp" | "cmpi",
  left: Operand,
  right: Operand,
  context: Context,
): js.Expression {
  const ignoresCase = operator.endsWith("i");
  const order = (ignoresCase ? operator.slice(0, -1) : operator) as keyof typeof STRING_ORDERS | "cmp";
  const text = (operand: Operand): js.Expression => {
    const plain = mayBe(operand.type, Type.BinaryString)
      ? context.callHelper("joinable", operand.code)
      : asText(operand, context);
    return ignoresCase ? js.callMethod(plain, "toLowerCase") : plain;
  };
  const mayBeBytes = !ignoresCase && mayBe(left.type & right.type, Type.BinaryString);
  if (order === "eq" || order === "ne") {
    // Null is the empty text, so it differs from any other as it stands.
    const isDirect =
      !ignoresCase &&
      isOnly(left.type | right.type, Type.String | Type.Null) &&
      [left, right].some(isSomeText);
    if (isDirect) return js.binary(left.code, STRING_ORDERS[order], right.code);
    const isEqual = mayBeBytes
      ? context.callHelper("stringEqual", left.code, right.code)
      : js.binary(text(left), "===", text(right));
    return order === "eq" ? isEqual : js.not(isEqual);
  }
  const [first, second] = ignoresCase ? [text(left), text(right)] : [left.code, right.code];
  // Against text with no high unit, JavaScript's order by units is the order by code points.
  const isLow = ({ code }: Operand): boolean =>
    code.type === "StringLiteral" && !/[\ud800-\uffff]/.test(code.value);
  if (order !== "cmp" && (isLow(left) || isLow(right)))
    return js.binary(text(left), STRING_ORDERS[order], text(right));
  const comparison = context.callHelper("compareStrings", first, second);
  return order === "cmp" ? comparison : js.binary(comparison, STRING_ORDERS[order], js.number(0));
}

function isSomeText({ code }: Operand): boolean {
  return code.type === "StringLiteral" && code.value !== "";
}
