/** A weak reference to a value that has no count is left to JavaScript's collector. */
import type { Value } from "../values/value.js";

/** What a weak variable holds in place of such a value. */
export class LooseReference {
  readonly #target: WeakRef<object>;

  constructor(target: object) {
    this.#target = new WeakRef(target);
  }

  get value(): Value {
    return this.#target.deref() ?? null;
  }
}

/** Reads a weak variable. */
export function dereference(held: Value): Value {
  return held instanceof LooseReference ? held.value : held;
}

/** Makes a property weak, until it is next written. */
export function holdLoosely(container: object, property: string, target: object): void {
  if (Object.getOwnPropertyDescriptor(container, property)?.value !== target) return;
  Object.defineProperty(container, property, accessorsFor(property, new LooseReference(target)));
}

/** Apart from its caller, so that the accessors cannot capture the target. */
function accessorsFor(property: string, reference: LooseReference): PropertyDescriptor {
  return {
    get: () => reference.value,
    set(this: object, value: Value) {
      Object.defineProperty(this, property, { value, writable: true });
    },
  };
}
