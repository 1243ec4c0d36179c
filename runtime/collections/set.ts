import { isStructural } from "../values/equality.js";
import type { Value } from "../values/value.js";
import { MemberIndex } from "./member-index.js";

/** Values that are distinct by `==`, in the order that they were added. */
export class ZuzuSet {
  readonly #members = new Set<Value>();
  #index: MemberIndex | undefined;

  constructor(values: Iterable<Value> = []) {
    for (const value of values) this.add(value);
  }

  get $$kind(): "Set" {
    return "Set";
  }

  get size(): number {
    return this.#members.size;
  }

  has(value: Value): boolean {
    return this.#members.has(this.#find(value));
  }

  add(value: Value): this {
    const isFiled = typeof value === "object" && isStructural(value);
    this.#members.add(isFiled ? (this.#index ??= new MemberIndex()).admit(value) : (value ?? null));
    return this;
  }

  delete(value: Value): boolean {
    const member = this.#find(value);
    if (this.#index && isStructural(member)) this.#index.forget(member);
    return this.#members.delete(member);
  }

  clear(): void {
    this.#members.clear();
    this.#index = undefined;
  }

  union(other: Iterable<Value>): ZuzuSet {
    const result = new ZuzuSet();
    for (const member of this.#members) result.add(member);
    for (const member of other) result.add(member);
    return result;
  }

  intersection(other: ZuzuSet): ZuzuSet {
    return this.#select(other, true);
  }

  difference(other: ZuzuSet): ZuzuSet {
    return this.#select(other, false);
  }

  isSubsetOf(other: ZuzuSet): boolean {
    for (const member of this.#members) if (!other.has(member)) return false;
    return true;
  }

  toArray(): Value[] {
    return [...this.#members];
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.#members.values();
  }

  #find(value: Value): Value {
    return this.#index && isStructural(value) ? this.#index.find(value) : (value ?? null);
  }

  #select(other: ZuzuSet, isShared: boolean): ZuzuSet {
    const result = new ZuzuSet();
    for (const member of this.#members) if (other.has(member) === isShared) result.add(member);
    return result;
  }
}
