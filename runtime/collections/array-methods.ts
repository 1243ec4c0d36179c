import { setAt } from "../operators/indexing.js";
import { textOrUndefined, toInteger, toText } from "../values/coercion.js";
import type { Value, ZuzuFunction } from "../values/value.js";
import { findItem, reduceItems, reductionsOf } from "./callbacks.js";
import { addAll, removeIf } from "./list-methods.js";
import type { MethodTable } from "./method-table.js";

function prepend(items: Value[], values: Value[]): Value[] {
  if (values.length === 1) items.unshift(values[0]);
  else addAll(items, values.concat(items.splice(0)));
  return items;
}

export function getItem(items: Value[], index: Value, fallback: Value): Value {
  const whole = toInteger(index);
  const position = whole < 0 ? whole + items.length : whole;
  return (position >= 0 && position < items.length ? items[position] : fallback) ?? null;
}

function setItem(items: Value[], index: Value, value: Value): Value[] {
  setAt(items, index, value);
  return items;
}

function slice(items: Value[], from: Value, to: Value): Value[] {
  const clamp = (bound: number): number => Math.max(0, bound < 0 ? bound + items.length : bound);
  const start = clamp(toInteger(from));
  const end = to == null ? items.length : clamp(toInteger(to));
  return items.slice(Math.min(start, end), Math.max(start, end));
}

/** `fallback` is text, or a callback, that stands in for an item which cannot become a String. */
export function join(items: Value[], separator: Value, fallback?: Value): string {
  const textOf = (item: Value): string => {
    if (fallback === undefined) return toText(item);
    return (
      textOrUndefined(item) ??
      toText(typeof fallback === "function" ? (fallback as ZuzuFunction)(item) : fallback)
    );
  };
  const texts: string[] = [];
  for (const item of items) texts.push(textOf(item));
  return texts.join(toText(separator));
}

function shuffled(items: readonly Value[]): Value[] {
  const result = items.slice();
  for (let last = result.length - 1; last > 0; last--) {
    const pick = Math.floor(Math.random() * (last + 1));
    [result[last], result[pick]] = [result[pick], result[last]];
  }
  return result;
}

function toCount(count: Value): number {
  return count === undefined ? 1 : Math.max(0, toInteger(count));
}

export const ARRAY_METHODS: MethodTable<Value[]> = {
  append: [0, addAll],
  prepend: [0, prepend],
  unshift: [0, prepend],
  unshift_weak: [0, prepend],
  pop: [0, 0, (items) => items.pop() ?? null],
  shift: [0, 0, (items) => items.shift() ?? null],
  get: [1, 2, getItem],
  set: [2, 2, setItem],
  set_weak: [2, 2, setItem],
  remove: [1, 1, removeIf],
  reverse: [0, 0, (items) => items.toReversed()],
  head: [0, 1, (items, count) => items.slice(0, toCount(count))],
  tail: [0, 1, (items, count) => items.slice(Math.max(0, items.length - toCount(count)))],
  slice: [1, 2, slice],
  shuffle: [0, 0, shuffled],
  sample: [0, 1, (items, count) => shuffled(items).slice(0, toCount(count))],
  join: [0, 2, join],
  first_index: [1, 1, (items, predicate) => findItem(items.slice(), predicate, "first_index")],
  reduce: [1, 1, (items, reducer) => reduceItems(items.slice(), reducer)],
  reductions: [1, 1, (items, reducer) => reductionsOf(items.slice(), reducer)],
};
