import { isStructural } from "../values/equality.js";
import type { Value } from "../values/value.js";
import { MemberIndex } from "./member-index.js";

/** What a Bag knows of one value and those equal to it. */
interface Tally {
  present: number;
  /** How many of the earliest ones have been deleted, but are still in the list. */
  deleted: number;
}

/** Values with repeats, in the order that they were added. */
export class Bag {
  #items: Value[] = [];
  /** The tally of each item. */
  #itemTallies: Tally[] = [];
  #deleted = 0;
  readonly #tallies = new Map<Value, Tally>();
  #index: MemberIndex | undefined;

  constructor(values: Iterable<Value> = []) {
    for (const value of values) this.add(value);
  }

  get $$kind(): "Bag" {
    return "Bag";
  }

  get size(): number {
    return this.#items.length - this.#deleted;
  }

  count(value: Value): number {
    return this.#tallies.get(this.#find(value))?.present ?? 0;
  }

  has(value: Value): boolean {
    return this.count(value) > 0;
  }

  add(value: Value): this {
    const isFiled = typeof value === "object" && isStructural(value);
    const member = isFiled ? (this.#index ??= new MemberIndex()).admit(value) : (value ?? null);
    let tally = this.#tallies.get(member);
    if (!tally) this.#tallies.set(member, (tally = { present: 0, deleted: 0 }));
    tally.present++;
    this.#items.push(value ?? null);
    this.#itemTallies.push(tally);
    return this;
  }

  /** Deletes the earliest match. It leaves the list later, with others, so this takes constant time. */
  delete(value: Value): boolean {
    const member = this.#find(value);
    const tally = this.#tallies.get(member);
    if (!tally) return false;
    tally.deleted++;
    if (--tally.present === 0) {
      this.#tallies.delete(member);
      if (isStructural(member)) this.#index?.forget(member);
    }
    if (++this.#deleted > this.size) this.#compact();
    return true;
  }

  clear(): void {
    this.#items = [];
    this.#itemTallies = [];
    this.#deleted = 0;
    this.#tallies.clear();
    this.#index = undefined;
  }

  toArray(): Value[] {
    if (this.#deleted > 0) this.#compact();
    return this.#items.slice();
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.toArray().values();
  }

  #find(value: Value): Value {
    return this.#index && isStructural(value) ? this.#index.find(value) : (value ?? null);
  }

  #compact(): void {
    let kept = 0;
    this.#itemTallies.forEach((tally, position) => {
      if (tally.deleted > 0) {
        tally.deleted--;
      } else {
        this.#items[kept] = this.#items[position];
        this.#itemTallies[kept++] = tally;
      }
    });
    this.#items.length = this.#itemTallies.length = kept;
    this.#deleted = 0;
  }
}
