/** Taken items are dropped in bulk, once there are this many and they fill half of the array. */
const LEAST_TO_DROP = 1024;

/** First in, first out, in constant amortised time. `Array.shift` copies a long array on every call. */
export class Queue<T> {
  #items: (T | undefined)[];
  #start = 0;

  /** It takes over `items`. */
  constructor(items: T[] = []) {
    this.#items = items;
  }

  get length(): number {
    return this.#items.length - this.#start;
  }

  get first(): T | undefined {
    return this.#items[this.#start];
  }

  push(item: T): void {
    this.#items.push(item);
  }

  pop(): T | undefined {
    return this.length === 0 ? undefined : this.#items.pop();
  }

  shift(): T | undefined {
    if (this.length === 0) return undefined;
    const item = this.#items[this.#start];
    this.#items[this.#start++] = undefined;
    if (this.#start >= LEAST_TO_DROP && this.#start >= this.length) {
      this.#items = this.#items.slice(this.#start);
      this.#start = 0;
    }
    return item;
  }
}
