/** The class for each type of node. */
import { type Document, type Element, Node } from "@xmldom/xmldom";
import { defineClass, type Fields, type Value } from "../../../core.js";
import { XMLNode } from "./node.js";
import { attributesOf, isDocument, isElement, isText } from "./tree.js";

export class DOMElement extends XMLNode<Element> {
  static {
    defineClass(this, {
      name: "DOMElement",
      methods: {
        tagName: [],
        id: [],
        setId: ["String"],
        getAttribute: ["String"],
        setAttribute: ["String", "String"],
        hasAttribute: ["String"],
        removeAttribute: ["String"],
        attributeNames: [],
        attributes: [],
      },
    });
  }

  tagName(): string {
    return this.$$node.tagName;
  }

  id(): Value {
    return this.getAttribute("id");
  }

  setId(id: string): this {
    return this.setAttribute("id", id);
  }

  getAttribute(name: string): Value {
    return this.$$node.getAttribute(name);
  }

  setAttribute(name: string, text: string): this {
    this.$$node.setAttribute(name, text);
    return this;
  }

  hasAttribute(name: string): boolean {
    return this.$$node.hasAttribute(name);
  }

  removeAttribute(name: string): this {
    this.$$node.removeAttribute(name);
    return this;
  }

  attributeNames(): string[] {
    return attributesOf(this.$$node).map(({ name }) => name);
  }

  attributes(): Value[] {
    return attributesOf(this.$$node).map(wrap);
  }
}

export class XMLDocument extends XMLNode<Document> {
  static {
    defineClass(this, {
      name: "XMLDocument",
      methods: {
        documentElement: [],
        getElementById: ["String"],
        createElement: ["String"],
        createTextNode: ["String"],
        createComment: ["String"],
        createCDATASection: ["String"],
      },
    });
  }

  documentElement(): Value {
    return this.$$node.documentElement && wrap(this.$$node.documentElement);
  }

  getElementById(id: string): Value {
    const element = this.$$node.getElementById(id);
    return element && wrap(element);
  }

  createElement(name: string): Value {
    return wrap(this.$$node.createElement(name));
  }

  createTextNode(text: string): Value {
    return wrap(this.$$node.createTextNode(text));
  }

  createComment(text: string): Value {
    return wrap(this.$$node.createComment(text));
  }

  createCDATASection(text: string): Value {
    return wrap(this.$$node.createCDATASection(text));
  }
}

export class DOMText extends XMLNode {
  static {
    defineClass(this, { name: "DOMText" });
  }
}

export class DOMComment extends XMLNode {
  static {
    defineClass(this, { name: "DOMComment" });
  }
}

export class DOMAttr extends XMLNode {
  static {
    defineClass(this, { name: "DOMAttr" });
  }
}

function classFor(node: Node): new (fields: Fields) => XMLNode {
  if (isElement(node)) return DOMElement;
  if (isText(node)) return DOMText;
  if (isDocument(node)) return XMLDocument;
  if (node.nodeType === Node.ATTRIBUTE_NODE) return DOMAttr;
  return node.nodeType === Node.COMMENT_NODE ? DOMComment : XMLNode;
}

const objects = new WeakMap<Node, XMLNode>();

/** A node always has the same object, so that `==` and a Set can tell nodes apart. */
export function wrap(node: Node): XMLNode {
  let object = objects.get(node);
  if (!object) objects.set(node, (object = new (classFor(node))({ node, wrap })));
  return object;
}
