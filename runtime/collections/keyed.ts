/** What Dict and PairList have in common. A Dict is a plain object, of which only the own keys count. */
import { sortTexts } from "../values/sorting.js";
import { type Dict, isDict, isKind, type Value } from "../values/value.js";
import type { Entry, PairList } from "./pair-list.js";

export type Keyed = Dict | PairList;

export function isKeyed(value: Value): value is Keyed {
  return isDict(value) || isKind(value, "PairList");
}

/** Gives undefined, and not null, for a key that is absent. */
export function readEntry(dict: Dict, key: string): Value {
  const value = dict[key];
  // All that a plain object inherits is a function, but for `__proto__`.
  if (typeof value !== "function" && typeof value !== "object") return value;
  return (typeof value === "object" && key !== "__proto__") || Object.hasOwn(dict, key) ? value : undefined;
}

export function writeEntry<T extends Value>(dict: Dict, key: string, value: T): T {
  if (key !== "__proto__") dict[key] = value;
  else Object.defineProperty(dict, key, { value, writable: true, enumerable: true, configurable: true });
  return value;
}

/**
 * `{}`, for a Dict whose keys are data. V8 keeps an object that began with no prototype as a hash table, whereas
 * it would give `{}` a new shape for each of its first keys.
 */
export function emptyTable(): Dict {
  return Object.setPrototypeOf(Object.create(null), Object.prototype) as Dict;
}

/** V8 gives each `{ ...dict }` a shape of its own as soon as a key is added. */
export function copyOf(dict: Dict): Dict {
  return Object.hasOwn(dict, "__proto__") ? { ...dict } : Object.assign({}, dict);
}

/** Of entries with one key, the last wins. */
export function dictOf(entries: Iterable<Entry>): Dict {
  return Object.fromEntries(entries);
}

export function hasKey(keyed: Keyed, key: string): boolean {
  return isDict(keyed) ? Object.hasOwn(keyed, key) : keyed.has(key);
}

/** Gives undefined, and not null, for a key that is absent. */
export function lookUp(keyed: Keyed, key: string): Value {
  return isDict(keyed) ? readEntry(keyed, key) : keyed.get(key);
}

/** Replaces a Dict's entry, but appends to a PairList. */
export function store(keyed: Keyed, key: string, value: Value): void {
  if (isDict(keyed)) writeEntry(keyed, key, value);
  else keyed.add(key, value);
}

/** A Dict's keys are sorted; a PairList's keep their order. */
export function keysOf(keyed: Keyed): string[] {
  return isDict(keyed) ? sortTexts(Object.keys(keyed)) : keyed.keys();
}

export function entriesOf(keyed: Keyed): Entry[] {
  return isDict(keyed) ? keysOf(keyed).map((key) => [key, keyed[key] ?? null]) : keyed.entries();
}
