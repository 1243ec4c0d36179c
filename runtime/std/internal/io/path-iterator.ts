import {
  defineClass,
  type Fields,
  Instance,
  iteratorOver,
  type Value,
  type ZuzuFunction,
} from "../../../core.js";

/** Gives a folder's Paths one at a time, to `next` or to `for`. */
export class PathIterator extends Instance {
  static {
    defineClass(this, { name: "PathIterator", methods: { next: [], to_Iterator: [] } });
  }

  readonly #paths: IterableIterator<Value>;

  constructor({ $$paths = [].values() }: Fields = {}) {
    super();
    this.#paths = $$paths as IterableIterator<Value>;
  }

  next(): Value {
    const step = this.#paths.next();
    return step.done ? null : step.value;
  }

  to_Iterator(): ZuzuFunction {
    return iteratorOver(this.#paths);
  }
}
