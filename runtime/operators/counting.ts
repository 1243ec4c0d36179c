import { findMethod } from "../objects/methods.js";
import type { BinaryString } from "../values/binary-string.js";
import { textLength } from "../values/code-points.js";
import { toNumber, toText } from "../values/coercion.js";
import { type Collection, isCollection, isDict, isKind, unwrapped, type Value } from "../values/value.js";

export function countOf(counted: Collection | BinaryString): number {
  if (Array.isArray(counted)) return counted.length;
  if (isDict(counted)) return Object.keys(counted).length;
  return isKind(counted, "BinaryString") ? counted.bytes.length : counted.size;
}

/** `length`: the code points of a value's text, or the size of a collection or a BinaryString. */
export function lengthOf(value: Value): number {
  return typeof value === "string" ? textLength(value) : lengthOfOther(value);
}

function lengthOfOther(value: Value): number {
  const contents = unwrapped(value);
  return isCollection(contents) || isKind(contents, "BinaryString")
    ? countOf(contents)
    : textLength(toText(value));
}

/** `#`: as `length`, but an object that has a `count` is asked for that. */
export function count(value: Value): number {
  if (Array.isArray(value)) return value.length;
  if (!isKind(value, "Object")) return lengthOf(value);
  const method = findMethod(value, "count");
  return method ? toNumber(method.call(value)) : lengthOf(value);
}
