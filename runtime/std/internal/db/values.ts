/** Values on their way into SQLite and out of it. */
import {
  BinaryString,
  describe,
  entriesOf,
  failure,
  isKeyed,
  isKind,
  type Keyed,
  numberOrUndefined,
  textOrUndefined,
  typeError,
  type Value,
} from "../../../core.js";
import { hexOf } from "../bytes.js";
import type { Placeholders } from "./placeholders.js";

export type SqlValue = null | number | bigint | string | Uint8Array;

/** The driver takes the named values in an object, and then the others. */
export type Bindings = (SqlValue | Record<string, SqlValue>)[];

function toSql(value: Value): SqlValue {
  if (value == null) return null;
  // A whole Number bound as a float would reach a text column as "1.0".
  if (typeof value === "number") return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof value === "boolean") return BigInt(value);
  if (isKind(value, "BinaryString")) return value.bytes;
  const text = textOrUndefined(value);
  if (text === undefined) throw typeError(`${describe(value)} is not an SQL value`);
  if (text.includes("\0")) throw failure("SQL text cannot hold a NUL; use a BinaryString");
  return text;
}

/** `values` are in the placeholders' order, or are one Dict that has a value for each name. */
export function bindingsFor({ count, named }: Placeholders, values: readonly Value[]): Bindings {
  const [first] = values;
  const ordered = named.size > 0 && values.length === 1 && isKeyed(first) ? inOrder(named, first) : values;
  if (ordered.length !== count) {
    throw failure(`expected ${count} bound value${count === 1 ? "" : "s"}, got ${ordered.length}`);
  }
  const bound = ordered.map(toSql);
  if (named.size === 0) return bound;
  const positions = new Set(named.values());
  const byName = Object.fromEntries([...named].map(([name, position]) => [name, bound[position] ?? null]));
  return [byName, ...bound.filter((_, position) => !positions.has(position))];
}

function inOrder(named: Placeholders["named"], values: Keyed): Value[] {
  const given = new Map(entriesOf(values));
  return [...named.keys()].map((name) => {
    const value = given.has(name) ? given.get(name) : given.get(name.slice(1));
    if (value === undefined) throw failure(`there is no value for ${name}`);
    return value;
  });
}

/** An integer that a Number would round arrives as its digits. */
export function fromSql(value: SqlValue): Value {
  if (typeof value !== "bigint") return value instanceof Uint8Array ? new BinaryString(value) : value;
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** As `fromSql`, but text in a numeric or Boolean column becomes the Number that it spells. */
export function typedFromSql(value: SqlValue, declaredType: string | null): Value {
  if (typeof value !== "string" || !/int|real|floa|doub|num|dec|bool/i.test(declaredType ?? "")) {
    return fromSql(value);
  }
  const isBoolean = /bool/i.test(declaredType ?? "");
  if (isBoolean && /^(t|true|y|yes|on)$/i.test(value)) return 1;
  if (isBoolean && /^(f|false|n|no|off)$/i.test(value)) return 0;
  return numberOrUndefined(value) ?? value;
}

export function storageClassOf(value: SqlValue | undefined): string {
  if (value == null) return "UNKNOWN";
  if (typeof value === "object") return "BLOB";
  return typeof value === "string" ? "TEXT" : typeof value === "bigint" ? "INTEGER" : "REAL";
}

export function sqlLiteral(value: Value): string {
  const bound = toSql(value);
  if (typeof bound === "string") return `'${bound.replaceAll("'", "''")}'`;
  if (bound instanceof Uint8Array) return `X'${hexOf(bound)}'`;
  return typeof bound === "bigint" || Number.isFinite(bound) ? String(bound) : "NULL";
}
