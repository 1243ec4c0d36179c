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
  /** The tally of each item. Many a Bag is only looped over, so items are not tallied until one is looked for. */
  #itemTallies: Tally[] = [];
  #deleted = 0;
  #tallies: Map<Value, Tally> | undefined;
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
    return this.#tallied().get(this.#find(value))?.present ?? 0;
  }

  has(value: Value): boolean {
    return this.count(value) > 0;
  }

  add(value: Value): this {
    this.#items.push(value ?? null);
    if (this.#tallies) this.#tally(value, this.#tallies);
    return this;
  }

  /** Deletes the earliest match. It leaves the list later, with others, so this takes constant time. */
  delete(value: Value): boolean {
    const tallies = this.#tallied();
    const member = this.#find(value);
    const tally = tallies.get(member);
    if (!tally) return false;
    tally.deleted++;
    if (--tally.present === 0) {
      tallies.delete(member);
      if (isStructural(member)) this.#index?.forget(member);
    }
    if (++this.#deleted > this.size) this.#compact();
    return true;
  }

  clear(): void {
    this.#items = [];
    this.#itemTallies = [];
    this.#deleted = 0;
    this.#tallies = undefined;
    this.#index = undefined;
  }

  toArray(): Value[] {
    if (this.#deleted > 0) this.#compact();
    return this.#items.slice();
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.toArray().values();
  }

  #tallied(): Map<Value, Tally> {
    if (this.#tallies) return this.#tallies;
    const tallies = (this.#tallies = new Map<Value, Tally>());
    for (const item of this.#items) this.#tally(item, tallies);
    return tallies;
  }

  #tally(value: Value, tallies: Map<Value, Tally>): void {
    const isFiled = typeof value === "object" && isStructural(value);
    const member = isFiled ? (this.#index ??= new MemberIndex()).admit(value) : (value ?? null);
    let tally = tallies.get(member);
    if (!tally) tallies.set(member, (tally = { present: 0, deleted: 0 }));
    tally.present++;
    this.#itemTallies.push(tally);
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
