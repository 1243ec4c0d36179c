import type { Value } from "../values/value.js";

export type Entry = readonly [key: string, value: Value];

/** Keys with values, in the order that they were added. A key may repeat, and a read gives its first value. */
export class PairList {
  #keys: string[] = [];
  #values: Value[] = [];

  constructor(entries?: Iterable<Entry>) {
    if (entries instanceof PairList) {
      this.#keys = entries.keys();
      this.#values = entries.values();
    } else if (entries) {
      for (const entry of entries) this.add(entry[0], entry[1]);
    }
  }

  /** It takes over the arrays. No value may be undefined. */
  static of(keys: string[], values: Value[]): PairList {
    const pairs = new PairList();
    pairs.#keys = keys;
    pairs.#values = values;
    return pairs;
  }

  get $$kind(): "PairList" {
    return "PairList";
  }

  get size(): number {
    return this.#keys.length;
  }

  has(key: string): boolean {
    return this.#keys.includes(key);
  }

  /** Gives undefined, and not null, for a key that is absent. */
  get(key: string): Value {
    const position = this.#keys.indexOf(key);
    return position < 0 ? undefined : this.#values[position];
  }

  getAll(key: string): Value[] {
    return this.#values.filter((_, position) => this.#keys[position] === key);
  }

  add(key: string, value: Value): this {
    this.#keys.push(key);
    this.#values.push(value ?? null);
    return this;
  }

  valueAt(position: number): Value {
    return this.#values[position];
  }

  /** Changes the value of the pair at `position`, which must exist. */
  replaceAt(position: number, value: Value): void {
    this.#values[position] = value ?? null;
  }

  deleteWhere(test: (key: string, value: Value) => boolean): void {
    const kept = this.entries().filter(([key, value]) => !test(key, value));
    this.#keys = kept.map(([key]) => key);
    this.#values = kept.map(([, value]) => value);
  }

  keys(): string[] {
    return this.#keys.slice();
  }

  values(): Value[] {
    return this.#values.slice();
  }

  entries(): Entry[] {
    return this.#keys.map((key, position) => [key, this.#values[position]]);
  }

  [Symbol.iterator](): Iterator<Entry> {
    return this.entries().values();
  }
}
