import { typeError } from "../errors/exceptions.js";
import { describe, isKind, type Value } from "../values/value.js";
import { build, parentClass } from "./construction.js";
import type { Fields, ZuzuClass } from "./instance.js";

type Mixin = (parent: ZuzuClass) => ZuzuClass;

/** A trait is a recipe for a class, so that `super` in its methods reaches whatever it is put in front of. */
export class Trait {
  /** Set on the prototype of each class that does the trait. */
  readonly $$mark = Symbol();
  /** The subclasses that `new Class with Trait` has made. */
  readonly $$subclasses = new WeakMap<ZuzuClass, ZuzuClass>();

  constructor(
    readonly $$name: string,
    readonly $$mixin: Mixin,
  ) {}

  get $$kind(): "Trait" {
    return "Trait";
  }
}

function toTrait(value: Value): Trait {
  if (isKind(value, "Trait")) return value;
  throw typeError(`'with' needs a trait, got ${describe(value)}`);
}

function applyTrait(parent: ZuzuClass, trait: Trait): ZuzuClass {
  const holder = trait.$$mixin(parent);
  Object.defineProperty(holder.prototype, trait.$$mark, { value: true });
  return Object.defineProperty(holder, "$class", { value: { name: parent.$class.name, trait } });
}

/** What a class with traits extends. The first trait is the nearest, so its methods win. */
export function withTraits(parent: ZuzuClass, ...traits: Value[]): ZuzuClass {
  return traits.map(toTrait).reduceRight(applyTrait, parent);
}

/** The class of `new Class with Trait`. It is made once, and has the same `typeof` as `Class`. */
export function subclassWith(parent: Value, ...traits: Value[]): ZuzuClass {
  return traits.map(toTrait).reduceRight((base, trait) => {
    let subclass = trait.$$subclasses.get(base);
    if (!subclass) trait.$$subclasses.set(base, (subclass = finishing(applyTrait(base, trait))));
    return subclass;
  }, parentClass(parent));
}

/** The trait may have brought a `__build__` that the parent's constructor does not expect. */
function finishing(parent: ZuzuClass): ZuzuClass {
  return class extends parent {
    static override readonly $class = { name: parent.$class.name };

    constructor(fields?: Fields, isUnfinished?: boolean) {
      super(fields, true);
      if (!isUnfinished) build(this);
    }
  };
}

/** The `does` operator, for an object or a class. */
export function does(subject: Value, trait: Value): boolean {
  const mark = (trait as Partial<Trait> | null)?.$$mark;
  if (typeof mark !== "symbol" || subject == null) return false;
  const holder = typeof subject === "function" ? (subject as ZuzuClass).prototype : subject;
  return (holder as Record<symbol, boolean> | undefined)?.[mark] === true;
}
