import { type Node, XMLSerializer } from "@xmldom/xmldom";
import { failure } from "../../../core.js";
import { escapeXml } from "./entities.js";
import { childrenOf, isDeclaration, isDocument, isElement, isLayout, isText } from "./tree.js";

const INDENT = "  ";

/** What XML 1.0 cannot hold, even as a character reference. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

export function serialize(node: Node, isPretty: boolean): string {
  if (!isPretty) return markupOf(node);
  if (!isDocument(node)) return markupOf(indented(node, "\n"));
  const parts = childrenOf(node).filter((child) => !isLayout(child));
  return parts.map((child) => `${markupOf(indented(child, "\n"))}\n`).join("");
}

/** Refuses text that would be read back as markup, such as `-->` in a comment. */
function markupOf(node: Node): string {
  let markup: string;
  try {
    // The library takes a string from a filter as finished markup, though its types do not say so.
    const nodeFilter = ownMarkup as (node: Node) => Node;
    markup = new XMLSerializer().serializeToString(node, { requireWellFormed: true, nodeFilter });
  } catch (error) {
    throw failure(`Cannot write the XML: ${(error as Error).message}`);
  }
  const forbidden = FORBIDDEN.exec(markup)?.[0];
  if (forbidden === undefined) return markup;
  throw failure(`Cannot write the XML: it cannot hold the character ${JSON.stringify(forbidden)}`);
}

function ownMarkup(node: Node): Node | string {
  if (isDeclaration(node)) return `<?xml ${node.nodeValue}?>`;
  // A bare CR would be read back as a line feed.
  return isText(node) && node.nodeValue?.includes("\r")
    ? escapeXml(node.nodeValue).replaceAll("\r", "&#13;")
    : node;
}

/** A copy with a line for each child. An element in which white space may be data is left as it is. */
function indented(node: Node, margin: string): Node {
  const children = childrenOf(node).filter((child) => !(isLayout(child) && child.nodeValue?.includes("\n")));
  const document = node.ownerDocument;
  const isKept =
    !isElement(node) ||
    children.length === 0 ||
    children.some(isText) ||
    node.getAttribute("xml:space") === "preserve";
  if (isKept || !document) return node.cloneNode(true);
  const copy = node.cloneNode(false);
  for (const child of children) {
    copy.appendChild(document.createTextNode(margin + INDENT));
    copy.appendChild(indented(child, margin + INDENT));
  }
  copy.appendChild(document.createTextNode(margin));
  return copy;
}
