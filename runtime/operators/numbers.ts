import { numberOrUndefined, toNumber } from "../values/coercion.js";
import { equal } from "../values/equality.js";
import type { Value } from "../values/value.js";

/** `=`: as Numbers if both can be, and otherwise as `==` does. */
export function numberEqual(left: Value, right: Value): boolean {
  return typeof left === "number" && typeof right === "number" ? left === right : coercedEqual(left, right);
}

function coercedEqual(left: Value, right: Value): boolean {
  const first = numberOrUndefined(left);
  const second = first === undefined ? undefined : numberOrUndefined(right);
  return second === undefined ? equal(left, right) : first === second;
}

export function compareNumbers(left: number, right: number): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Halves go away from zero, where `Math.round` takes them up. */
export function round(number: number): number {
  return number < 0 ? -Math.round(-number) : Math.round(number);
}

export function divides(divisor: Value, dividend: Value): boolean {
  return notDivides(divisor, dividend) === 0;
}

/** `∤` gives the remainder, which is truthy just when `divisor` does not divide `dividend`. */
export function notDivides(divisor: Value, dividend: Value): number {
  const by = toNumber(divisor);
  return toNumber(dividend) % by;
}
