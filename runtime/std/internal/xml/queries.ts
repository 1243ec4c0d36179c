/** XPath and CSS selectors. */
import type { Element, Node } from "@xmldom/xmldom";
import { type Options, selectAll } from "css-select";
import xpath from "xpath";
import { failure } from "../../../core.js";
import { childrenOf, contains, isElement, parentOf, textOfNode } from "./tree.js";

function explaining<T>(kind: string, query: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw failure(`Cannot evaluate the ${kind} '${query}': ${(error as Error).message}`);
  }
}

/** A prefix means what it means at `context`, or at the root element of a document. */
function evaluate(expression: string, context: Node): Node[] | string | number | boolean {
  // The library's types speak of a browser's nodes.
  return explaining("XPath", expression, () => xpath.select(expression, context as never) as never);
}

export function findNodes(context: Node, expression: string): Node[] {
  const result = evaluate(expression, context);
  return Array.isArray(result) ? result : [];
}

/** The text of the first node that is found, or of the expression's value. */
export function findValue(context: Node, expression: string): string {
  const result = evaluate(expression, context);
  if (!Array.isArray(result)) return String(result);
  return result[0] ? textOfNode(result[0]) : "";
}

const adapter: Options<Node, Element>["adapter"] = {
  isTag: isElement,
  getName: (element) => element.nodeName,
  getParent: parentOf,
  getChildren: childrenOf,
  getSiblings: (node) => (node.parentNode ? childrenOf(node.parentNode) : [node]),
  prevElementSibling(node) {
    let sibling = node.previousSibling;
    while (sibling && !isElement(sibling)) sibling = sibling.previousSibling;
    return sibling;
  },
  getText: textOfNode,
  getAttributeValue: (element, name) => element.getAttribute(name) ?? undefined,
  hasAttrib: (element, name) => element.hasAttribute(name),
  removeSubsets: (nodes) => nodes.filter((node) => !nodes.some((other) => contains(other, parentOf(node)))),
};

export function select(context: Node, selector: string): Element[] {
  const options = { adapter, xmlMode: true, relativeSelector: false };
  return explaining("selector", selector, () => selectAll(selector, context, options));
}
