import type * as ast from "../../syntax/ast.js";
import { type AnyNode, childrenOf } from "../../syntax/children.js";

/** The nodes whose failure may be the very point, as in a test. */
export function guardedNodes(program: ast.Program): Set<AnyNode> {
  const guarded = new Set<AnyNode>();
  // A loop, as a run of operators nests without limit.
  const pending: AnyNode[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of childrenOf(node)) {
      if (guarded.has(node) || guards(node, child)) guarded.add(child);
      pending.push(child);
    }
  }
  return guarded;
}

/** The body of a `try`, and a function that may be run inside one: `exception( function () { … } )`, or `-> …`. */
function guards(node: AnyNode, child: AnyNode): boolean {
  if (node.kind === "Try") return child === node.body;
  if (child.kind !== "FunctionExpression") return false;
  return node.kind === "Call"
    ? child !== node.callee
    : child.parameters.every(({ isOptional }) => isOptional);
}
