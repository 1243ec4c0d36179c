/** The methods that take a callback. Each is given a snapshot of the items, which it may use up. */
import { toNumber, truthy } from "../values/coercion.js";
import type { Value } from "../values/value.js";
import { toCallback } from "./method-table.js";

export function mapItems(snapshot: Value[], callback: Value): Value[] {
  const mapper = toCallback(callback, "map");
  for (let index = 0; index < snapshot.length; index++)
    snapshot[index] = mapper(snapshot[index] ?? null) ?? null;
  return snapshot;
}

export function grepItems(snapshot: Value[], callback: Value, method = "grep", keeps = true): Value[] {
  const predicate = toCallback(callback, method);
  let kept = 0;
  for (let index = 0; index < snapshot.length; index++) {
    const item = snapshot[index] ?? null;
    if (truthy(predicate(item)) === keeps) snapshot[kept++] = item;
  }
  snapshot.length = kept;
  return snapshot;
}

/** The position of the first item for which the callback's truth is `wanted`, or -1. */
export function findItem(snapshot: Value[], callback: Value, method: string, wanted = true): number {
  const predicate = toCallback(callback, method);
  for (let index = 0; index < snapshot.length; index++) {
    if (truthy(predicate(snapshot[index] ?? null)) === wanted) return index;
  }
  return -1;
}

export function firstItem(snapshot: Value[], callback: Value): Value {
  const index = findItem(snapshot, callback, "first");
  return index < 0 ? null : (snapshot[index] ?? null);
}

export function reduceItems(snapshot: Value[], callback: Value): Value {
  const reducer = toCallback(callback, "reduce");
  let total = snapshot[0] ?? null;
  for (let index = 1; index < snapshot.length; index++)
    total = reducer(total, snapshot[index] ?? null) ?? null;
  return total;
}

export function reductionsOf(snapshot: Value[], callback: Value): Value[] {
  const reducer = toCallback(callback, "reductions");
  for (let index = 1; index < snapshot.length; index++) {
    snapshot[index] = reducer(snapshot[index - 1], snapshot[index]) ?? null;
  }
  return snapshot;
}

export function sortItems(snapshot: Value[], callback: Value): Value[] {
  const comparator = toCallback(callback, "sort");
  return snapshot.sort((left, right) => toNumber(comparator(left, right)));
}

/** Calls back with each value, and gives `receiver`. */
export function visit<T>(receiver: T, snapshot: readonly Value[], callback: Value, method: string): T {
  const visitor = toCallback(callback, method);
  for (const item of snapshot) visitor(item ?? null);
  return receiver;
}
