import type { Bag } from "../collections/bag.js";
import { Pair } from "../collections/pair.js";
import type { PairList } from "../collections/pair-list.js";
import type { ZuzuSet } from "../collections/set.js";
import type { BinaryString } from "./binary-string.js";
import type { Regexp } from "./regexp.js";
import { type Dict, kindOf, type Value } from "./value.js";

/** `==`: no coercion. Collections are equal by their contents, and objects by identity. */
export function equal(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (left == null) return right == null;
  return (
    typeof left === "object" && typeof right === "object" && right !== null && equalContents(left, right)
  );
}

/** Whether `==` looks inside the value. */
export function isStructural(value: Value): value is object {
  if (typeof value !== "object" || value === null) return false;
  const kind = kindOf(value);
  return kind === "Object" ? value instanceof Pair : kind !== "Foreign" && kind !== "Trait";
}

/** Past this many comparisons, the pairs already met are recorded, so that cyclic data comes to an end. */
const UNRECORDED_STEPS = 1000;

/** Works from a list and not by recursion, so that deep data cannot overflow the stack. */
function equalContents(first: object, second: object): boolean {
  if (!isStructural(first)) return false;
  const pending: Value[] = [first, second];
  let met: Map<object, Set<Value>> | undefined;
  for (let steps = 0; pending.length > 0; steps++) {
    const right = pending.pop() ?? null;
    const left = pending.pop() ?? null;
    if (left === right) continue;
    if (!isStructural(left) || !isStructural(right) || kindOf(left) !== kindOf(right)) return false;
    if (steps > UNRECORDED_STEPS) {
      met ??= new Map();
      const partners = met.get(left) ?? new Set();
      if (partners.has(right)) continue;
      met.set(left, partners.add(right));
    }
    if (!matchParts(left, right, pending)) return false;
  }
  return true;
}

/** Compares two values of one kind on the surface, and adds to `pending` the pairs of parts left to compare. */
function matchParts(left: object, right: object, pending: Value[]): boolean {
  switch (kindOf(left)) {
    case "Array":
      return matchItems(left as Value[], right as Value[], pending);
    case "Dict": {
      const keys = Object.keys(left);
      for (const key of keys) pending.push((left as Dict)[key], (right as Dict)[key]);
      return keys.length === Object.keys(right).length && keys.every((key) => Object.hasOwn(right, key));
    }
    case "PairList": {
      const [a, b] = [left as PairList, right as PairList];
      return matchItems(a.keys(), b.keys(), pending) && matchItems(a.values(), b.values(), pending);
    }
    case "Set":
      return (
        (left as ZuzuSet).size === (right as ZuzuSet).size && (left as ZuzuSet).isSubsetOf(right as ZuzuSet)
      );
    case "Bag": {
      const [a, b] = [left as Bag, right as Bag];
      return a.size === b.size && a.toArray().every((item) => a.count(item) === b.count(item));
    }
    case "BinaryString": {
      const [a, b] = [(left as BinaryString).bytes, (right as BinaryString).bytes];
      return a.length === b.length && a.every((byte, index) => byte === b[index]);
    }
    case "Regexp":
      return (
        (left as Regexp).source === (right as Regexp).source &&
        (left as Regexp).flags === (right as Regexp).flags
      );
    default:
      pending.push((left as Pair).$pair, (right as Pair).$pair);
      return true;
  }
}

function matchItems(left: readonly Value[], right: readonly Value[], pending: Value[]): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (left[index] !== right[index]) pending.push(left[index], right[index]);
  }
  return true;
}
