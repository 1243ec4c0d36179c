import {
  childNodes,
  defineClass,
  type Fields,
  Instance,
  PathNode,
  type PathView,
  type PathViewable,
  referToPlaces,
  type Value,
} from "../../../core.js";
import { attributeNodes } from "./axes.js";
import { numberOf, textOfNode } from "./functions.js";
import { indexOfNode, siblingOf, typeOfNode } from "./node-facts.js";
import { resultOf } from "./results.js";

/** A match that keeps its place, as `evaluate` gives it. A query on one can go up to its parents. */
export class Node extends Instance implements PathViewable {
  static {
    defineClass(this, {
      name: "Node",
      methods: {
        raw: [],
        value: [],
        primitive_value: [],
        string_value: [],
        number_value: [],
        type: [],
        key: [],
        name: [],
        index: [],
        ix: [],
        parent: [],
        children: [],
        attributes: [],
        next_sibling: [],
        prev_sibling: [],
        ref: [],
      },
    });
  }

  readonly $$node: PathNode;

  constructor({ $$node }: Fields = {}) {
    super();
    this.$$node = $$node instanceof PathNode ? $$node : new PathNode(null);
  }

  $$pathView(): PathView {
    return { contents: this.$$node.raw };
  }

  raw(): Value {
    return this.$$node.raw;
  }

  value(): Value {
    return this.$$node.raw;
  }

  primitive_value(): Value {
    return resultOf(this.$$node);
  }

  string_value(): Value {
    return textOfNode(this.$$node);
  }

  number_value(): Value {
    return numberOf(this.$$node);
  }

  type(): string {
    return typeOfNode(this.$$node);
  }

  key(): Value {
    return this.$$node.key;
  }

  name(): Value {
    return this.$$node.key;
  }

  index(): Value {
    return indexOfNode(this.$$node);
  }

  ix(): Value {
    return indexOfNode(this.$$node);
  }

  parent(): Value {
    return nodeObject(this.$$node.parent);
  }

  children(): Value[] {
    return childNodes(this.$$node).map(nodeObject);
  }

  attributes(): Value[] {
    return attributeNodes(this.$$node, null).map(nodeObject);
  }

  next_sibling(): Value {
    return nodeObject(siblingOf(this.$$node, 1));
  }

  prev_sibling(): Value {
    return nodeObject(siblingOf(this.$$node, -1));
  }

  ref(): Value {
    return referToPlaces([this.$$node], "first");
  }
}

export function nodeObject(node: PathNode | undefined): Node | null {
  return node ? new Node({ $$node: node }) : null;
}

/** Where a query on `subject` starts. */
export function startingNode(subject: Value): PathNode {
  return subject instanceof Node ? subject.$$node : new PathNode(subject ?? null);
}
