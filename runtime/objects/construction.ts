import { dictOf } from "../collections/keyed.js";
import { failure, typeError } from "../errors/exceptions.js";
import { nearestName } from "../errors/nearest-name.js";
import { describe, isDict, isKind, type Value } from "../values/value.js";
import { type Arguments, named, separate } from "./calls.js";
import { layoutOf } from "./fields.js";
import { constructForeign } from "./foreign.js";
import type { Fields, ZuzuClass } from "./instance.js";
import { findMethod } from "./methods.js";

/** `new`, where the compiler cannot see that the arguments are the class's fields. */
export function construct(target: Value, args: Value[] = []): Value {
  const separated = separate(args);
  if (!isKind(target, "Class")) {
    if (typeof target === "function") return constructForeign(target, separated);
    throw typeError(`'new' needs a class, got ${describe(target)}`);
  }
  const made = new target(fieldsFor(target, separated));
  return target.$class.isBuiltIn ? (made.$$contents ?? made) : made;
}

/** As `construct`, where the arguments all have names, and different ones. */
export function constructFrom(target: Value, fields: Fields): Value {
  const isPlain = isKind(target, "Class") && !layoutOf(target).fromPositional;
  return isPlain ? new target(checkFieldNames(target, fields)) : construct(target, [named(fields)]);
}

/** The arguments of `new`, as the constructor takes them. */
export function fieldsFor(target: ZuzuClass, { positional, named: pairs }: Arguments): Fields {
  const { fromPositional } = layoutOf(target);
  const fields = checkFieldNames(target, dictOf(pairs ?? []));
  if (fromPositional) return { ...fromPositional(positional), ...fields };
  if (positional.length === 0) return fields;
  if (positional.length === 1 && isDict(positional[0]))
    return { ...checkFieldNames(target, positional[0]), ...fields };
  throw failure(`'new ${target.$class.name}' takes only named arguments`);
}

export function checkFieldNames(target: ZuzuClass, fields: Fields): Fields {
  const { slots, takesAnyName } = layoutOf(target);
  for (const name in fields) {
    if (takesAnyName || slots.has(name)) continue;
    const near = nearestName(name, slots.keys());
    throw failure(`${target.$class.name} has no field '${name}'${near ? `; did you mean '${near}'?` : ""}`);
  }
  return fields;
}

/** Calls the nearest `__build__`, where the compiler cannot see whether there is one. */
export function build(object: object): void {
  findMethod(object, "__build__")?.call(object);
}

/** The arguments for a parent's constructor, less those for fields that the subclass declares again. */
export function without(fields: Fields, ...names: string[]): Fields {
  return dictOf(Object.entries(fields).filter(([name]) => !names.includes(name)));
}

/** Checks what follows `extends`, where the compiler cannot see that it is a class. */
export function parentClass(parent: Value): ZuzuClass {
  if (isKind(parent, "Class")) return parent;
  throw typeError(`'extends' needs a Zuzu class, got ${describe(parent)}`);
}
