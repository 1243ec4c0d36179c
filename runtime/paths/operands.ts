/** How a path's operators read their operands. Data is often uneven, so none of this refuses a value. */
import { decodeUtf8Loosely } from "../values/binary-string.js";
import { numberOrUndefined, textOrUndefined } from "../values/coercion.js";
import { equal } from "../values/equality.js";
import { isCollection, isKind, type Value } from "../values/value.js";

/** What is missing, or is no number, counts as 0. */
export function pathNumber(operand: Value): number {
  return typeof operand === "number" ? operand : (numberOrUndefined(operand) ?? 0);
}

/** What is missing, or has no text, counts as "". */
export function pathText(operand: Value): string {
  return typeof operand === "string" ? operand : (scalarText(operand) ?? "");
}

/** Undefined for a value that has no text, such as a collection. */
export function scalarText(value: Value): string | undefined {
  return isKind(value, "BinaryString") ? decodeUtf8Loosely(value.bytes) : textOrUndefined(value);
}

/** For a set operator, one match is the collection itself, and any other number of them make up an Array. */
export function pathCollection(matches: Value[]): Value {
  return matches.length === 1 ? matches[0] : matches;
}

const TOLERANCE = 1e-9;

/** A path's `==`. Undefined is a missing operand, which equals nothing; a collection equals only itself. */
export function pathEqual(left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number")
    return left === right || Math.abs(left - right) < TOLERANCE;
  if (left === undefined || right === undefined) return false;
  return left === right || (!isCollection(left) && equal(left, right));
}
