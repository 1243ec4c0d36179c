/** Decimal arithmetic that is exact wherever the result has an end. */
import { Decimal } from "decimal.js";
import { failure } from "../../core.js";

/** How many significant digits an inexact result has, beyond those of its whole part. */
const PRECISION = 40;

/** Past this a result would take minutes, or all the memory. */
const MOST_DIGITS = 10_000_000;

export const Exact = /* @__PURE__ */ Decimal.clone({ precision: 1e9, rounding: Decimal.ROUND_HALF_UP });

export function requireHoldable(digits: number): void {
  if (digits > MOST_DIGITS) throw failure("The BigNum would have more than ten million digits");
}

export function bigIntOf(whole: Decimal): bigint {
  return BigInt(whole.toFixed());
}

/** Computes with `extraDigits` more than the usual precision. */
function rounded(value: Decimal, extraDigits: number, compute: (value: Decimal) => Decimal): Decimal {
  const Rounded = Exact.clone({ precision: PRECISION + Math.max(Math.floor(extraDigits), 0) });
  try {
    return new Exact(compute(new Rounded(value)));
  } catch {
    // The library knows pi and ln 10 to about a thousand places.
    throw failure("The BigNum has too many digits for this operation");
  }
}

function requireDivisor(divisor: Decimal): void {
  if (divisor.isZero()) throw failure("Division by zero");
}

export function quotient(dividend: Decimal, divisor: Decimal): Decimal {
  requireDivisor(divisor);
  // Each digit of a divisor adds fewer than four to a quotient that ends.
  const generous = rounded(dividend, dividend.sd() + 4 * divisor.sd(), (value) => value.div(divisor));
  if (generous.times(divisor).eq(dividend)) return generous;
  return rounded(dividend, generous.e, (value) => value.div(divisor));
}

/** It has the sign of the dividend, as that of `mod` has. */
export function remainder(dividend: Decimal, divisor: Decimal): Decimal {
  requireDivisor(divisor);
  return dividend.mod(divisor);
}

export function power(base: Decimal, exponent: Decimal): Decimal {
  if (base.isZero()) {
    if (exponent.lt(0)) requireDivisor(base);
    return new Exact(exponent.isZero() ? 1 : 0);
  }
  const logarithm = base.e + Math.log10(base.abs().times(`1e${-base.e}`).toNumber());
  if (!exponent.isInteger()) {
    if (base.isNegative()) throw failure("A negative BigNum has no fractional power");
    requireHoldable(Math.abs(logarithm * exponent.toNumber()));
    return rounded(base, logarithm * exponent.toNumber(), (value) => value.pow(exponent));
  }
  const times = exponent.abs();
  const places = base.decimalPlaces();
  requireHoldable(Math.max(logarithm + places, places) * times.toNumber());
  const digits = bigIntOf(base.times(`1e${places}`)) ** bigIntOf(times);
  const result = new Exact(`${digits}e-${times.times(places).toFixed()}`);
  return exponent.isNegative() ? quotient(new Exact(1), result) : result;
}

export function squareRoot(square: Decimal): Decimal {
  if (square.lt(0)) throw failure("A negative BigNum has no square root");
  const generous = rounded(square, square.sd() / 2, (value) => value.sqrt());
  if (generous.times(generous).eq(square)) return generous;
  return rounded(square, generous.e, (value) => value.sqrt());
}

export function trigonometric(name: "sin" | "cos" | "tan", angle: Decimal): Decimal {
  return rounded(angle, 0, (value) => value[name]());
}
