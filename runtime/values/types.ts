import { typeError } from "../errors/exceptions.js";
import { layoutOf } from "../objects/fields.js";
import type { Instance, ZuzuClass } from "../objects/instance.js";
import { does, type Trait } from "../objects/traits.js";
import { isCollection, isDict, isKind, kindOf, typeOf, type Value } from "./value.js";

/** A class, a trait, or a name: that of a built-in type, or of a class that was not in scope. */
export type Type = string | ZuzuClass | Trait;

/** `instanceof`. It is false if `type` is neither a class nor a trait. */
export function isInstance(value: Value, type: Value): boolean {
  if (typeof type !== "function") return does(value, type);
  if (value instanceof type) return true;
  return isKind(type, "Class") && type.$class.isBuiltIn === true && hasType(value, type.$class.name);
}

export function hasType(value: Value, type: Type): boolean {
  if (typeof type !== "string") return isInstance(value, type);
  if (type === "Number") return typeof value === "number";
  if (type === "String") return typeof value === "string";
  if (type === "Boolean") return typeof value === "boolean";
  return (
    (type === "Array" ? Array.isArray(value) : type === "Dict" && isDict(value)) || hasNamedType(value, type)
  );
}

function hasNamedType(value: Value, type: string): boolean {
  const kind = kindOf(value);
  if (kind === type || type === "Any") return true;
  if (kind === "Object") {
    const { $$contents: contents, constructor } = value as Instance;
    return type === "Collection"
      ? contents !== undefined
      : layoutOf(constructor as ZuzuClass).typeNames.has(type);
  }
  if (type === "Int") return Number.isInteger(value);
  if (type === "Collection") return isCollection(value);
  if (type === "Object") return isCollection(value) || kind === "Foreign" || kind === "Regexp";
  return kind === "Foreign" && typeOf(value) === type;
}

/** The check on a typed parameter, field or later assignment, all of which accept null. */
export function checkType<T extends Value>(value: T, type: Type, name: string): T | null {
  return value == null ? null : requireType(value, type, name);
}

/** The check on a variable's initial value, which does not accept null. */
export function requireType<T extends Value>(value: T, type: Type, name: string): T {
  return hasType(value, type) ? value : refuse(value, type, name);
}

function refuse(value: Value, type: Type, name: string): never {
  throw typeError(`'${name}' must be ${nameOfType(type)}, got ${typeOf(value)}`);
}

export function checkReturn<T extends Value>(value: T, type: Type, functionName: string): T {
  return hasType(value, type) ? value : refuse(value, type, `return value of '${functionName}'`);
}

export function nameOfType(type: Type): string {
  if (typeof type === "string") return type;
  if (isKind(type, "Trait")) return type.$$name;
  return isKind(type, "Class") ? type.$class.name : ((type as { name?: string } | null)?.name ?? "a class");
}
