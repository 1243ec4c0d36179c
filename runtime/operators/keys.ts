/** `subject{key}`. */
import { isKeyed, lookUp, readEntry, store, writeEntry } from "../collections/keyed.js";
import { failure, typeError } from "../errors/exceptions.js";
import { readClassSlot, readSlot, writeSlot } from "../objects/fields.js";
import { readForeign, writeForeign } from "../objects/foreign.js";
import { Instance } from "../objects/instance.js";
import { isReadOnly } from "../host/globals.js";
import { asText } from "../values/binary-string.js";
import { numberOrUndefined } from "../values/coercion.js";
import { describe, isDict, isKind, unwrapped, type Value } from "../values/value.js";
import { at, setAt } from "./indexing.js";

// One shared property read would be slow for every caller, as V8 specialises a read for the objects that it
// has met. So compiled code reads the property itself, and passes the result to one of the next three to vet.

/** Vets `subject?.key`, for a key that no built-in value has a property of. */
export function entry(found: Value, subject: Value, key: string): Value {
  return found === undefined || typeof found === "function" ? getKey(subject, key) : found;
}

/** Vets `subject?.key`, for a key such as `length` or `name`. */
export function ownEntry(found: Value, subject: Value, key: string): Value {
  return found !== undefined && typeof found !== "function" && isDict(subject) ? found : getKey(subject, key);
}

/** Vets `subject?.$key`, for a key that is the name of some class's field. */
export function field(found: Value, subject: Value, key: string): Value {
  return found !== undefined && subject instanceof Instance ? found : getKey(subject, key);
}

export function getKey(subject: Value, key: Value): Value {
  return isDict(subject) ? (readEntry(subject, asText(key)) ?? null) : getKeyOther(subject, key);
}

function getKeyOther(subject: Value, key: Value): Value {
  if (isKind(subject, "Object")) {
    const found = readSlot(subject, asText(key));
    return found === undefined ? getKey(subject.$$contents, key) : found;
  }
  if (isKind(subject, "PairList")) return subject.get(asText(key)) ?? null;
  if (isKind(subject, "Class")) return readClassSlot(subject, asText(key));
  if (isKind(subject, "Foreign") || isKind(subject, "Function")) return readForeign(subject, asText(key));
  return Array.isArray(subject) && numberOrUndefined(key) !== undefined ? at(subject, key) : null;
}

export function setKey<T extends Value>(subject: Value, key: Value, value: T): T {
  if (isDict(subject)) {
    if (isReadOnly(subject)) throw failure("Cannot modify __system__: it is read-only");
    return writeEntry(subject, asText(key), value);
  }
  if (isKind(subject, "Object")) writeSlot(subject, asText(key), value);
  else if (isKind(subject, "PairList")) store(subject, asText(key), value);
  else if (isKind(subject, "Foreign")) writeForeign(subject, asText(key), value);
  else if (Array.isArray(subject) && numberOrUndefined(key) !== undefined) setAt(subject, key, value);
  else throw typeError(`Cannot assign to the key '${asText(key)}' of ${describe(subject)}`);
  return value;
}

/** Checks the source of `let { a, b } := source`. */
export function destructurable(source: Value): Value {
  if (Array.isArray(source) || isDict(source)) return source;
  const contents = unwrapped(source);
  if (isKeyed(contents) || Array.isArray(contents)) return contents;
  throw typeError(`Destructuring needs a Dict, a PairList or an Array, got ${describe(source)}`);
}

/** Vets `source.key`, as `entry` does, for a key that no built-in value has a property of. */
export function entryPart(found: Value, source: Value, key: string, position: number): Value {
  return found === undefined || typeof found === "function" ? part(source, key, position) : found;
}

/** One part of a destructured source: by key, or by position in an Array. Undefined if it is absent. */
export function part(source: Value, key: Value, position: number): Value {
  return isKeyed(source) ? lookUp(source, asText(key)) : (source as Value[])[position];
}
