/** `subject[index]` and `subject[from:length]`. */
import { isKeyed } from "../collections/keyed.js";
import { failure, typeError } from "../errors/exceptions.js";
import { BinaryString, bytesOf, joinBytes, oneByte } from "../values/binary-string.js";
import { characterAt, textLength, textSlice } from "../values/code-points.js";
import { toInteger, toText } from "../values/coercion.js";
import { describe, isKind, unwrapped, type Value } from "../values/value.js";
import { getKey, setKey } from "./keys.js";
import { joinable } from "./strings.js";

export function at(subject: Value, index: Value): Value {
  return Array.isArray(subject) &&
    typeof index === "number" &&
    index >>> 0 === index &&
    index < subject.length
    ? ((subject[index] as Value) ?? null)
    : atText(subject, index);
}

/** `at`, for a subject that is expected to be a String. */
export function atText(subject: Value, index: Value): Value {
  const isWhole = typeof index === "number" && (index | 0) === index;
  return typeof subject === "string" && isWhole
    ? characterAt(subject, index)
    : atOther(unwrapped(subject), index);
}

/** Converts an index that is an object, once, for a place that is both read and written. */
export function indexFor(subject: Value, index: Value): Value {
  if (typeof index !== "object" || !isKind(index, "Object")) return index;
  return hasKeys(unwrapped(subject)) ? toText(index) : toInteger(index);
}

function atOther(subject: Value, index: Value): Value {
  if (subject == null) return null;
  if (Array.isArray(subject)) return (subject.at(toInteger(index)) as Value) ?? null;
  if (typeof subject === "string") return characterAt(subject, toInteger(index));
  if (isKind(subject, "BinaryString")) {
    const byte = subject.bytes.at(toInteger(index));
    return byte === undefined ? null : oneByte(byte);
  }
  if (hasKeys(subject)) return getKey(subject, index);
  throw typeError(`Cannot index ${describe(subject)}`);
}

function hasKeys(subject: Value): boolean {
  return isKeyed(subject) || isKind(subject, "Object") || isKind(subject, "Foreign");
}

/**
 * Stores `value`, and gives what the subject's own place must now hold: a new String or BinaryString, as those
 * are values, and otherwise the same subject.
 */
export function setAt(subject: Value, index: Value, value: Value): Value {
  if (isWithin(subject, index)) (subject as Value[])[index] = value;
  else return setAtOther(subject, index, value);
  return subject;
}

/** Whether `index` can be used on a native array as it is, to replace an item or to add the next. */
export function isWithin(items: Value, index: Value): index is number {
  return Array.isArray(items) && typeof index === "number" && index >>> 0 === index && index <= items.length;
}

/** A gap wider than this is surely a mistake, and filling it could end the process. */
const WIDEST_GAP = 100_000_000;

function setAtOther(subject: Value, index: Value, value: Value): Value {
  const contents = unwrapped(subject);
  if (typeof contents === "string" || isKind(contents, "BinaryString"))
    return setSlice(subject, index, 1, value);
  if (Array.isArray(contents)) {
    const whole = toInteger(index);
    const position = whole < 0 ? whole + contents.length : whole;
    if (position < 0 || position > contents.length + WIDEST_GAP) {
      throw failure(`The index ${whole} is out of range for an Array of length ${contents.length}`);
    }
    while (contents.length < position) contents.push(null);
    contents[position] = value;
  } else if (hasKeys(contents)) {
    setKey(contents, index, value);
  } else {
    throw typeError(`Cannot assign to an index of ${describe(subject)}`);
  }
  return subject;
}

/** A negative `from` counts from the end, and a negative `length` stops that far short of it. */
function boundsOf(size: number, from: Value, length: Value): [start: number, end: number] {
  const whole = toInteger(from);
  const start = whole < 0 ? Math.max(0, whole + size) : Math.min(whole, size);
  const wanted = length == null ? size : toInteger(length);
  return [start, wanted < 0 ? Math.max(start, size + wanted) : Math.min(start + wanted, size)];
}

export function slice(subject: Value, from: Value, length: Value): Value {
  if (typeof subject === "string") {
    const bounds = boundsOf(textLength(subject), from, length);
    return textSlice(subject, bounds[0], bounds[1]);
  }
  const contents = unwrapped(subject);
  if (contents == null) return null;
  if (Array.isArray(contents)) return contents.slice(...boundsOf(contents.length, from, length));
  if (!isKind(contents, "BinaryString")) throw typeError(`Cannot slice ${describe(subject)}`);
  return new BinaryString(contents.bytes.slice(...boundsOf(contents.bytes.length, from, length)));
}

/** Splices in `value`, and gives what the subject's own place must now hold, as `setAt` does. */
export function setSlice(subject: Value, from: Value, length: Value, value: Value): Value {
  const contents = unwrapped(subject);
  if (typeof contents === "string") {
    const [start, end] = boundsOf(textLength(contents), from, length);
    return textSlice(contents, 0, start) + joinable(value) + textSlice(contents, end, Infinity);
  }
  if (isKind(contents, "BinaryString")) {
    const { bytes } = contents;
    const [start, end] = boundsOf(bytes.length, from, length);
    return new BinaryString(joinBytes([bytes.subarray(0, start), bytesOf(value), bytes.subarray(end)]));
  }
  if (!Array.isArray(contents)) throw typeError(`Cannot assign to a slice of ${describe(subject)}`);
  const [start, end] = boundsOf(contents.length, from, length);
  const tail = (Array.isArray(value) ? value : [value]).concat(contents.slice(end));
  contents.length = start;
  for (const item of tail) contents.push(item);
  return subject;
}

/** Checks the result of `setAt` or `setSlice` where there is no variable to take a new String. */
export function inPlace(subject: Value, changed: Value): void {
  if (changed !== subject)
    throw typeError(`Cannot change ${describe(subject)} that is not held in a variable`);
}
