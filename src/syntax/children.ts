import type * as ast from "./ast.js";

export type AnyNode =
  | ast.Program
  | ast.Statement
  | ast.Argument
  | ast.Member
  | ast.Branch
  | ast.Case
  | ast.Catch
  | ast.Parameter
  | ast.PatternEntry
  | ast.SplicedRange;

/** The nodes directly inside a node. The tree is plain data, so no list of each kind's parts is needed. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  // `Object.values` and `flat` would add a tenth to a compilation's time.
  for (const key in node) {
    const value: unknown = node[key as keyof AnyNode];
    if (typeof value !== "object") continue;
    if (!Array.isArray(value)) {
      if (isNode(value)) children.push(value);
    } else {
      for (const item of value) if (isNode(item)) children.push(item);
    }
  }
  return children;
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === "object" && value !== null && "kind" in value;
}

/** Visits each node under `root`, and before those inside it. A loop, as a run of operators nests without limit. */
export function walk(root: AnyNode, visit: (node: AnyNode, parent: AnyNode) => void): void {
  const pending = [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    for (const node of childrenOf(parent)) {
      visit(node, parent);
      pending.push(node);
    }
  }
}

/** The first of the nodes that lie furthest down the tree. A left-grouping run of operators counts as one level. */
export function deepestNode(root: AnyNode): AnyNode {
  let level = [root];
  for (;;) {
    const below: AnyNode[] = [];
    for (const node of level) {
      for (const child of childrenOf(node)) {
        (node.kind === "Binary" && child === node.left ? level : below).push(child);
      }
    }
    if (below.length === 0) return level[0] ?? root;
    level = below;
  }
}
