import { defineClass, failure, Instance, isKind, iterate, toNumber, type Value } from "../core.js";

const native = globalThis.Math;

export const π = native.PI;
export const pi = π;

/** Combines the numbers given, and the items of any Array, Set or Bag among them. Null if there are none. */
function fold(values: readonly Value[], combine: (left: number, right: number) => number): number | null {
  let result: number | null = null;
  for (const value of values) {
    const number =
      typeof value === "object" && isList(value)
        ? fold([...iterate(value)].map(toNumber), combine)
        : toNumber(value);
    if (number !== null) result = result === null ? number : combine(result, number);
  }
  return result;
}

function isList(value: Value): boolean {
  return Array.isArray(value) || isKind(value, "Set") || isKind(value, "Bag");
}

const BASES = {
  2: { name: "a binary", prefix: "0b", pattern: /^([+-]?)(?:0b)?([01]+)$/i },
  8: { name: "an octal", prefix: "0o", pattern: /^([+-]?)(?:0o)?([0-7]+)$/i },
  10: { name: "a decimal", prefix: "", pattern: /^([+-]?)(\d+)$/ },
  16: { name: "a hexadecimal", prefix: "0x", pattern: /^([+-]?)(?:0x)?([\da-f]+)$/i },
};

type Base = keyof typeof BASES;

/** Rewrites an integer of any size in another base. */
function rebase(text: string, from: Base, to: Base): string {
  const { name, prefix, pattern } = BASES[from];
  const [, sign, digits] = pattern.exec(text.trim()) ?? [];
  if (digits === undefined) throw failure(`"${text}" is not ${name} integer`);
  const size = BigInt(prefix + digits);
  return (sign === "-" ? -size : size).toString(to);
}

export class Math extends Instance {
  static sin = native.sin;
  static cos = native.cos;
  static tan = native.tan;
  static cosec = (x: number): number => 1 / native.sin(x);
  static sec = (x: number): number => 1 / native.cos(x);
  static cotan = (x: number): number => 1 / native.tan(x);
  static asin = native.asin;
  static acos = native.acos;
  static atan = native.atan;
  static acosec = (x: number): number => native.asin(1 / x);
  static asec = (x: number): number => native.acos(1 / x);
  static acotan = (x: number): number => native.atan(1 / x);
  static sinh = native.sinh;
  static cosh = native.cosh;
  static tanh = native.tanh;
  static cosech = (x: number): number => 1 / native.sinh(x);
  static sech = (x: number): number => 1 / native.cosh(x);
  static cotanh = (x: number): number => 1 / native.tanh(x);
  static asinh = native.asinh;
  static acosh = native.acosh;
  static atanh = native.atanh;
  static acosech = (x: number): number => native.asinh(1 / x);
  static asech = (x: number): number => native.acosh(1 / x);
  static acotanh = (x: number): number => native.atanh(1 / x);
  static exp = native.exp;
  static log = native.log;
  static log10 = native.log10;
  static deg2rad = (x: number): number => (x * π) / 180;
  static rad2deg = (x: number): number => (x * 180) / π;

  static atan2 = native.atan2;
  static pi = (): number => π;
  static pow = (base: number, exponent: number): number => base ** exponent;
  static clamp = (x: number, least: number, most: number): number => native.min(native.max(x, least), most);
  /** From 0 up to, but not including, `limit`. */
  static rand = (limit = 1): number => native.random() * limit;
  static min = (values: Value[]): number | null => fold(values, native.min);
  static max = (values: Value[]): number | null => fold(values, native.max);
  static sum = (values: Value[]): number => fold(values, (total, number) => total + number) ?? 0;
  static hypot = (values: Value[]): number => native.abs(fold(values, native.hypot) ?? 0);

  static hex2dec = (text: string): string => rebase(text, 16, 10);
  static hex2oct = (text: string): string => rebase(text, 16, 8);
  static hex2bin = (text: string): string => rebase(text, 16, 2);
  static dec2hex = (text: string): string => rebase(text, 10, 16);
  static dec2oct = (text: string): string => rebase(text, 10, 8);
  static dec2bin = (text: string): string => rebase(text, 10, 2);
  static oct2hex = (text: string): string => rebase(text, 8, 16);
  static oct2dec = (text: string): string => rebase(text, 8, 10);
  static oct2bin = (text: string): string => rebase(text, 8, 2);
  static bin2hex = (text: string): string => rebase(text, 2, 16);
  static bin2dec = (text: string): string => rebase(text, 2, 10);
  static bin2oct = (text: string): string => rebase(text, 2, 8);

  static {
    defineClass(this, {
      name: "Math",
      statics: {
        sin: ["Number"],
        cos: ["Number"],
        tan: ["Number"],
        cosec: ["Number"],
        sec: ["Number"],
        cotan: ["Number"],
        asin: ["Number"],
        acos: ["Number"],
        atan: ["Number"],
        acosec: ["Number"],
        asec: ["Number"],
        acotan: ["Number"],
        sinh: ["Number"],
        cosh: ["Number"],
        tanh: ["Number"],
        cosech: ["Number"],
        sech: ["Number"],
        cotanh: ["Number"],
        asinh: ["Number"],
        acosh: ["Number"],
        atanh: ["Number"],
        acosech: ["Number"],
        asech: ["Number"],
        acotanh: ["Number"],
        exp: ["Number"],
        log: ["Number"],
        log10: ["Number"],
        deg2rad: ["Number"],
        rad2deg: ["Number"],
        atan2: ["Number", "Number"],
        pi: [],
        pow: ["Number", "Number"],
        clamp: ["Number", "Number", "Number"],
        rand: ["Number?"],
        min: ["...Any"],
        max: ["...Any"],
        sum: ["...Any"],
        hypot: ["...Any"],
        hex2dec: ["String"],
        hex2oct: ["String"],
        hex2bin: ["String"],
        dec2hex: ["String"],
        dec2oct: ["String"],
        dec2bin: ["String"],
        oct2hex: ["String"],
        oct2dec: ["String"],
        oct2bin: ["String"],
        bin2hex: ["String"],
        bin2dec: ["String"],
        bin2oct: ["String"],
      },
    });
  }
}
