/** XPath and CSS selectors. */
import { type Element, Node } from "@xmldom/xmldom";
import { type Options, selectAll } from "css-select";
import xpath, { type XPathEvaluationResult, type XPathNodeSet } from "xpath";
import { failure } from "../../../core.js";
import { withFastNodeSets } from "./node-sets.js";
import { childrenOf, contains, isElement, parentOf, textOfNode } from "./tree.js";

function explaining<T>(kind: string, query: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw failure(`Cannot evaluate the ${kind} '${query}': ${(error as Error).message}`);
  }
}

/** A prefix means what it means at `context`, or at the root element of a document. */
function evaluate<T>(expression: string, context: Node, read: (result: XPathEvaluationResult) => T): T {
  // The library's types speak of a browser's nodes.
  const options = { node: context as never };
  return explaining("XPath", expression, () =>
    withFastNodeSets(() => read(xpath.parse(expression).evaluate(options))),
  );
}

export function findNodes(context: Node, expression: string): Node[] {
  return evaluate(expression, context, (result) => {
    const found: unknown[] = "toArray" in result ? (result as XPathNodeSet).toArray() : [];
    if (found.every((node) => node instanceof Node)) return found;
    throw new Error("it finds namespaces, which only findvalue can give");
  });
}

/** The text of the first node that is found, or of the expression's value. */
export function findValue(context: Node, expression: string): string {
  return evaluate(expression, context, (result) => result.stringValue());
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
