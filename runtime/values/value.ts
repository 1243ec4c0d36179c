import type { Bag } from "../collections/bag.js";
import type { PairList } from "../collections/pair-list.js";
import type { ZuzuSet } from "../collections/set.js";
import { Instance, type ZuzuClass } from "../objects/instance.js";
import type { Trait } from "../objects/traits.js";
import type { BinaryString } from "./binary-string.js";
import type { Regexp } from "./regexp.js";

/** Any Zuzu value. `undefined` arrives from JavaScript, and counts as null everywhere. */
export type Value = null | undefined | boolean | number | string | object;

export type Dict = Record<string, Value>;

export type ZuzuFunction = (...args: Value[]) => Value;

/** How each kind of value is represented. */
export interface Kinds {
  Null: null | undefined;
  Boolean: boolean;
  Number: number;
  String: string;
  BinaryString: BinaryString;
  Regexp: Regexp;
  Array: Value[];
  Dict: Dict;
  Set: ZuzuSet;
  Bag: Bag;
  PairList: PairList;
  Function: ZuzuFunction;
  Method: ZuzuFunction;
  Class: ZuzuClass;
  Trait: Trait;
  Object: Instance;
  /** Whatever JavaScript made that is none of the above. */
  Foreign: object;
}

export type Kind = keyof Kinds;

/**
 * The runtime's classes name their kind in a getter, so that a value made by another copy of the runtime is
 * still recognised. No Zuzu name holds a `$`, so no method or field can clash with a `$$` property.
 */
interface Branded {
  readonly $$kind?: Kind;
}

export function kindOf(value: Value): Kind {
  if (value == null) return "Null";
  if (typeof value === "string") return "String";
  if (typeof value === "number") return "Number";
  if (typeof value === "boolean") return "Boolean";
  if (typeof value === "function")
    return "$class" in value ? "Class" : ((value as Branded).$$kind ?? "Function");
  if (Array.isArray(value)) return "Array";
  if (value instanceof Instance) return "Object";
  // A Dict comes first: its keys are data, and one of them may be "$$kind".
  return isDict(value) ? "Dict" : ((value as Branded).$$kind ?? "Foreign");
}

export function isKind<K extends Kind>(value: Value, kind: K): value is Kinds[K] {
  return kindOf(value) === kind;
}

export function isDict(value: Value): value is Dict {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Reflect.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export type Collection = Value[] | Dict | ZuzuSet | Bag | PairList;

export function isCollection(value: Value): value is Collection {
  const kind = kindOf(value);
  return kind === "Array" || kind === "Dict" || kind === "Set" || kind === "Bag" || kind === "PairList";
}

/** An instance of `class Basket extends Bag` keeps its items in a Bag. Any other value is returned as it is. */
export function unwrapped(value: Value): Value {
  return isKind(value, "Object") ? (value.$$contents ?? value) : value;
}

/** The `typeof` operator. */
export function typeOf(value: Value): string {
  const kind = kindOf(value);
  if (kind === "Object") return ((value as Instance).constructor as ZuzuClass).$class.name;
  if (kind !== "Foreign") return kind;
  return (value as { constructor?: { name?: string } }).constructor?.name || "Object";
}

/** A value's type with its article, for messages: "a Number", "an Array", "null". */
export function describe(value: Value): string {
  if (value == null) return "null";
  const type = typeOf(value);
  // A U that says its name takes "a": a User, a URL, but an Upload.
  return `${/^([aeioAEIO]|[uU](?![a-z][aeiou]|[A-Z])|[uU]ne)/.test(type) ? "an" : "a"} ${type}`;
}
