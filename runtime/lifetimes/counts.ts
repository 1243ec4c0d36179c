/**
 * Reference counts, which only the modules that use `__demolish__` or weak references keep.
 *
 * A value has a count if such a module made it and no other code can reach it. Before other code can, the value
 * is pinned: it loses its count for good, and so does all that it holds. So a value without a count never holds
 * one that has, and a count that reaches zero is right.
 */
import { Instance } from "../objects/instance.js";
import type { Value } from "../values/value.js";
import { itemsOf, type Tally, withItem } from "./tally.js";

/** The references to one value, and those that it holds. */
export class Count {
  references = 0;
  /** True once it is pinned or dead. */
  isOver = false;
  /** False for as long as it has only been a temporary. */
  hasBeenStored = false;
  owned: Tally<Count> | undefined;
  /** What it holds weakly, and what holds it weakly. */
  watched: Tally<Count> | undefined;
  watchers: Tally<Count> | undefined;

  constructor(readonly value: object) {}

  own(other: Count | undefined): void {
    if (!other) return;
    other.references++;
    other.hasBeenStored = true;
    this.owned = withItem(this.owned, other);
  }

  watch(other: Count): void {
    this.watched = withItem(this.watched, other);
    other.watchers = withItem(other.watchers, this);
  }

  /** Notes that one of its references to `other` has gone. If in doubt it was a weak one, which is safe. */
  drop(other: Count | undefined): void {
    if (!other) return;
    if (this.watched?.remove(other)) other.watchers?.remove(this);
    else if (this.owned?.remove(other)) release(other);
  }

  /** Ends all of its weak references. */
  unwatchAll(): void {
    for (const target of itemsOf(this.watched)) target.watchers?.remove(this);
    this.watched = undefined;
  }

  /** Puts null in place of a weakly held value that has died. */
  forget(_dead: object): void {}

  /** Runs when the last reference goes. */
  finish(): void {}

  /** Whether code that reaches this value can reach what it holds. */
  get isOpen(): boolean {
    return false;
  }
}

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it lets a subclass put its field on any object
class Given {
  constructor(target: object) {
    return target;
  }
}

/** For all but instances. A private field is quicker than a WeakMap, and unseen by JSON and by JavaScript callers. */
class Stamp extends Given {
  readonly #count: Count;

  constructor(count: Count) {
    super(count.value);
    this.#count = count;
  }

  static read(value: object): Count | undefined {
    return #count in value ? value.#count : undefined;
  }
}

/** Starts counting a value that has just been made. */
export function stamp<C extends Count>(count: C): C {
  if (count.value instanceof Instance) count.value.$$count = count;
  else new Stamp(count);
  return count;
}

export function isStamped(value: object): boolean {
  return Stamp.read(value) !== undefined;
}

export function isReference(value: Value): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

export function countFor(value: Value): Count | undefined {
  settle();
  if (!isReference(value)) return undefined;
  const count = value instanceof Instance ? value.$$count : Stamp.read(value);
  return count?.isOver ? undefined : count;
}

/** Has the value live until the program ends. */
export function pinned<T extends Value>(value: T): T {
  const count = countFor(value);
  if (count) pin(count);
  return value;
}

export function pin(first: Count): void {
  const pending = [first];
  for (let count = pending.pop(); count; count = pending.pop()) {
    if (count.isOver) continue;
    count.isOver = true;
    count.watchers = undefined;
    if (count.value instanceof Instance) count.value.$$count = undefined;
    if (!count.isOpen) continue;
    for (const held of [count.owned, count.watched]) for (const other of itemsOf(held)) pending.push(other);
    count.owned = count.watched = undefined;
  }
}

export function release(count: Count): void {
  settle();
  if (--count.references === 0 && !count.isOver) bury(count);
}

/** A list and not recursion, as a chain of owners may be long. An owner goes before what it holds. */
function bury(first: Count): void {
  const dying = [first];
  for (const count of dying) {
    // The hook can use the value, and may even store it somewhere.
    count.references++;
    count.finish();
    settle();
    if (--count.references > 0 || count.isOver) continue;
    count.isOver = true;
    for (const watcher of itemsOf(count.watchers)) {
      watcher.watched?.remove(count);
      watcher.forget(count.value);
    }
    count.unwatchAll();
    for (const other of itemsOf(count.owned))
      if (--other.references === 0 && !other.isOver) dying.push(other);
    count.owned = count.watchers = undefined;
  }
}

/**
 * A function does not know whether its caller counts. So its result floats, with one reference: a caller that
 * counts claims it at once, and if anything else happens first, it is pinned.
 */
let floating: Count | undefined;

export function float(count: Count): void {
  settle();
  floating = count;
}

/** Takes over the reference to the result of a counting function. */
export function claim(result: Value): Count | undefined {
  const count = floating;
  if (count?.value !== result) return undefined;
  floating = undefined;
  return count;
}

export function settle(): void {
  const unclaimed = floating;
  if (!unclaimed) return;
  floating = undefined;
  pin(unclaimed);
}
