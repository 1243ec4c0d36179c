/** An object's slots, reached by a name that is known only at run time. */
import { dictOf, isKeyed, store } from "../collections/keyed.js";
import { failure } from "../errors/exceptions.js";
import { checkType } from "../values/types.js";
import { describe, type Dict, typeOf, type Value } from "../values/value.js";
import { type ClassInfo, type FieldInfo, type Instance, lineageOf, type ZuzuClass } from "./instance.js";
import { findMethod, methodValue } from "./methods.js";
import { fieldProperty } from "./names.js";

export interface Slot extends FieldInfo {
  readonly property: string;
}

/** A class together with all that it inherits. */
export interface Layout extends Pick<ClassInfo, "takesAnyName" | "fromPositional"> {
  readonly owner: ZuzuClass;
  readonly slots: ReadonlyMap<string, Slot>;
  /** Its own name, and those of its ancestors and traits. */
  readonly typeNames: ReadonlySet<string>;
}

let layouts: WeakMap<object, Layout> | undefined;
let latest: Layout | undefined;

export function layoutOf(owner: ZuzuClass): Layout {
  if (owner === latest?.owner) return latest;
  layouts ??= new WeakMap();
  let layout = layouts.get(owner);
  if (!layout) {
    const infos = lineageOf(owner).map((link) => link.$class);
    const fields = infos.toReversed().flatMap((info) => Object.entries(info.fields ?? {}));
    layout = {
      owner,
      slots: new Map(fields.map(([name, info]) => [name, { ...info, property: fieldProperty(name) }])),
      typeNames: new Set(infos.map((info) => info.trait?.$$name ?? info.name)),
      takesAnyName: infos.find((info) => info.takesAnyName)?.takesAnyName,
      fromPositional: infos.find((info) => info.fromPositional)?.fromPositional,
    };
    layouts.set(owner, layout);
  }
  return (latest = layout);
}

function slotOf(object: Instance, name: string): Slot | undefined {
  return layoutOf(object.constructor as ZuzuClass).slots.get(name);
}

/** A slot that no class declares. A `$` in its name is escaped, to keep it from the runtime's `$$` properties. */
function extraProperty(name: string): string {
  return fieldProperty(name.replace(/[$%]/g, (character) => `%${character === "$" ? 24 : 25}`));
}

/** The field, the method bound to `object`, or the nested class. Undefined if there is none of them. */
export function readSlot(object: Instance, name: string): Value {
  const value = (object as unknown as Dict)[slotOf(object, name)?.property ?? extraProperty(name)];
  if (value !== undefined) return value;
  const method = findMethod(object, name);
  return method ? methodValue(method, object) : nestedClass(object.constructor as ZuzuClass, name);
}

/** Reads a bare name that the compiler found no meaning for, in a method that may have fields it cannot see. */
export function bareField(object: Instance, name: string): Value {
  if (!slotOf(object, name))
    throw failure(`'${name}' is not declared, and ${describe(object)} has no such field`);
  return readSlot(object, name) ?? null;
}

export function writeSlot(object: Instance, name: string, value: Value): void {
  const slot = slotOf(object, name);
  if (slot?.isConstant) throw failure(`Cannot assign to '${name}': it is a const field of ${typeOf(object)}`);
  if (slot?.type) checkType(value, slot.type, name);
  if (!slot && isKeyed(object.$$contents)) store(object.$$contents, name, value);
  else (object as unknown as Dict)[slot?.property ?? extraProperty(name)] = value ?? null;
}

/** For a field that a subclass declares again with another type, which its parent's methods would not check. */
export function guardField(object: Instance, name: string): void {
  let held = (object as unknown as Dict)[fieldProperty(name)];
  Object.defineProperty(object, fieldProperty(name), {
    get: () => held,
    set(value: Value) {
      const type = slotOf(object, name)?.type;
      held = type ? checkType(value, type, name) : value;
    },
  });
}

/** Every slot of an object, by name. */
export function slotsOf(object: Instance): Dict {
  const extras = Object.keys(object).filter((property) => /^\$(?!\$)/.test(property));
  const declared = layoutOf(object.constructor as ZuzuClass).slots.keys();
  const names = [...declared, ...extras.map((property) => decodeURIComponent(property.slice(1)))];
  return dictOf(names.map((name) => [name, readSlot(object, name) ?? null]));
}

function nestedClass(owner: ZuzuClass, name: string): ZuzuClass | undefined {
  for (const link of lineageOf(owner)) {
    const nested = link.$class.nested?.();
    if (nested && Object.hasOwn(nested, name)) return nested[name];
  }
  return undefined;
}

/** `Class{name}`: a nested class or a method. */
export function readClassSlot(owner: ZuzuClass, name: string): Value {
  const nested = nestedClass(owner, name);
  if (nested) return nested;
  const method = findMethod(owner.prototype, name);
  if (method) return methodValue(method, null);
  const staticMethod = findMethod(owner, name);
  return staticMethod ? methodValue(staticMethod, owner) : null;
}
