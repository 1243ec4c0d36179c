/** How tightly expressions bind. One that binds less tightly than its place demands is put in parentheses. */
import type * as t from "@babel/types";

export type Precedence = number;

/** Assignments, conditionals, arrow functions, `yield`, and `await`, which reads better in parentheses. */
export const LOOSEST = 0;
const [OR, NULLISH, AND] = [1, 2, 3];
export const LOOSEST_OPERATOR = OR;
const POWER = 12;
export const UNARY = 13;
/** Whatever a `.` or a call may follow. */
export const PRIMARY = 14;

const INFIX = new Map(
  [
    "||",
    "??",
    "&&",
    "|",
    "^",
    "&",
    "== != === !==",
    "< > <= >= instanceof",
    "<< >> >>>",
    "+ -",
    "* / %",
    "**",
  ].flatMap((level, position) => level.split(" ").map((operator) => [operator, OR + position] as const)),
);

export type Infix = t.BinaryExpression | t.LogicalExpression;

export function infixPrecedence({ operator }: Infix): Precedence {
  return INFIX.get(operator) ?? unprintable(operator);
}

/** What an operator of precedence `own` demands of the operand on one of its sides. */
export function demandedOf(operand: t.Node, side: "left" | "right", own: Precedence): Precedence {
  if (own === POWER) return side === "left" ? PRIMARY : own;
  if (own > AND) return side === "left" ? own : own + 1;
  // `??` cannot be mixed with `&&` or `||`. A run of any one of the three means the same however it is grouped.
  const isMixed = operand.type === "LogicalExpression" && (operand.operator === "??") !== (own === NULLISH);
  return isMixed ? AND + 1 : own;
}

/** The lowering's builders make only some of what Babel's types allow. */
export function unprintable(what: string): never {
  throw new Error(`Internal error: cannot print ${what}`);
}
