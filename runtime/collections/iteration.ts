import { ExhaustedException, failure, raised, typeError } from "../errors/exceptions.js";
import { checkArity } from "../objects/calls.js";
import { findMethod } from "../objects/methods.js";
import { oneByte } from "../values/binary-string.js";
import { numberText, toInteger } from "../values/coercion.js";
import { hasType } from "../values/types.js";
import { describe, isKind, type Value, type ZuzuFunction } from "../values/value.js";
import { isKeyed, keysOf } from "./keyed.js";
import { ZuzuSet } from "./set.js";

/** What `for` visits: a snapshot of a collection or a string, or the values of an iterator as they come. */
export function iterate(source: Value): Iterable<Value> {
  return Array.isArray(source) ? source.slice() : iterateOther(source);
}

function iterateOther(source: Value): Iterable<Value> {
  if (source instanceof ZuzuSet) return source.toArray();
  if (source == null) return [];
  if (typeof source === "string") return [...source];
  if (isKeyed(source)) return keysOf(source);
  if (isKind(source, "Set") || isKind(source, "Bag")) return source.toArray();
  if (isKind(source, "BinaryString")) return Array.from(source.bytes, oneByte);
  if (isKind(source, "Function") || isKind(source, "Method")) return drain(source);
  if (isKind(source, "Object")) {
    const convert = findMethod(source, "to_Iterator") ?? findMethod(source, "to_Array");
    if (convert) return iterate(convert.call(source));
    if (source.$$contents) return iterate(source.$$contents);
  } else if (isKind(source, "Foreign") && Symbol.iterator in Object(source)) {
    return source as Iterable<Value>;
  }
  throw typeError(`Cannot iterate over ${describe(source)}`);
}

function* drain(iterator: ZuzuFunction): Generator<Value> {
  for (;;) {
    let value: Value;
    try {
      value = iterator();
    } catch (error) {
      if (hasType(error as Value, "ExhaustedException")) return;
      throw error;
    }
    yield value ?? null;
  }
}

/** An iterator as the language has it: a function that gives each value in turn, and then throws. */
export function iteratorOver(values: Iterable<Value>): ZuzuFunction {
  const cursor = values[Symbol.iterator]();
  return function iterator() {
    checkArity("iterator", arguments.length, 0);
    const step = cursor.next();
    if (step.done) throw raised(new ExhaustedException({ message: "The iterator is exhausted" }));
    return step.value ?? null;
  };
}

/** Beyond this V8 does not throw, but ends the process. */
const LONGEST_RANGE = 100_000_000;

/** `from ... to`: the whole numbers between the two, both included, in whichever direction. */
export function range(from: Value, to: Value): number[] {
  const first = toInteger(from);
  const last = toInteger(to);
  const distance = Math.abs(last - first);
  if (!(distance < LONGEST_RANGE)) throw failure(`The range ${first} ... ${last} is too long for an Array`);
  const step = first <= last ? 1 : -1;
  const numbers: number[] = [];
  for (let taken = 0; taken <= distance; taken++) numbers.push(first + taken * step);
  return numbers;
}

/** The number after the last of `first ... to`, for a loop that counts through the range. */
export function rangeEnd(first: number, to: Value): number {
  const last = toInteger(to);
  if (Math.abs(first) > Number.MAX_SAFE_INTEGER)
    throw failure(`A range cannot start at ${numberText(first)}`);
  return first <= last ? last + 1 : last - 1;
}
