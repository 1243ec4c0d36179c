/**
 * The XPath library searches a whole node-set to add to it, and walks a whole list of siblings to order two nodes,
 * so that `//item` takes minutes on a file of a megabyte. It has no option for either. For the length of one
 * query, which runs no code of the program's, its node-sets are lent three methods that do neither.
 */
import type { Node } from "@xmldom/xmldom";
import xpath from "xpath";
import { attributesOf, childrenOf, parentOf } from "./tree.js";

/** The library's XNodeSet, which it exports but does not declare. */
interface NodeSet {
  nodes: Node[];
  size: number;
  members?: Set<Node>;
  add(node: Node): void;
  toArray(): Node[];
  first(): Node | null;
}

/** Compares nodes by their order in a document that does not change meanwhile. */
function documentOrder(): (left: Node, right: Node) => number {
  const positions = new Map<Node, number>();

  function positionOf(node: Node, parent: Node): number {
    if (!positions.has(node))
      [...attributesOf(parent), ...childrenOf(parent)].forEach((part, index) => positions.set(part, index));
    // A namespace node is in neither list, and comes before both.
    return positions.get(node) ?? -1;
  }

  function lineageOf(node: Node): Node[] {
    const lineage: Node[] = [];
    for (let link: Node | null = node; link; link = parentOf(link)) lineage.push(link);
    return lineage.reverse();
  }

  return (left, right) => {
    const [lefts, rights] = [lineageOf(left), lineageOf(right)];
    const fork = lefts.findIndex((node, depth) => node !== rights[depth]);
    const [parent, a, b] = [lefts[fork - 1], lefts[fork], rights[fork]];
    return parent && a && b ? positionOf(a, parent) - positionOf(b, parent) : lefts.length - rights.length;
  };
}

export function withFastNodeSets<T>(query: () => T): T {
  const { prototype } = (xpath as unknown as { XNodeSet: { prototype: NodeSet } }).XNodeSet;
  const { add, toArray, first } = prototype;
  const compare = documentOrder();
  prototype.add = function (node) {
    this.members ??= new Set();
    if (this.members.add(node).size > this.size) this.size = this.nodes.push(node);
  };
  prototype.toArray = function () {
    return this.nodes.toSorted(compare);
  };
  prototype.first = function () {
    return this.toArray()[0] ?? null;
  };
  try {
    return query();
  } finally {
    Object.assign(prototype, { add, toArray, first });
  }
}
