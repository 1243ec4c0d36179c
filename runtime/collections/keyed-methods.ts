import { typeError } from "../errors/exceptions.js";
import { asText } from "../values/binary-string.js";
import { sortTexts } from "../values/sorting.js";
import { truthy } from "../values/coercion.js";
import { describe, type Dict, isDict, type Value, type ZuzuFunction } from "../values/value.js";
import { Bag } from "./bag.js";
import { visit } from "./callbacks.js";
import { iteratorOver } from "./iteration.js";
import { copyOf, entriesOf, hasKey, type Keyed, keysOf, lookUp, store } from "./keyed.js";
import type { MethodTable } from "./method-table.js";
import { Pair, pairOf } from "./pair.js";
import { type Entry, PairList } from "./pair-list.js";
import { ZuzuSet } from "./set.js";

function pairsOf(keyed: Keyed): Pair[] {
  return entriesOf(keyed).map(pairOf);
}

function valuesOf(keyed: Keyed): Value[] {
  return isDict(keyed) ? keysOf(keyed).map((key) => keyed[key] ?? null) : keyed.values();
}

/** A Pair, or an Array of a key and a value. */
export function toEntry(pair: Value): Entry {
  if (pair instanceof Pair) return [asText(pair.key()), pair.value()];
  if (Array.isArray(pair) && pair.length === 2) return [asText(pair[0] as Value), pair[1] as Value];
  throw typeError(`Expected a key and a value, or a pair of them, got ${describe(pair)}`);
}

/** `add( key, value )` or `add( pair, pair, ... )`. The language has a Dict ignore a lone Pair. */
function add(keyed: Keyed, args: Value[]): Keyed {
  const [first, second] = args;
  if (args.length === 2 && !Array.isArray(first) && !(first instanceof Pair))
    return set(keyed, first, second);
  if (args.length === 1 && first instanceof Pair && isDict(keyed)) return keyed;
  for (const [key, value] of args.map(toEntry)) store(keyed, key, value);
  return keyed;
}

function set(keyed: Keyed, key: Value, value: Value): Keyed {
  store(keyed, asText(key), value);
  return keyed;
}

function get(keyed: Keyed, key: Value, fallback: Value): Value {
  const found = lookUp(keyed, asText(key));
  return found === undefined ? (fallback ?? null) : found;
}

function exists(keyed: Keyed, key: Value): boolean {
  return hasKey(keyed, asText(key));
}

function removeWhere(keyed: Keyed, test: (key: string, value: Value) => boolean): Keyed {
  if (!isDict(keyed)) keyed.deleteWhere(test);
  else for (const [key, value] of entriesOf(keyed)) if (test(key, value)) delete keyed[key];
  return keyed;
}

/** `remove( key )` or `remove( predicate )`. The language has a Dict ignore a Pair. */
function remove(keyed: Keyed, selector: Value): Keyed {
  if (typeof selector === "function") {
    return removeWhere(keyed, (key, value) => truthy((selector as ZuzuFunction)(pairOf([key, value]))));
  }
  if (!isDict(keyed)) {
    const removed = asText(selector instanceof Pair ? selector.key() : selector);
    return removeWhere(keyed, (key) => key === removed);
  }
  if (!(selector instanceof Pair)) delete keyed[asText(selector)];
  return keyed;
}

export const KEYED_METHODS: MethodTable<Keyed> = {
  has: [1, 1, exists],
  exists: [1, 1, exists],
  contains: [1, 1, exists],
  get: [1, 2, get],
  add: [1, add],
  set: [2, 2, set],
  add_weak: [1, add],
  set_weak: [2, 2, set],
  remove: [1, 1, remove],
  clear: [0, 0, (keyed) => removeWhere(keyed, () => true)],
  kv: [0, 0, (keyed) => entriesOf(keyed).flat()],
  enumerate: [0, 0, (keyed) => new Bag(pairsOf(keyed))],
  to_Array: [0, 0, pairsOf],
  to_Iterator: [0, 0, (keyed) => iteratorOver(keysOf(keyed))],
  for_each_pair: [1, 1, (keyed, visitor) => visit(keyed, pairsOf(keyed), visitor, "for_each_pair")],
  for_each_key: [1, 1, (keyed, visitor) => visit(keyed, keysOf(keyed), visitor, "for_each_key")],
  for_each_value: [1, 1, (keyed, visitor) => visit(keyed, valuesOf(keyed), visitor, "for_each_value")],
  each: [1, 1, (keyed, visitor) => visit(keyed, valuesOf(keyed), visitor, "each")],
};

export const DICT_METHODS: MethodTable<Dict> = {
  keys: [0, 0, (dict) => new ZuzuSet(keysOf(dict))],
  sorted_keys: [0, 0, keysOf],
  values: [0, 0, (dict) => new Bag(valuesOf(dict))],
  defined: [1, 1, (dict, key) => lookUp(dict, asText(key)) != null],
  copy: [0, 0, copyOf],
};

export const PAIR_LIST_METHODS: MethodTable<PairList> = {
  keys: [0, 0, keysOf],
  sorted_keys: [0, 0, (pairs) => sortTexts(pairs.keys())],
  values: [0, 0, valuesOf],
  defined: [1, 1, (pairs, key) => pairs.getAll(asText(key)).some((value) => value != null)],
  get_all: [1, 1, (pairs, key) => pairs.getAll(asText(key))],
  all: [1, 1, (pairs, key) => pairs.getAll(asText(key))],
  copy: [0, 0, (pairs) => new PairList(pairs)],
};
