import {
  assignThrough,
  defineClass,
  type Extent,
  Instance,
  type PathNode,
  referToPlaces,
  setCallerProperty,
  typeError,
  typeOf,
  type Value,
} from "../../../core.js";
import { firstOf, gather, type Source } from "./results.js";

/** The last says that the store is weak. Compiled code sees to that itself, but a wrapping class may pass it on. */
const ASSIGNMENT = ["Any", "Any", "String?", "Boolean?"] as const;

/** The methods that the path operators call, for every dialect. */
export abstract class CompiledPath extends Instance {
  static {
    defineClass(this, {
      name: "CompiledPath",
      fields: { path: { isConstant: true } },
      statics: { use: [] },
      methods: {
        expression: [],
        query: ["Any"],
        get: ["Any"],
        select: ["Any"],
        first: ["Any", "Any?"],
        exists: ["Any"],
        assign_first: ASSIGNMENT,
        assign_all: ASSIGNMENT,
        assign_maybe: ASSIGNMENT,
        ref_first: ["Any"],
        ref_all: ["Any"],
        ref_maybe: ["Any"],
      },
    });
  }

  readonly $path: string;

  constructor(path: Value) {
    super();
    if (typeof path !== "string") throw typeError(`'path' must be String, got ${typeOf(path)}`);
    this.$path = path;
  }

  abstract $$matches(subject: Value): Source;

  /** What a query gives for a match. */
  abstract $$result(node: PathNode): Value;

  /** How the message for an assignment with no match begins, if not in the usual way. */
  declare readonly $$assignmentName?: string;

  static use(): void {
    setCallerProperty("paths", this);
  }

  expression(): string {
    return this.$path;
  }

  query(subject: Value): Value[] {
    const results: Value[] = [];
    this.$$matches(subject)((node) => results.push(this.$$result(node)) < 0);
    return results;
  }

  get(subject: Value): Value[] {
    return this.query(subject);
  }

  select(subject: Value): Value[] {
    return this.query(subject);
  }

  first(subject: Value, fallback?: Value): Value {
    const [node] = this.#places(subject, "first");
    return node ? this.$$result(node) : fallback;
  }

  exists(subject: Value): boolean {
    return this.$$matches(subject)(() => true);
  }

  assign_first(subject: Value, value: Value, operator?: string): Value {
    return this.#assign(subject, "first", value, operator);
  }

  assign_all(subject: Value, value: Value, operator?: string): Value {
    return this.#assign(subject, "all", value, operator);
  }

  assign_maybe(subject: Value, value: Value, operator?: string): Value {
    return this.#assign(subject, "maybe", value, operator);
  }

  ref_first(subject: Value): Value {
    return this.#refer(subject, "first");
  }

  ref_all(subject: Value): Value {
    return this.#refer(subject, "all");
  }

  ref_maybe(subject: Value): Value {
    return this.#refer(subject, "maybe");
  }

  #places(subject: Value, extent: Extent): PathNode[] {
    const matches = this.$$matches(subject);
    return gather(extent === "all" ? matches : firstOf(matches));
  }

  #refer(subject: Value, extent: Extent): Value {
    return referToPlaces(this.#places(subject, extent), extent, this.$$assignmentName);
  }

  #assign(subject: Value, extent: Extent, value: Value, operator?: string): Value {
    return assignThrough(this.#refer(subject, extent), extent, value, operator);
  }
}
