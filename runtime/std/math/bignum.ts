import type { Decimal } from "decimal.js";
import {
  defineClass,
  failure,
  type Fields,
  Instance,
  literalOf,
  toNumber,
  toText,
  type Value,
} from "../../core.js";
import {
  bigIntOf,
  Exact,
  power,
  quotient,
  remainder,
  requireHoldable,
  squareRoot,
  trigonometric,
} from "../internal/decimals.js";

function parseDecimal(text: string): Decimal {
  const parts = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?$/i.exec(text.trim());
  if (!parts) throw failure(`${literalOf(text.slice(0, 60))} is not a decimal number`);
  requireHoldable(Math.abs(Number(parts[1] ?? 0)));
  return new Exact(parts[0]);
}

/** A Number counts as the digits that it prints, so `0.1` is exactly a tenth. */
function operand(value: Value): Decimal {
  if (value instanceof BigNum) return decimalOf(value);
  return parseDecimal(typeof value === "string" ? value : toText(toNumber(value)));
}

let decimalOf: (number: BigNum) => Decimal;

function bigNum($$value: Decimal): BigNum {
  return new BigNum({ $$value });
}

/** An immutable decimal number of any size. */
export class BigNum extends Instance {
  static {
    decimalOf = (number) => number.#value;
    defineClass(this, {
      name: "BigNum",
      fromPositional: ([value]) => ({ $$value: operand(value) }),
      statics: { from_dec: ["String"], from_hex: ["String"] },
      methods: {
        is_int: [],
        bcmp: [operand],
        beq: [operand],
        bne: [operand],
        blt: [operand],
        ble: [operand],
        bgt: [operand],
        bge: [operand],
        babs: [],
        bneg: [],
        binv: [],
        bsin: [],
        bcos: [],
        btan: [],
        bsqrt: [],
        bround: [],
        bfloor: [],
        bceil: [],
        badd: [operand],
        bsub: [operand],
        bmul: [operand],
        bdiv: [operand],
        bmod: [operand],
        bpow: [operand],
        to_hex: [],
        to_dec: [],
        to_String: [],
        to_Number: [],
      },
    });
  }

  readonly #value: Decimal;

  constructor({ $$value }: Fields = {}) {
    super();
    this.#value = ($$value as Decimal | undefined) ?? new Exact(0);
  }

  static from_dec(text: string): BigNum {
    return bigNum(parseDecimal(text));
  }

  static from_hex(text: string): BigNum {
    const [, sign, digits] = /^([+-]?)(?:0x)?([\da-f]+)$/i.exec(text.trim()) ?? [];
    if (digits === undefined) throw failure(`${literalOf(text.slice(0, 60))} is not a hexadecimal integer`);
    return bigNum(new Exact(`${sign}${BigInt(`0x${digits}`)}`));
  }

  is_int(): boolean {
    return this.#value.isInteger();
  }

  bcmp(other: Decimal): number {
    return this.#value.cmp(other);
  }

  beq(other: Decimal): boolean {
    return this.#value.cmp(other) === 0;
  }

  bne(other: Decimal): boolean {
    return this.#value.cmp(other) !== 0;
  }

  blt(other: Decimal): boolean {
    return this.#value.cmp(other) < 0;
  }

  ble(other: Decimal): boolean {
    return this.#value.cmp(other) <= 0;
  }

  bgt(other: Decimal): boolean {
    return this.#value.cmp(other) > 0;
  }

  bge(other: Decimal): boolean {
    return this.#value.cmp(other) >= 0;
  }

  babs(): BigNum {
    return bigNum(this.#value.abs());
  }

  bneg(): BigNum {
    return bigNum(this.#value.neg());
  }

  binv(): BigNum {
    return bigNum(quotient(new Exact(1), this.#value));
  }

  bsin(): BigNum {
    return bigNum(trigonometric("sin", this.#value));
  }

  bcos(): BigNum {
    return bigNum(trigonometric("cos", this.#value));
  }

  btan(): BigNum {
    return bigNum(trigonometric("tan", this.#value));
  }

  bsqrt(): BigNum {
    return bigNum(squareRoot(this.#value));
  }

  bround(): BigNum {
    return bigNum(this.#value.round());
  }

  bfloor(): BigNum {
    return bigNum(this.#value.floor());
  }

  bceil(): BigNum {
    return bigNum(this.#value.ceil());
  }

  badd(other: Decimal): BigNum {
    return bigNum(this.#value.plus(other));
  }

  bsub(other: Decimal): BigNum {
    return bigNum(this.#value.minus(other));
  }

  bmul(other: Decimal): BigNum {
    return bigNum(this.#value.times(other));
  }

  bdiv(other: Decimal): BigNum {
    return bigNum(quotient(this.#value, other));
  }

  bmod(other: Decimal): BigNum {
    return bigNum(remainder(this.#value, other));
  }

  bpow(other: Decimal): BigNum {
    return bigNum(power(this.#value, other));
  }

  /** Drops any fraction. */
  to_hex(): string {
    return bigIntOf(this.#value.trunc()).toString(16).replace(/^-?/, "$&0x");
  }

  to_dec(): string {
    return this.#value.toFixed();
  }

  to_String(): string {
    return this.#value.toFixed();
  }

  to_Number(): number {
    return this.#value.toNumber() || 0;
  }
}
