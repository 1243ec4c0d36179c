/** Which functions can be handed a counted value: those that count, and those that only borrow. */
import { Instance, lineageOf, type ZuzuClass } from "../objects/instance.js";
import type { Value } from "../values/value.js";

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

let verdicts: WeakMap<ZuzuClass, boolean> | undefined;

/** The runtime calls methods such as `to_String` unasked, so an instance is counted only if every method counts. */
export function isCountingClass(target: ZuzuClass): boolean {
  let verdict = (verdicts ??= new WeakMap()).get(target);
  if (verdict === undefined) {
    verdict = lineageOf(target).every(
      (link) =>
        link === (Instance as ZuzuClass) ||
        (!link.$class.isBuiltIn && ownMethods(link.prototype).every(isCounting)),
    );
    verdicts.set(target, verdict);
  }
  return verdict;
}
