/** Walking the library's nodes. */
import { type Attr, type Document, type Element, Node } from "@xmldom/xmldom";

export function isElement(node: Node): node is Element {
  return node.nodeType === Node.ELEMENT_NODE;
}

export function isDocument(node: Node): node is Document {
  return node.nodeType === Node.DOCUMENT_NODE;
}

export function isText(node: Node): boolean {
  return node.nodeType === Node.TEXT_NODE || node.nodeType === Node.CDATA_SECTION_NODE;
}

/** Text that only lays the document out. */
export function isLayout(node: Node): boolean {
  return node.nodeType === Node.TEXT_NODE && !/[^ \t\r\n]/.test(node.nodeValue ?? "");
}

/** The library keeps `<?xml …?>` as a processing instruction. */
export function isDeclaration(node: Node): boolean {
  return node.nodeType === Node.PROCESSING_INSTRUCTION_NODE && node.nodeName === "xml";
}

export function parentOf(node: Node): Node | null {
  return node.parentNode ?? (node as Attr).ownerElement ?? null;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

export function attributesOf(node: Node): Attr[] {
  return isElement(node) ? Array.from(node.attributes) : [];
}

export function contains(ancestor: Node, node: Node | null): boolean {
  let link = node;
  while (link && link !== ancestor) link = parentOf(link);
  return link !== null;
}

/** A node and all beneath it, in document order. */
export function subtreeOf(root: Node): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (let child = node.lastChild; child; child = child.previousSibling) pending.push(child);
  }
  return nodes;
}

export function textOfNode(node: Node): string {
  return (isDocument(node) ? node.documentElement : node)?.textContent ?? "";
}
