/** Moving nodes, with the checks and the bookkeeping that the library leaves out. */
import type { Node } from "@xmldom/xmldom";
import { failure } from "../../../core.js";
import { attributesOf, contains, isDocument, subtreeOf } from "./tree.js";

export function ownChild(parent: Node, child: Node): Node {
  if (child.parentNode === parent) return child;
  throw failure(`'${child.nodeName}' is not a child of '${parent.nodeName}'`);
}

export function insertChild(parent: Node, child: Node, next: Node | null): void {
  if (next && ownChild(parent, next) === child) return;
  move(parent, child, () => parent.insertBefore(child, next));
}

export function replaceChild(parent: Node, child: Node, old: Node): void {
  if (ownChild(parent, old) !== child) move(parent, child, () => parent.replaceChild(child, old));
}

function move(parent: Node, child: Node, attach: () => void): void {
  if (contains(child, parent)) throw failure(`Cannot put '${child.nodeName}' inside itself`);
  const ownerDocument = isDocument(parent) ? parent : parent.ownerDocument;
  const isForeign = child.ownerDocument !== ownerDocument;
  attach();
  if (!isForeign) return;
  for (const node of subtreeOf(child))
    for (const part of [node, ...attributesOf(node)]) Object.assign(part, { ownerDocument });
}
