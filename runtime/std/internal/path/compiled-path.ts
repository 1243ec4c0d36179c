import {
  assignThrough,
  defineClass,
  type Extent,
  type Fields,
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

/** The signatures of the methods that assign and refer. Config has them too, with the path for the subject. */
export const CHANGING_METHODS = {
  assign_first: ASSIGNMENT,
  assign_all: ASSIGNMENT,
  assign_maybe: ASSIGNMENT,
  ref_first: ["Any"],
  ref_all: ["Any"],
  ref_maybe: ["Any"],
} as const;

/** `selectionSize` is that of the selection to which `subject` belongs, which `count()` counts. */
export type Matcher = (subject: Value, selectionSize: number) => Source;

/** The methods that the path operators call, for every dialect. */
export abstract class CompiledPath extends Instance {
  static {
    defineClass(this, {
      name: "CompiledPath",
      fields: { path: { isConstant: true } },
      statics: { use: [] },
      methods: {
        __build__: [],
        expression: [],
        query: ["Any"],
        get: ["Any"],
        select: ["Any"],
        first: ["Any", "Any?"],
        exists: ["Any"],
        ...CHANGING_METHODS,
      },
    });
  }

  readonly $path: string;
  #matcher: Matcher | undefined;

  /** A subclass may give `path` a default, so the path is not read until `__build__`. */
  constructor({ path }: Fields = {}, isUnfinished = false) {
    super();
    this.$path = path as string;
    if (!isUnfinished) this.__build__();
  }

  abstract $$compile(): Matcher;

  /** What a query gives for a match. */
  abstract $$result(node: PathNode): Value;

  /** How the message for an assignment with no match begins, if not in the usual way. */
  declare readonly $$assignmentName?: string;

  static use(): void {
    setCallerProperty("paths", this);
  }

  __build__(): void {
    this.#matcher = this.#compiled();
  }

  $$matches(subject: Value, selectionSize = 1): Source {
    return (this.#matcher ??= this.#compiled())(subject, selectionSize);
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

  #compiled(): Matcher {
    if (typeof this.$path !== "string") throw typeError(`'path' must be String, got ${typeOf(this.$path)}`);
    return this.$$compile();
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
