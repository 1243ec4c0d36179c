/**
 * Direct ways to the most used collection methods. Each takes the common receiver without a table or an
 * argument list, and leaves every other receiver to `callMethod`.
 */
import { callMethod } from "../objects/methods.js";
import { asText } from "../values/binary-string.js";
import { type Dict, isDict, isKind, unwrapped, type Value } from "../values/value.js";
import { getItem } from "./array-methods.js";
import { Bag } from "./bag.js";
import { findItem, firstItem, grepItems, mapItems, reduceItems, sortItems } from "./callbacks.js";
import { iterate } from "./iteration.js";
import { keysOf, readEntry, writeEntry } from "./keyed.js";
import { sumOf } from "./list-methods.js";
import { PairList } from "./pair-list.js";
import { ZuzuSet } from "./set.js";

export function length(receiver: Value): Value {
  return Array.isArray(receiver) ? receiver.length : callMethod(receiver, "length");
}

export function push(receiver: Value, value: Value): Value {
  if (!Array.isArray(receiver)) return callMethod(receiver, "push", [value]);
  receiver.push(value);
  return receiver;
}

export function pop(receiver: Value): Value {
  return Array.isArray(receiver) ? ((receiver.pop() as Value) ?? null) : callMethod(receiver, "pop");
}

export function add(receiver: Value, value: Value): Value {
  return receiver instanceof ZuzuSet || receiver instanceof Bag
    ? receiver.add(value)
    : callMethod(receiver, "add", [value]);
}

export function contains(receiver: Value, value: Value): Value {
  return receiver instanceof ZuzuSet ? receiver.has(value) : callMethod(receiver, "contains", [value]);
}

export function get(receiver: Value, key: Value, fallback?: Value): Value {
  if (Array.isArray(receiver)) return getItem(receiver, key, fallback);
  if (receiver instanceof PairList) return getFirst(receiver, key, fallback);
  if (isDict(receiver)) return getEntry(receiver, key, fallback);
  return callMethod(receiver, "get", fallback === undefined ? [key] : [key, fallback]);
}

function getFirst(pairs: PairList, key: Value, fallback: Value = null): Value {
  const found = pairs.get(asText(key));
  return found === undefined ? fallback : found;
}

// The next three are for a value that is known to be a Dict.

export function getEntry(dict: Dict, key: Value, fallback: Value = null): Value {
  const found = readEntry(dict, asText(key));
  return found === undefined ? fallback : found;
}

export function setEntry<T extends Value>(dict: Dict, key: Value, value: T): T {
  return writeEntry(dict, asText(key), value);
}

export function hasEntry(dict: Dict, key: Value): boolean {
  return Object.hasOwn(dict, asText(key));
}

export function set(receiver: Value, key: Value, value: Value): Value {
  if (!isDict(receiver)) return callMethod(receiver, "set", [key, value]);
  writeEntry(receiver, asText(key), value);
  return receiver;
}

export function exists(receiver: Value, key: Value): Value {
  if (receiver instanceof PairList) return receiver.has(asText(key));
  return isDict(receiver) ? hasEntry(receiver, key) : callMethod(receiver, "exists", [key]);
}

export function map(receiver: Value, mapper: Value): Value {
  return Array.isArray(receiver) ? mapItems(receiver.slice(), mapper) : callMethod(receiver, "map", [mapper]);
}

export function grep(receiver: Value, predicate: Value): Value {
  return Array.isArray(receiver)
    ? grepItems(receiver.slice(), predicate)
    : callMethod(receiver, "grep", [predicate]);
}

export function any(receiver: Value, predicate: Value): Value {
  if (!Array.isArray(receiver)) return callMethod(receiver, "any", [predicate]);
  return findItem(receiver.slice(), predicate, "any") >= 0;
}

export function all(receiver: Value, predicate: Value): Value {
  if (!Array.isArray(receiver)) return callMethod(receiver, "all", [predicate]);
  return findItem(receiver.slice(), predicate, "all", false) < 0;
}

export function first(receiver: Value, predicate: Value): Value {
  return Array.isArray(receiver)
    ? firstItem(receiver.slice(), predicate)
    : callMethod(receiver, "first", [predicate]);
}

export function reduce(receiver: Value, reducer: Value): Value {
  return Array.isArray(receiver)
    ? reduceItems(receiver.slice(), reducer)
    : callMethod(receiver, "reduce", [reducer]);
}

export function sort(receiver: Value, comparator: Value): Value {
  return Array.isArray(receiver)
    ? sortItems(receiver.slice(), comparator)
    : callMethod(receiver, "sort", [comparator]);
}

export function sum(receiver: Value): Value {
  return Array.isArray(receiver) ? sumOf(receiver) : callMethod(receiver, "sum");
}

/** `for ( key in receiver.keys() )`, without building the Set that a Dict's `keys` gives. */
export function iterateKeys(receiver: Value): Iterable<Value> {
  return isDict(receiver) ? keysOf(receiver) : iterate(callMethod(receiver, "keys"));
}

/** Under `--lang 0.7`, a Bag's `remove` takes every match, and a PairList's `enumerate` gives an Array. */
export function callLegacyMethod(receiver: Value, method: Value, args: Value[] = []): Value {
  const contents = unwrapped(receiver);
  const result = callMethod(receiver, method, args);
  if (method === "remove" && isKind(contents, "Bag")) while (contents.delete(args[0]));
  return method === "enumerate" && isKind(contents, "PairList") && isKind(result, "Bag")
    ? result.toArray()
    : result;
}
