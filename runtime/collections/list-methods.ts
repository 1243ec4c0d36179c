/** The methods that Array, Set and Bag share. */
import { countOf } from "../operators/counting.js";
import { isIn } from "../operators/membership.js";
import { compareText } from "../values/code-points.js";
import { toNumber, toText } from "../values/coercion.js";
import { equal } from "../values/equality.js";
import { isKind, type Value } from "../values/value.js";
import { Bag } from "./bag.js";
import { findItem, firstItem, grepItems, mapItems, sortItems, visit } from "./callbacks.js";
import { iteratorOver } from "./iteration.js";
import type { MethodTable } from "./method-table.js";
import { ZuzuSet } from "./set.js";

export type List = Value[] | ZuzuSet | Bag;

export function snapshotOf(list: List): Value[] {
  return Array.isArray(list) ? list.slice() : list.toArray();
}

/** A new collection of the same kind as `model`. */
export function listLike(model: List, items: Value[]): List {
  if (Array.isArray(model)) return items;
  return isKind(model, "Set") ? new ZuzuSet(items) : new Bag(items);
}

export function addAll(list: List, values: readonly Value[]): List {
  if (Array.isArray(list)) for (const value of values) list.push(value);
  else for (const value of values) list.add(value);
  return list;
}

function replaceAll(list: List, values: readonly Value[]): List {
  if (Array.isArray(list)) list.length = 0;
  else list.clear();
  return addAll(list, values);
}

export function removeIf(list: List, callback: Value): List {
  return replaceAll(list, grepItems(snapshotOf(list), callback, "remove_if", false));
}

function countMatches(list: List, value: Value): number {
  if (value === undefined) return countOf(list);
  if (isKind(list, "Bag")) return list.count(value);
  return snapshotOf(list).filter((item) => equal(item, value)).length;
}

function sortByText(list: List): Value[] {
  return snapshotOf(list)
    .map((item) => ({ item, text: toText(item) }))
    .sort((left, right) => compareText(left.text, right.text))
    .map(({ item }) => item);
}

function numbersOf(list: List): number[] {
  return (Array.isArray(list) ? list : list.toArray()).map(toNumber);
}

export function sumOf(list: List): number {
  let total = 0;
  const items = Array.isArray(list) ? list : list.toArray();
  for (let position = 0, { length } = items; position < length; position++)
    total += toNumber(items[position]);
  return total;
}

export const LIST_METHODS: MethodTable<List> = {
  add: [0, addAll],
  push: [0, addAll],
  // What makes these weak is in lifetimes/collection-calls.ts.
  add_weak: [0, addAll],
  push_weak: [0, addAll],
  clear: [0, 0, (list) => replaceAll(list, [])],
  copy: [0, 0, (list) => listLike(list, snapshotOf(list))],
  count: [0, 1, countMatches],
  contains: [1, 1, (list, value) => isIn(value, list)],
  to_Array: [0, 0, snapshotOf],
  to_Set: [0, 0, (list) => new ZuzuSet(list)],
  to_Bag: [0, 0, (list) => new Bag(list)],
  to_Iterator: [0, 0, (list) => iteratorOver(snapshotOf(list))],
  sum: [0, 0, sumOf],
  product: [0, 0, (list) => numbersOf(list).reduce((total, number) => total * number, 1)],
  sort: [1, 1, (list, comparator) => sortItems(snapshotOf(list), comparator)],
  sortstr: [0, 0, sortByText],
  sortnum: [0, 0, (list) => numbersOf(list).sort((left, right) => left - right)],
  map: [1, 1, (list, mapper) => listLike(list, mapItems(snapshotOf(list), mapper))],
  grep: [1, 1, (list, predicate) => listLike(list, grepItems(snapshotOf(list), predicate))],
  any: [1, 1, (list, predicate) => findItem(snapshotOf(list), predicate, "any") >= 0],
  all: [1, 1, (list, predicate) => findItem(snapshotOf(list), predicate, "all", false) < 0],
  first: [1, 1, (list, predicate) => firstItem(snapshotOf(list), predicate)],
  remove_if: [1, 1, removeIf],
  for_each_value: [1, 1, (list, visitor) => visit(list, snapshotOf(list), visitor, "for_each_value")],
  each: [1, 1, (list, visitor) => visit(list, snapshotOf(list), visitor, "each")],
};
