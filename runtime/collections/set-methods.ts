import {
  difference,
  intersection,
  isEquivalent,
  isSubset,
  isSuperset,
  union,
} from "../operators/membership.js";
import type { Value } from "../values/value.js";
import type { Bag } from "./bag.js";
import type { MethodTable } from "./method-table.js";
import { ZuzuSet } from "./set.js";

function removeOne(collection: ZuzuSet | Bag, value: Value): Value {
  collection.delete(value);
  return collection;
}

function removeAll(bag: Bag, value: Value): Value {
  while (bag.delete(value));
  return bag;
}

export const SET_METHODS: MethodTable<ZuzuSet> = {
  remove: [1, 1, removeOne],
  union: [1, 1, union],
  intersection: [1, 1, intersection],
  difference: [1, 1, difference],
  symmetric_difference: [1, 1, (set, other) => union(difference(set, other), difference(other, set))],
  is_subset: [1, 1, isSubset],
  is_superset: [1, 1, isSuperset],
  is_disjoint: [1, 1, (set, other) => intersection(set, other).size === 0],
  equals: [1, 1, isEquivalent],
};

export const BAG_METHODS: MethodTable<Bag> = {
  remove: [1, 1, removeOne],
  remove_first: [1, 1, removeOne],
  remove_all: [1, 1, removeAll],
  uniq: [0, 0, (bag) => new ZuzuSet(bag)],
};
