/** Finding and calling a method by its name. */
import { readEntry } from "../collections/keyed.js";
import { builtInMethods, runBuiltIn } from "../collections/methods.js";
import { PairList } from "../collections/pair-list.js";
import { type Exception, failure } from "../errors/exceptions.js";
import { nearestName } from "../errors/nearest-name.js";
import { toText } from "../values/coercion.js";
import {
  describe,
  type Dict,
  isDict,
  isKind,
  type Kind,
  kindOf,
  unwrapped,
  type Value,
  type ZuzuFunction,
} from "../values/value.js";
import { applyTo, type Arguments, checkArity, namedRefusal, separate } from "./calls.js";
import { callForeignMethod, hasForeignMethod } from "./foreign.js";
import { type Instance, lineageOf, type ZuzuClass } from "./instance.js";
import { methodProperty, writtenName } from "./names.js";

/** An instance's method, or a class's static one. What JavaScript itself provides does not count. */
export function findMethod(receiver: object, name: string): ZuzuFunction | undefined {
  // Every error has a `stack` of its own, which would hide a method of that name.
  const holder =
    name === "stack" && receiver instanceof Error ? (Object.getPrototypeOf(receiver) as object) : receiver;
  const property = methodProperty(name, typeof receiver === "function");
  const found = (holder as Dict)[property];
  if (typeof found !== "function" || "$$isMissing" in found || name.includes("$")) return undefined;
  const host =
    typeof receiver === "function" ? Error : receiver instanceof Error ? Error.prototype : Object.prototype;
  return found === (host as Dict)[property] || "$class" in found ? undefined : (found as ZuzuFunction);
}

/** A Method value: what `object{name}` gives, or without a receiver `Class{name}`. */
export interface MethodValue extends ZuzuFunction {
  readonly $$method: ZuzuFunction;
  readonly $$receiver: Value;
}

export function methodValue(method: ZuzuFunction, receiver: Value): MethodValue {
  const bound = (...args: Value[]): Value => {
    if (receiver === null)
      throw failure(
        `The method '${writtenName(method.name)}' needs a receiver: call it as object.(method)()`,
      );
    return method.apply(receiver, args);
  };
  return Object.assign(bound, method, { $$kind: "Method", $$method: method, $$receiver: receiver });
}

/** `receiver.( method )( args )`, and the way taken by every call that has no shorter one. */
export function callMethod(receiver: Value, method: Value, given: Value[] = []): Value {
  const args = separate(given);
  const kind = kindOf(receiver);
  const name = typeof method === "function" ? "" : toText(method);
  let found =
    typeof method === "function"
      ? ((method as Partial<MethodValue>).$$method ?? (method as ZuzuFunction))
      : undefined;
  if (kind === "Object" || kind === "Class") found ??= findMethod(receiver as object, name);
  if (!found) return callOther(receiver, kind, name, args);
  // Each call in between would lower the depth to which a method can recurse.
  return args.named ? applyTo(found, receiver, args) : (found.apply(receiver, args.positional) ?? null);
}

function callOther(receiver: Value, kind: Kind, name: string, args: Arguments): Value {
  if (kind === "Object" || kind === "Class") return callMissing(receiver as object, name, args);
  if (kind === "Foreign" || kind === "Function") {
    if (hasForeignMethod(receiver as object, name)) return callForeignMethod(receiver as object, name, args);
    throw noSuchMethod(receiver, name);
  }
  const builtIn = builtInMethods(kind)?.get(name);
  if (builtIn) {
    if (args.named) throw namedRefusal(name, args.named);
    return runBuiltIn(builtIn, name, receiver, args.positional);
  }
  const stored = isDict(receiver) ? readEntry(receiver, name) : undefined;
  if (typeof stored === "function") return applyTo(stored as ZuzuFunction, receiver, args);
  throw noSuchMethod(receiver, name);
}

/** What is left to try when no class in the receiver's lineage defines the method. */
export function callMissing(receiver: object, name: string, args: Arguments): Value {
  const contents = (receiver as Instance).$$contents;
  if (contents && builtInMethods(kindOf(contents))?.has(name)) {
    const result = callOther(contents, kindOf(contents), name, args);
    return result === contents ? receiver : result;
  }
  if (name === "message" && receiver instanceof Error) {
    checkArity(name, args.positional.length, 0);
    return (receiver as Exception).$message;
  }
  const fallback = findMethod(receiver, "__call__");
  if (!fallback) throw noSuchMethod(receiver, name);
  return fallback.call(receiver, name, args.positional, args.named ?? new PairList());
}

/** `super( args )` where the compiler cannot see the parent. `inherited` is `super.name`. Null if there is none. */
export function callSuper(receiver: object, inherited: Value, name: string, args: Value[]): Value {
  const holder = Object.create(Object.prototype, { [methodProperty(name)]: { value: inherited } }) as object;
  const method = findMethod(holder, name);
  if (method) return applyTo(method, receiver, separate(args));
  const hasBuiltIn = builtInMethods(kindOf((receiver as Instance).$$contents))?.has(name);
  const isMessage = name === "message" && receiver instanceof Error;
  return hasBuiltIn || isMessage ? callMissing(receiver, name, separate(args)) : null;
}

/** The `can` operator. It takes no account of `__call__`. */
export function can(receiver: Value, method: Value): boolean {
  const name = toText(method);
  if (isKind(receiver, "Class"))
    return !!(findMethod(receiver, name) ?? findMethod(receiver.prototype, name));
  if (isKind(receiver, "Foreign")) return hasForeignMethod(receiver, name);
  if (isKind(receiver, "Object") && findMethod(receiver, name)) return true;
  return builtInMethods(kindOf(unwrapped(receiver)))?.has(name) ?? false;
}

function noSuchMethod(receiver: Value, name: string): Exception {
  const subject = isKind(receiver, "Class") ? `the class ${receiver.$class.name}` : describe(receiver);
  const near = nearestName(name, methodNames(receiver));
  const isSlot = isDict(receiver)
    ? Object.hasOwn(receiver, name)
    : isKind(receiver, "Object") && `$${name}` in receiver;
  const hint = isSlot ? `; to read its value, write {${name}}` : near ? `; did you mean '${near}'?` : "";
  return failure(
    `${subject.replace(/^[at]/, (first) => first.toUpperCase())} has no method '${name}'${hint}`,
  );
}

export function methodNames(receiver: Value): string[] {
  const builtIn = [...(builtInMethods(kindOf(unwrapped(receiver)))?.keys() ?? [])];
  const holders = isKind(receiver, "Class")
    ? lineageOf(receiver)
    : isKind(receiver, "Object")
      ? lineageOf(receiver.constructor as ZuzuClass).map((link) => link.prototype)
      : [];
  const declared = holders.flatMap((holder) => Object.getOwnPropertyNames(holder)).map(writtenName);
  return [...builtIn, ...declared.filter((name) => findMethod(receiver as object, name))];
}
