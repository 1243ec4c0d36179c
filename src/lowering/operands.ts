/** Lowering several expressions in order, and coercing each only as far as its type requires. */
import { isOnly, mayBe, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import type { Context, Operand } from "./context.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";

export function lowerOperand(node: ast.Expression, context: Context): Operand {
  return { code: lowerExpression(node, context), type: context.types.of(node), node };
}

/**
 * Lowers parts that must be evaluated from left to right. If one hoists statements, those before it are saved
 * first: in `x + do { x := 10; x; }`, the left `x` is read before the block runs.
 */
export function inOrder<T>(
  parts: readonly T[],
  context: Context,
  lower: (part: T, position: number) => js.Expression,
): js.Expression[] {
  const values: js.Expression[] = [];
  let saved = 0;
  for (let position = 0; position < parts.length; position++) {
    const start = context.emitted;
    const value = lower(parts[position] as T, position);
    if (context.emitted > start) {
      const hoisted = context.takeFrom(start);
      for (; saved < position; saved++) values[saved] = context.save(values[saved] as js.Expression);
      context.emitAll(hoisted);
    }
    values.push(value);
  }
  return values;
}

type Thunks = readonly (() => js.Expression)[];

/** `inOrder` for a fixed number of parts, each lowered in its own way. */
export function sequence<const T extends Thunks>(
  context: Context,
  ...thunks: T
): { [Index in keyof T]: js.Expression } {
  return inOrder(thunks, context, (lower) => lower()) as { [Index in keyof T]: js.Expression };
}

/** An absent expression is null. */
export function lowerAll(nodes: readonly (ast.Expression | null)[], context: Context): js.Expression[] {
  return inOrder(nodes, context, (node) => (node ? lowerExpression(node, context) : js.nil()));
}

export function lowerPair(
  left: ast.Expression,
  right: ast.Expression,
  context: Context,
): readonly [js.Expression, js.Expression] {
  return sequence(
    context,
    () => lowerExpression(left, context),
    () => lowerExpression(right, context),
  );
}

/** JavaScript's arithmetic treats these just as Zuzu's does. */
export const NUMERIC = Type.Number | Type.Null | Type.Boolean;

/** Fit for an arithmetic operator, which finishes the coercion of null or a Boolean. */
export function asNumeric({ code, type }: Operand, context: Context): js.Expression {
  return isOnly(type, NUMERIC) ? code : context.callHelper("toNumber", code);
}

export function asNumber({ code, type }: Operand, context: Context): js.Expression {
  return isOnly(type, Type.Number) ? code : context.callHelper("toNumber", code);
}

export function asText({ code, type }: Operand, context: Context): js.Expression {
  return isOnly(type, Type.String) ? code : context.callHelper("toText", code);
}

/** Fit for a template literal. `helper` converts a value of an unknown type. */
export function asInterpolated(
  operand: Operand,
  helper: "display" | "joinable" | "toText",
  context: Context,
): js.Expression {
  const { code, type } = operand;
  if (isOnly(type, Type.String | Type.Boolean)) return code;
  if (code.type === "NumericLiteral" && Number.isSafeInteger(code.value))
    return js.string(String(code.value));
  if (isOnly(type, Type.Number)) return context.callHelper("numberText", code);
  return context.callHelper(
    helper === "joinable" && !mayBe(type, Type.BinaryString) ? "toText" : helper,
    code,
  );
}

/** An expression that JavaScript finds truthy just when Zuzu does. */
export function asTest({ code, type }: Operand, context: Context): js.Expression {
  if (isOnly(type, Type.Null | Type.Boolean | Type.String | Type.Regexp | Type.Function)) return code;
  // NaN is true.
  if (isOnly(type, Type.Number)) return js.binary(code, "!==", js.number(0));
  if (isOnly(type, Type.Array)) return js.binary(js.member(code, "length"), ">", js.number(0));
  return context.callHelper("truthy", code);
}

export function asBoolean(operand: Operand, context: Context): js.Expression {
  const test = asTest(operand, context);
  return test !== operand.code || isOnly(operand.type, Type.Boolean)
    ? test
    : js.unary("!", js.unary("!", test));
}

/** Whether evaluating the expression can change nothing: it calls no function and assigns nothing. */
export function isQuiet(node: ast.Expression, budget = 24): boolean {
  const allQuiet = (...parts: ast.Expression[]): boolean => parts.every((part) => isQuiet(part, budget - 1));
  if (budget === 0) return false;
  switch (node.kind) {
    case "Name":
    case "NullLiteral":
    case "BooleanLiteral":
    case "NumberLiteral":
    case "StringLiteral":
      return true;
    case "Unary":
      return allQuiet(node.operand);
    case "Binary":
      return allQuiet(node.left, node.right);
    case "Index":
      return allQuiet(node.subject, node.index);
    case "KeyAccess":
      return allQuiet(node.subject, node.key);
    default:
      return false;
  }
}
