/** What can be told from finished statements about where control goes. */
import type * as t from "@babel/types";

/** Marks a loop or a switch as one that is left only by a jump past it. */
export function endless(node: t.Statement): t.Statement {
  node.extra = { isEndless: true };
  return node;
}

/** Whether control can never run off the end of these statements. */
export function alwaysLeaves(statements: readonly t.Statement[]): boolean {
  let last = statements.at(-1);
  while (last?.type === "IfStatement" && last.alternate && alwaysLeaves([last.consequent]))
    last = last.alternate;
  if (last?.extra?.isEndless) return true;
  if (last?.type === "BlockStatement") return alwaysLeaves(last.body);
  if (last?.type === "TryStatement")
    return alwaysLeaves(last.block.body) && (!last.handler || alwaysLeaves(last.handler.body.body));
  return last !== undefined && isJump(last);
}

export function isJump({ type }: t.Statement): boolean {
  return (
    type === "ReturnStatement" ||
    type === "ThrowStatement" ||
    type === "BreakStatement" ||
    type === "ContinueStatement"
  );
}

/** Whether the statements end by leaving the loop or the switch that they are in, or one further out. */
export function endsInBreak(statements: readonly t.Statement[]): boolean {
  const last = statements.at(-1);
  return last?.type === "BlockStatement" ? endsInBreak(last.body) : last?.type === "BreakStatement";
}
