/** What `substr` and `ord` of std/string do. They are here for `IndexedText` to fall back on. */
import { failure } from "../errors/exceptions.js";
import { asText } from "./binary-string.js";
import { characterAt, textLength, textSlice, unitOffset } from "./code-points.js";
import { toInteger } from "./coercion.js";
import { codePointFrom, unitCount } from "./units.js";
import type { Value } from "./value.js";

export function isPosition(value: Value): value is number {
  return typeof value === "number" && value >>> 0 === value;
}

/** A negative `start` counts from the end, and a negative `length` leaves that many off the end. */
export function substring(subject: Value, start: Value, length: Value): string {
  if (typeof subject !== "string" || !isPosition(start) || !isPosition(length))
    return anySubstring(asText(subject), toInteger(start), length);
  return length === 1 ? (characterAt(subject, start) ?? "") : textSlice(subject, start, start + length);
}

function anySubstring(text: string, start: number, length: Value): string {
  const from = start < 0 ? start + textLength(text) : start;
  const count = length == null ? text.length - from : toInteger(length);
  const to = count < 0 ? count + textLength(text) : from + count;
  return to > 0 ? textSlice(text, Math.max(from, 0), to) : "";
}

export function ordinalAt(subject: Value, index: Value): number {
  const text = asText(subject);
  const position = toInteger(index);
  const offset = position > 0 ? unitOffset(text, position) : position;
  if (offset >= 0 && offset < unitCount(text)) return codePointFrom(text, offset);
  throw failure(`ord: the index ${position} is out of range for a String of length ${textLength(text)}`);
}
