/** `next`, `last` and `continue`. */
import { required } from "../analysis/bindings.js";
import type * as ast from "../syntax/ast.js";
import type { Context, JumpTarget } from "./context.js";
import * as js from "./js.js";

/** `next` and `last` act on the nearest loop, even from inside a `switch`. With no loop, `last` ends the switch. */
export function lowerJump(node: ast.Jump, context: Context): void {
  const { keyword } = node;
  const targets = context.frame.jumpTargets;
  const isWanted = ({ kind }: JumpTarget): boolean =>
    kind === "loop" || (keyword === "continue" && kind === "case");
  const target = required(
    targets.findLast(isWanted) ?? targets.findLast(({ kind }) => kind === "switch"),
    node,
  );
  const jump = keyword === "last" || target.kind === "case" ? "break" : "continue";
  if (jump === "break") target.isLeft = true;
  const intercepts = ({ kind }: JumpTarget): boolean =>
    kind === "header" || (kind === "switch" && jump === "break");
  const needsLabel = target.kind === "case" || targets.slice(targets.indexOf(target) + 1).some(intercepts);
  context.emit(
    js.jump(jump, needsLabel ? (target.label ??= context.names.temporary(target.kind)) : undefined),
  );
}
