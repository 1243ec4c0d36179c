import type * as ast from "../../syntax/ast.js";
import { type AnyNode, walk } from "../../syntax/children.js";

/** The nodes whose failure may be the very point, as in a test. */
export function guardedNodes(program: ast.Program): Set<AnyNode> {
  const guarded = new Set<AnyNode>();
  walk(program, (node, parent) => {
    if (guarded.has(parent) || guards(parent, node)) guarded.add(node);
  });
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
