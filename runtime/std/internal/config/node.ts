import {
  assignThrough,
  asText,
  defineClass,
  type Dict,
  type Fields,
  holderOf,
  Instance,
  instanceOf,
  isKeyed,
  isKind,
  PathNode,
  type PathView,
  type PathViewable,
  type Value,
} from "../../../core.js";
import { Node } from "../path/node.js";

/** The half of Config that stands for its data at the root of a path query. */
export class ConfigNode extends Instance implements PathViewable {
  static {
    defineClass(this, {
      name: "Config",
      fields: { raw: {} },
      methods: {
        __build__: [],
        raw: [],
        type: [],
        children: [],
        attributes: [],
        can_have_named_children: [],
        can_have_indexed_children: [],
        can_have_named_indexed_children: [],
        ref_on_child: [instanceOf(Node)],
        do_action_on_child: [instanceOf(Node), "Options"],
      },
    });
  }

  $raw: Value;

  constructor({ raw }: Fields = {}) {
    super();
    this.$raw = raw ?? {};
  }

  /** A subclass may have declared `raw` again, with no value. */
  __build__(): void {
    this.$raw ??= {};
  }

  $$pathView(): PathView {
    return { contents: this.$raw };
  }

  raw(): Value {
    return this.$raw;
  }

  type(): string {
    return this.#root().type();
  }

  children(): Value[] {
    return this.#root().children();
  }

  attributes(): Value[] {
    return this.#root().attributes();
  }

  can_have_named_children(): boolean {
    return isKeyed(holderOf(this.$raw));
  }

  can_have_indexed_children(): boolean {
    return Array.isArray(holderOf(this.$raw)) || this.can_have_named_indexed_children();
  }

  can_have_named_indexed_children(): boolean {
    return isKind(holderOf(this.$raw), "PairList");
  }

  ref_on_child(child: Node): Value {
    return child.ref();
  }

  do_action_on_child(child: Node, { op, value = null }: Dict): Value {
    return assignThrough(child.ref(), "first", value, asText(op ?? ":="));
  }

  #root(): Node {
    return new Node({ $$node: new PathNode(this.$raw) });
  }
}
