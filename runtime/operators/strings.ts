import { typeError } from "../errors/exceptions.js";
import { BinaryString, decodeUtf8, joinBytes } from "../values/binary-string.js";
import { compareText } from "../values/code-points.js";
import { toText } from "../values/coercion.js";
import { isKind, type Value } from "../values/value.js";

/** `_`, where both sides may be BinaryStrings. */
export function concatenate(left: Value, right: Value): string | BinaryString {
  return typeof left === "string" ? left + joinable(right) : concatenateOther(left, right);
}

function concatenateOther(left: Value, right: Value): string | BinaryString {
  if (isKind(left, "BinaryString") && isKind(right, "BinaryString")) {
    return new BinaryString(joinBytes([left.bytes, right.bytes]));
  }
  return joinable(left) + joinable(right);
}

/** One side of a `_` that gives a String. Unlike `toText`, this accepts a BinaryString of ASCII. */
export function joinable(value: Value): string {
  return typeof value === "string" ? value : joinableOther(value);
}

function joinableOther(value: Value): string {
  if (!isKind(value, "BinaryString")) return toText(value);
  if (value.bytes.every((byte) => byte < 0x80)) return decodeUtf8(value.bytes);
  throw typeError("Cannot implicitly concatenate non-ASCII BinaryString; convert it with to_string");
}

/** `cmp`, and through it `lt` and its kin. Two BinaryStrings compare byte by byte. */
export function compareStrings(left: Value, right: Value): number {
  if (typeof left === "string" || !isKind(left, "BinaryString") || !isKind(right, "BinaryString")) {
    return compareText(joinable(left), joinable(right));
  }
  const [a, b] = [left.bytes, right.bytes];
  const differs = a.findIndex((byte, index) => byte !== b[index]);
  return Math.sign(differs < 0 ? a.length - b.length : (a[differs] ?? 0) - (b[differs] ?? -1));
}

/** `eq`, where both sides may be BinaryStrings. */
export function stringEqual(left: Value, right: Value): boolean {
  return typeof left === "string" && typeof right === "string"
    ? left === right
    : compareStrings(left, right) === 0;
}
