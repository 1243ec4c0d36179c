/** Values that JavaScript made, and that are no Zuzu values. */
import { dictOf, readEntry } from "../collections/keyed.js";
import { failure } from "../errors/exceptions.js";
import { type Dict, isDict, isKind, type Value, type ZuzuFunction } from "../values/value.js";
import { type Arguments, call, separate } from "./calls.js";
import { callback, withoutAdapter } from "./foreign-callbacks.js";
import { callMethod } from "./methods.js";

/** What every object or function inherits leads to JavaScript's own machinery, and is kept out of reach. */
function isMachinery(subject: object, name: string): boolean {
  if (typeof subject === "function") return name in Function.prototype || name === "prototype";
  return name === "constructor" || name.startsWith("__");
}

export function readForeign(subject: object, name: string): Value {
  return isMachinery(subject, name) ? null : withoutAdapter((subject as Dict)[name]);
}

export function writeForeign(subject: object, name: string, value: Value): void {
  if (isMachinery(subject, name) || !Reflect.set(subject, name, callback(value))) {
    throw failure(`Cannot assign to the property '${name}'`);
  }
}

export function hasForeignMethod(subject: object, name: string): boolean {
  return typeof readForeign(subject, name) === "function";
}

/** Named arguments become one last object, as JavaScript's options do. */
function foreignArguments({ positional, named }: Arguments): Value[] {
  const values = positional.map(callback);
  if (named) values.push(dictOf(named.entries().map(([name, value]) => [name, callback(value)])));
  return values;
}

function applyForeign(callee: Value, receiver: Value, args: Arguments): Value {
  return withoutAdapter((callee as ZuzuFunction).apply(receiver, foreignArguments(args)));
}

export function callForeignMethod(subject: object, name: string, args: Arguments): Value {
  return applyForeign(readForeign(subject, name), subject, args);
}

export function constructForeign(target: object, args: Arguments): Value {
  return new (target as new (...args: Value[]) => object)(...foreignArguments(args));
}

/** A call to a value that came from a quoted import. It may yet be one of our own, handed back. */
export function callImported(callee: Value, args: Value[]): Value {
  const isForeign = isKind(callee, "Function") && !("$$takesNamed" in callee);
  return isForeign ? applyForeign(callee, undefined, separate(args)) : call(callee, args);
}

/** A library is often a plain object, and so a Dict. But `http.get( url )` does not mean the Dict's `get`. */
export function callImportedMethod(receiver: Value, name: string, args: Value[] = []): Value {
  const own = isDict(receiver) ? readEntry(receiver, name) : undefined;
  return typeof own === "function"
    ? applyForeign(own, receiver, separate(args))
    : callMethod(receiver, name, args);
}
