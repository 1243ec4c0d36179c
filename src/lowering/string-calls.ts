/** Quicker ways to the functions of std/string that a parser calls for each character. */
import { isUncertain } from "../analysis/resolve-imports.js";
import { Type } from "../analysis/static-types.js";
import { isPositional } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { indexedText, isText } from "./indexed-text.js";
import * as js from "./js.js";
import { lowerAll } from "./operands.js";

export function lowerStringCall({ callee, args }: ast.Call, context: Context): js.Expression | undefined {
  const { bindings, types, options } = context;
  const imported = bindings.named(callee)?.imported;
  const name = imported?.export?.origin?.match(/^std\/string:(ord|substr)$/)?.[1];
  if (!name || isUncertain(imported.statement) || !options.isOptimised) return undefined;
  const [subject, ...positions] = args.every(isPositional) ? args : [];
  if (subject?.kind !== "Name") return undefined;
  if (name === "ord" && positions.length === 0 && isText(types.of(subject))) {
    const call = types.of(subject) === Type.String ? js.callMethod : js.callMethodUnlessNull;
    const native = call(lowerExpression(subject, context), "codePointAt", [js.number(0)]);
    const general = js.call(lowerExpression(callee, context), [lowerExpression(subject, context)]);
    return js.logical(native, "??", context.locate(callee, general));
  }
  const arePositions =
    positions.length === (name === "ord" ? 1 : 2) &&
    positions.every((position) => types.of(position) === Type.Number);
  const text = arePositions ? indexedText(subject, context) : undefined;
  return text && js.callMethod(text, name, lowerAll(positions, context));
}
