import {
  defineClass,
  failure,
  type Fields,
  Instance,
  toNumber,
  type Value,
  type ZuzuFunction,
} from "../../core.js";

/** When it is full, it forgets the entry that was used longest ago. */
export class Cache extends Instance {
  static {
    defineClass(this, {
      name: "Cache",
      fields: { capacity: { type: "Number" } },
      methods: {
        __build__: [],
        get: ["String", "Function?"],
        peek: ["String", "Any?"],
        set: ["String", "Any"],
        has: ["String"],
        size: [],
        capacity: [],
        empty: [],
      },
    });
  }

  $capacity: number;
  /** From the least recently used to the most. */
  readonly #entries = new Map<string, Value>();

  constructor({ capacity = 128 }: Fields = {}, isUnfinished = false) {
    super();
    this.$capacity = toNumber(capacity);
    if (!isUnfinished) this.__build__();
  }

  __build__(): void {
    if (!(this.$capacity > 0)) throw failure("Cache capacity must be greater than zero");
  }

  get(key: string, producer?: ZuzuFunction): Value {
    if (this.#entries.has(key)) return this.#store(key, this.#entries.get(key));
    if (!producer) throw failure(`Cache.get expects a producer Function, as '${key}' is not cached`);
    return this.set(key, producer(key));
  }

  peek(key: string, fallback: Value): Value {
    return this.#entries.has(key) ? this.#entries.get(key) : fallback;
  }

  set(key: string, value: Value): Value {
    return this.#store(key, value);
  }

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  size(): number {
    return this.#entries.size;
  }

  capacity(): number {
    return this.$capacity;
  }

  empty(): this {
    this.#entries.clear();
    return this;
  }

  #store(key: string, value: Value): Value {
    this.#entries.delete(key);
    this.#entries.set(key, value);
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= this.$capacity) break;
      this.#entries.delete(oldest);
    }
    return value;
  }
}
