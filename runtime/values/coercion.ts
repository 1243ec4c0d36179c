import { typeError } from "../errors/exceptions.js";
import { Instance } from "../objects/instance.js";
import { findMethod } from "../objects/methods.js";
import { countOf } from "../operators/counting.js";
import { describe, type Dict, isCollection, isDict, isKind, unwrapped, type Value } from "./value.js";

// Compiled code guards its operands with the next three. They are tiny so that V8 always inlines them.

export function toNumber(value: Value): number {
  return typeof value === "number" ? value : coerceToNumber(value);
}

export function toText(value: Value): string {
  return typeof value === "string" ? value : coerceToText(value);
}

export function truthy(value: Value): boolean {
  return value === true || (value !== false && isTruthyOther(value));
}

function isTruthyOther(value: Value): boolean {
  if (value == null) return false;
  // NaN is true.
  return typeof value === "object"
    ? isTruthyObject(value)
    : typeof value === "number"
      ? value !== 0
      : !!value;
}

/** A position or a count: a Number without its fraction. */
export function toInteger(value: Value): number {
  return Math.trunc(toNumber(value)) || 0;
}

function coerceToNumber(value: Value): number {
  const number = numberOrUndefined(value);
  if (number !== undefined) return number;
  const shown =
    typeof value === "string" ? `the String ${JSON.stringify(value.slice(0, 60))}` : describe(value);
  throw typeError(`Cannot coerce ${shown} to a Number`);
}

export function numberOrUndefined(value: Value): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value === "string") return parseNumber(value);
  if (value == null || typeof value === "boolean" || typeof value === "bigint") return Number(value ?? 0);
  const convert = isKind(value, "Object") && findMethod(value, "to_Number");
  return convert ? toNumber(convert.call(value)) : undefined;
}

function parseNumber(text: string): number | undefined {
  const whole = +text | 0;
  if (whole > 0 && `${whole}` === text) return whole;
  const trimmed = text.trim();
  if (/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(trimmed)) return Number(trimmed);
  const radix = /^([+-]?)(0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.exec(trimmed);
  return radix ? (radix[1] === "-" ? -1 : 1) * Number(radix[2]) : undefined;
}

function coerceToText(value: Value): string {
  const text = textOrUndefined(value);
  if (text === undefined) throw typeError(`Cannot coerce ${describe(value)} to a String`);
  return text;
}

export function textOrUndefined(value: Value): string | undefined {
  if (typeof value === "string") return value;
  if (typeof value === "number") return numberText(value);
  if (value == null) return "";
  if (typeof value === "boolean") return value ? "true" : "false";
  if (isKind(value, "Regexp")) return value.source;
  if (isKind(value, "Foreign"))
    return value.toString === Object.prototype.toString ? undefined : String(value);
  const convert = isKind(value, "Object") && findMethod(value, "to_String");
  return convert ? toText(convert.call(value)) : undefined;
}

export function numberText(number: number): string {
  return (number | 0) === number ? `${number}` : fractionalText(number);
}

function fractionalText(number: number): string {
  if (Math.abs(number) === Infinity) return number > 0 ? "Inf" : "-Inf";
  const text = `${number}`;
  const exponentAt = text.indexOf("e-");
  if (exponentAt < 0) return text;
  const zeros = "0".repeat(Number(text.slice(exponentAt + 2)) - 1);
  return `${number < 0 ? "-" : ""}0.${zeros}${text.slice(0, exponentAt).replace(/\D/g, "")}`;
}

function isTruthyObject(value: object): boolean {
  if (Array.isArray(value)) return value.length > 0;
  if (
    value instanceof Instance &&
    (value as unknown as Dict).to_Boolean === undefined &&
    value.$$contents === undefined
  )
    return true;
  if (isDict(value)) {
    for (const key in value) if (Object.hasOwn(value, key)) return true;
    return false;
  }
  const convert = isKind(value, "Object") && findMethod(value, "to_Boolean");
  if (convert) return truthy(convert.call(value));
  const contents = unwrapped(value);
  return isCollection(contents) || isKind(contents, "BinaryString") ? countOf(contents) > 0 : true;
}
