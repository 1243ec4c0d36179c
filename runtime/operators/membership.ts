import { Bag } from "../collections/bag.js";
import { copyOf, entriesOf, hasKey, isKeyed, type Keyed, keysOf, store } from "../collections/keyed.js";
import { PairList } from "../collections/pair-list.js";
import { ZuzuSet } from "../collections/set.js";
import { typeError } from "../errors/exceptions.js";
import { asText } from "../values/binary-string.js";
import { textOrUndefined } from "../values/coercion.js";
import { equal } from "../values/equality.js";
import { describe, isDict, isKind, unwrapped, type Value } from "../values/value.js";

/** `in`: an equal member, or a key. Nothing is in a value that is no collection. */
export function isIn(value: Value, container: Value): boolean {
  if (Array.isArray(container)) {
    const isScalar = typeof value !== "object" && value !== undefined;
    return isScalar ? container.indexOf(value) >= 0 : container.some((item: Value) => equal(item, value));
  }
  if (container instanceof ZuzuSet || container instanceof Bag) return container.has(value);
  if (typeof value === "string" && isDict(container)) return Object.hasOwn(container, value);
  const contents = unwrapped(container);
  if (Array.isArray(contents)) return isIn(value, contents);
  if (isKind(contents, "Set") || isKind(contents, "Bag")) return contents.has(value);
  if (!isKeyed(contents)) return false;
  const key = isKind(value, "BinaryString") ? asText(value) : textOrUndefined(value);
  return key !== undefined && hasKey(contents, key);
}

function asSet(value: Value): ZuzuSet {
  const contents = unwrapped(value);
  if (isKind(contents, "Set")) return contents;
  if (Array.isArray(contents) || isKind(contents, "Bag")) return new ZuzuSet(contents);
  if (isKeyed(contents)) return new ZuzuSet(keysOf(contents));
  throw typeError(`A set operator needs a collection, got ${describe(value)}`);
}

export function union(left: Value, right: Value): ZuzuSet {
  return asSet(left).union(asSet(right));
}

export function intersection(left: Value, right: Value): ZuzuSet {
  return asSet(left).intersection(asSet(right));
}

export function difference(left: Value, right: Value): ZuzuSet {
  return asSet(left).difference(asSet(right));
}

export function isSubset(left: Value, right: Value): boolean {
  return asSet(left).isSubsetOf(asSet(right));
}

export function isSuperset(left: Value, right: Value): boolean {
  return isSubset(right, left);
}

export function isEquivalent(left: Value, right: Value): boolean {
  return equal(asSet(left), asSet(right));
}

/** `given default defaults`: a copy of `given`, with the keys that it lacks. */
export function withDefaults(given: Value, defaults: Value): Keyed {
  const original = given ?? new PairList();
  if (!isKeyed(original) || !isKeyed(defaults)) {
    throw typeError(
      `'default' needs a Dict or a PairList, got ${describe(isKeyed(original) ? defaults : given)}`,
    );
  }
  const result = isDict(original) ? copyOf(original) : new PairList(original);
  // A Dict takes the first of a repeated key, and a PairList takes them all.
  const taken = isDict(result) ? result : original;
  for (const [key, value] of entriesOf(defaults)) if (!hasKey(taken, key)) store(result, key, value);
  return result;
}
