/** Values that JavaScript made, and that are no Zuzu values. */
import { dictOf } from "../collections/keyed.js";
import { failure } from "../errors/exceptions.js";
import type { Dict, Value, ZuzuFunction } from "../values/value.js";
import type { Arguments } from "./calls.js";

/** What every object or function inherits leads to JavaScript's own machinery, and is kept out of reach. */
function isMachinery(subject: object, name: string): boolean {
  if (typeof subject === "function") return name in Function.prototype || name === "prototype";
  return name === "constructor" || name.startsWith("__");
}

export function readForeign(subject: object, name: string): Value {
  return isMachinery(subject, name) ? null : ((subject as Dict)[name] ?? null);
}

export function writeForeign(subject: object, name: string, value: Value): void {
  if (isMachinery(subject, name) || !Reflect.set(subject, name, value)) {
    throw failure(`Cannot assign to the property '${name}'`);
  }
}

export function hasForeignMethod(subject: object, name: string): boolean {
  return typeof readForeign(subject, name) === "function";
}

/** Named arguments become one last object, as JavaScript's options do. */
function foreignArguments({ positional, named }: Arguments): Value[] {
  return named ? [...positional, dictOf(named)] : positional;
}

export function callForeignMethod(subject: object, name: string, args: Arguments): Value {
  return (readForeign(subject, name) as ZuzuFunction).apply(subject, foreignArguments(args)) ?? null;
}

export function constructForeign(target: object, args: Arguments): Value {
  return new (target as new (...args: Value[]) => object)(...foreignArguments(args));
}
