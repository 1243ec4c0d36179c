import { typeError } from "../errors/exceptions.js";
import { WAITING_METHODS } from "../objects/names.js";
import { blockOn, isAsync } from "../tasks/coroutines.js";
import { describe, type Value, type ZuzuFunction } from "../values/value.js";

/** A collection's method: the least and the most arguments that it takes, and what it does. */
export type BuiltInMethod<Receiver> =
  | readonly [least: number, most: number, run: (receiver: Receiver, first: Value, second: Value) => Value]
  // Without a most, it takes any number, as one array.
  | readonly [least: number, run: (receiver: Receiver, values: Value[]) => Value];

export type MethodTable<Receiver> = Readonly<Record<string, BuiltInMethod<Receiver>>>;

export function toCallback(value: Value, method: string): ZuzuFunction {
  // A caller that could be suspended would have gone through `callWaiting`.
  if (isAsync(value) && WAITING_METHODS.test(method)) return (...args) => blockOn(value(...args));
  if (typeof value === "function") return value as ZuzuFunction;
  throw typeError(`'${method}' needs a Function, got ${describe(value)}`);
}
