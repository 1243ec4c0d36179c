import type { Count } from "../lifetimes/counts.js";
import type { Type } from "../values/types.js";
import type { Collection, Dict, Value } from "../values/value.js";
import type { Trait } from "./traits.js";

/** The named arguments of `new`. */
export type Fields = Readonly<Dict>;

export interface FieldInfo {
  readonly type?: Type;
  readonly isConstant?: true;
  readonly isWeak?: true;
}

/** What the runtime must know of a class that JavaScript does not record. It is not inherited. */
export interface ClassInfo {
  readonly name: string;
  /** The field `x` is the property `$x`, so that a method can have the same name. */
  readonly fields?: Readonly<Record<string, FieldInfo>>;
  readonly nested?: () => Readonly<Record<string, ZuzuClass>>;
  /** Set on the unnamed class that holds a trait's methods. */
  readonly trait?: Trait;
  /** A class that the language provides. Its name is enough to recognise it, in any copy of the runtime. */
  readonly isBuiltIn?: true;
  /** Whether `new` may be given names that are not fields. Subclasses inherit this. */
  readonly takesAnyName?: true;
  /** Turns the positional arguments of `new` into named ones. Subclasses inherit this. */
  readonly fromPositional?: (args: Value[]) => Fields;
}

/** A subclass passes `isUnfinished` to its parent, as only the last constructor may call `__build__`. */
export interface ZuzuClass {
  new (fields?: Fields, isUnfinished?: boolean): Instance;
  readonly $class: ClassInfo;
  readonly prototype: object;
}

/** The root of every class but the exceptions, which must descend from `Error`. */
export class Instance {
  static readonly $class: ClassInfo = { name: "Object", isBuiltIn: true };

  /** The items of an instance whose class extends a collection. */
  declare $$contents?: Collection;
  /** Only on an instance whose references are being counted. */
  declare $$count?: Count;

  get $$kind(): "Object" {
    return "Object";
  }
}

/** A class and then its ancestors, nearest first. */
export function lineageOf(start: ZuzuClass): ZuzuClass[] {
  const lineage: ZuzuClass[] = [];
  for (let link: object = start; "$class" in link; link = Object.getPrototypeOf(link) as object) {
    lineage.push(link as ZuzuClass);
  }
  return lineage;
}
