import { Node } from "@xmldom/xmldom";
import {
  type Converter,
  defineClass,
  failure,
  type Fields,
  Instance,
  optional,
  type PathView,
  type PathViewable,
  requireType,
  truthy,
  type Value,
  type ZuzuFunction,
} from "../../../core.js";
import { insertChild, ownChild, replaceChild } from "./editing.js";
import { kindOfNode, viewOfNode } from "./path-view.js";
import { findNodes, findValue, select } from "./queries.js";
import { serialize } from "./serializing.js";
import { childrenOf, contains, isDocument, isElement, parentOf, subtreeOf, textOfNode } from "./tree.js";

/** Gives a node's one object, of the class for its type. Those classes extend this one, so it is passed in. */
export type Wrap = (node: Node) => XMLNode;

const toNode: Converter<Node> = (value, where) => (requireType(value, "XMLNode", where) as XMLNode).$$node;

let keysGiven = 0;

export class XMLNode<Wrapped extends Node = Node> extends Instance implements PathViewable {
  static {
    defineClass(this, {
      name: "XMLNode",
      methods: {
        nodeName: [],
        nodeType: [],
        nodeKind: [],
        localName: [],
        namespaceURI: [],
        uniqueKey: [],
        unique_id: [],
        nodeValue: [],
        setNodeValue: ["String"],
        data: [],
        setData: ["String"],
        textContent: [],
        setTextContent: ["String"],
        parentNode: [],
        ownerDocument: [],
        firstChild: [],
        lastChild: [],
        nextSibling: [],
        previousSibling: [],
        childNodes: [],
        children: [],
        hasChildNodes: [],
        isSameNode: [optional(toNode)],
        isEqualNode: [optional(toNode)],
        contains: [optional(toNode)],
        appendChild: [toNode],
        prependChild: [toNode],
        insertBefore: [toNode, optional(toNode)],
        replaceChild: [toNode, toNode],
        removeChild: [toNode],
        remove: [],
        cloneNode: ["Boolean?"],
        normalize: [],
        visitEach: ["Function"],
        findFirst: ["Function"],
        findnodes: ["String"],
        findvalue: ["String"],
        querySelector: ["String"],
        querySelectorAll: ["String"],
        getElementsByTagName: ["String"],
        toXML: ["Boolean?"],
        to_String: [],
      },
    });
  }

  readonly $$node: Wrapped;
  readonly #wrap: Wrap;
  #key: string | undefined;

  constructor({ node, wrap }: Fields = {}) {
    super();
    if (!(node instanceof Node))
      throw failure("An XML node is made by XML.parse, or by a document's create methods");
    this.$$node = node as Wrapped;
    this.#wrap = wrap as Wrap;
  }

  $$pathView(): PathView {
    return viewOfNode(this.$$node, this.#wrap);
  }

  nodeName(): string {
    return this.$$node.nodeName;
  }

  /** The DOM's number for the type, as text. */
  nodeType(): string {
    return `${this.$$node.nodeType}`;
  }

  nodeKind(): string {
    return kindOfNode(this.$$node) ?? "node";
  }

  localName(): Value {
    return this.$$node.localName;
  }

  namespaceURI(): Value {
    return this.$$node.namespaceURI;
  }

  uniqueKey(): string {
    return (this.#key ??= `${++keysGiven}`);
  }

  unique_id(): string {
    return this.uniqueKey();
  }

  nodeValue(): Value {
    return this.$$node.nodeValue;
  }

  /** As in the DOM, this does nothing to a node that has no value. */
  setNodeValue(text: string): this {
    return this.$$node.nodeValue === null ? this : this.setTextContent(text);
  }

  data(): Value {
    return this.nodeValue();
  }

  setData(text: string): this {
    return this.setNodeValue(text);
  }

  textContent(): string {
    return textOfNode(this.$$node);
  }

  setTextContent(text: string): this {
    this.$$node.textContent = text;
    return this;
  }

  parentNode(): Value {
    return this.#related(parentOf(this.$$node));
  }

  ownerDocument(): Value {
    return isDocument(this.$$node) ? this : this.#related(this.$$node.ownerDocument);
  }

  firstChild(): Value {
    return this.#related(this.$$node.firstChild);
  }

  lastChild(): Value {
    return this.#related(this.$$node.lastChild);
  }

  nextSibling(): Value {
    return this.#related(this.$$node.nextSibling);
  }

  previousSibling(): Value {
    return this.#related(this.$$node.previousSibling);
  }

  childNodes(): Value[] {
    return childrenOf(this.$$node).map(this.#wrap);
  }

  children(): Value[] {
    return childrenOf(this.$$node).filter(isElement).map(this.#wrap);
  }

  hasChildNodes(): boolean {
    return this.$$node.hasChildNodes();
  }

  isSameNode(other: Node | undefined): boolean {
    return other === this.$$node;
  }

  isEqualNode(other: Node | undefined): boolean {
    return other !== undefined && this.$$node.isEqualNode(other);
  }

  contains(other: Node | undefined): boolean {
    return contains(this.$$node, other ?? null);
  }

  appendChild(child: Node): Value {
    return this.#insert(child, null);
  }

  prependChild(child: Node): Value {
    return this.#insert(child, this.$$node.firstChild);
  }

  insertBefore(child: Node, next: Node | undefined): Value {
    return this.#insert(child, next ?? null);
  }

  replaceChild(child: Node, old: Node): Value {
    replaceChild(this.$$node, child, old);
    return this.#wrap(old);
  }

  removeChild(child: Node): Value {
    return this.#wrap(this.$$node.removeChild(ownChild(this.$$node, child)));
  }

  remove(): this {
    this.$$node.parentNode?.removeChild(this.$$node);
    return this;
  }

  cloneNode(isDeep = false): Value {
    return this.#wrap(this.$$node.cloneNode(isDeep));
  }

  normalize(): this {
    this.$$node.normalize();
    return this;
  }

  visitEach(visit: ZuzuFunction): this {
    for (const node of subtreeOf(this.$$node)) visit(this.#wrap(node));
    return this;
  }

  findFirst(test: ZuzuFunction): Value {
    return this.#related(
      subtreeOf(this.$$node)
        .slice(1)
        .find((node) => truthy(test(this.#wrap(node)))),
    );
  }

  findnodes(expression: string): Value[] {
    return findNodes(this.$$node, expression).map(this.#wrap);
  }

  findvalue(expression: string): string {
    return findValue(this.$$node, expression);
  }

  querySelector(selector: string): Value {
    return this.#related(select(this.$$node, selector)[0]);
  }

  querySelectorAll(selector: string): Value[] {
    return select(this.$$node, selector).map(this.#wrap);
  }

  getElementsByTagName(name: string): Value[] {
    const elements = subtreeOf(this.$$node).slice(1).filter(isElement);
    return elements.filter(({ nodeName }) => name === "*" || nodeName === name).map(this.#wrap);
  }

  toXML(isPretty = false): string {
    return serialize(this.$$node, isPretty);
  }

  to_String(): string {
    return this.toXML();
  }

  #related(node: Node | null | undefined): Value {
    return node ? this.#wrap(node) : null;
  }

  #insert(child: Node, next: Node | null): Value {
    insertChild(this.$$node, child, next);
    return this.#wrap(child);
  }
}
