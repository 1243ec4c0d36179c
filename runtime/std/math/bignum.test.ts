import fc from "fast-check";
import { expect, test } from "vitest";
import { BigNum } from "./bignum.js";

const whole = fc.bigInt({ min: -(10n ** 90n), max: 10n ** 90n });

test("whole numbers agree with BigInt", () => {
  const check = (a, b, exponent) => {
    const [x, y] = [a, b].map((number) => BigNum.from_dec(String(number)));
    const found = [x.badd(y), x.bsub(y), x.bmul(y), x.bmod(y), x.bpow(exponent), x.bmul(y).bdiv(y)];
    const expected = [a + b, a - b, a * b, a % b, a ** BigInt(exponent), a];
    expect(found.map((number) => number.to_dec())).toEqual(expected.map(String));
    expect(BigNum.from_hex(x.to_hex()).beq(x) && x.bmul(x).bsqrt().beq(x.babs())).toBe(true);
  };
  const divisor = whole.filter((number) => number !== 0n);
  fc.assert(fc.property(whole, divisor, fc.nat(5), check), { seed: 1 });
});
