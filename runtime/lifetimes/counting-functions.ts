/** Which functions can be handed a counted value: those that count, and those that only borrow. */
import { layoutOf } from "../objects/fields.js";
import { Instance, lineageOf, type ZuzuClass } from "../objects/instance.js";
import { findMethod } from "../objects/methods.js";
import type { Value, ZuzuFunction } from "../values/value.js";

/** Another copy of the runtime has counts of its own, and another mark. */
const MARK = {};

/**
 * A standard function may be marked too, if it only borrows its receiver and arguments: it keeps no part of
 * them, changes none, and puts none in its result.
 */
export function counting<F extends object>(target: F): F {
  return Object.assign(target, { $$counts: MARK });
}

export function isCounting(callee: Value): boolean {
  return typeof callee === "function" && (callee as { $$counts?: object }).$$counts === MARK;
}

function ownMethods(holder: object): object[] {
  return Object.entries(Object.getOwnPropertyDescriptors(holder))
    .filter(([name, { value }]) => name !== "constructor" && typeof value === "function")
    .map(([, { value }]) => value as object);
}

export function countingMethods(owner: { readonly prototype: object }): void {
  [owner, owner.prototype].flatMap(ownMethods).forEach(counting);
}

/** What it takes to make a counted instance of a class. */
export interface CountingClass {
  readonly slots: readonly { readonly name: string; readonly property: string; readonly isWeak: boolean }[];
  readonly build: ZuzuFunction | undefined;
  readonly isDemolished: boolean;
}

let countingClasses: WeakMap<ZuzuClass, CountingClass | null> | undefined;

/** The runtime calls methods such as `to_String` unasked, so an instance is counted only if every method counts. */
export function countingClass(target: ZuzuClass): CountingClass | null {
  let found = (countingClasses ??= new WeakMap()).get(target);
  if (found === undefined) {
    const counts = (link: ZuzuClass): boolean =>
      link === (Instance as ZuzuClass) ||
      (!link.$class.isBuiltIn && ownMethods(link.prototype).every(isCounting));
    found = lineageOf(target).every(counts)
      ? {
          slots: Array.from(layoutOf(target).slots, ([name, { property, isWeak = false }]) => ({
            name,
            property,
            isWeak,
          })),
          build: findMethod(target.prototype, "__build__"),
          isDemolished: findMethod(target.prototype, "__demolish__") !== undefined,
        }
      : null;
    countingClasses.set(target, found);
  }
  return found;
}
