/** How a node looks to the path operators. */
import { Node } from "@xmldom/xmldom";
import type { PathView, Value } from "../../../core.js";
import { attributesOf, childrenOf, isDocument, isElement, isLayout, isText, textOfNode } from "./tree.js";

export function kindOfNode(node: Node): PathView["type"] {
  if (isElement(node)) return "element";
  if (isText(node)) return "text";
  if (isDocument(node)) return "document";
  if (node.nodeType === Node.ATTRIBUTE_NODE) return "attr";
  return node.nodeType === Node.COMMENT_NODE ? "comment" : undefined;
}

export function viewOfNode(node: Node, wrap: (node: Node) => Value): PathView {
  if (isDocument(node))
    return { type: "document", contents: node.documentElement && wrap(node.documentElement) };
  const named = (part: Node): [string, Value] => [isText(part) ? "#text" : part.nodeName, wrap(part)];
  return {
    type: kindOfNode(node),
    url: node.namespaceURI,
    localName: node.localName,
    value: () => textOfNode(node),
    children: () =>
      childrenOf(node)
        .filter((child) => !isLayout(child))
        .map(named),
    attributes: () => attributesOf(node).map(named),
  };
}
