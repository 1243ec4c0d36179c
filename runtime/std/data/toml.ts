import { parse, TomlDate, TomlError } from "smol-toml";
import { dictOf, truthy, type Value } from "../../core.js";
import { withoutMark } from "../internal/data/charsets.js";
import { defineCodec, TextCodec } from "../internal/data/codec.js";
import { malformed } from "../internal/data/errors.js";
import { type Plain, plainTable, type Table } from "../internal/data/plain.js";

export class TOML extends TextCodec {
  static {
    defineCodec(this, "TOML");
  }

  /** The library's writer is not used: it has one layout, and not the one that 0.7.1 writes. */
  encode(value: Value): string {
    return sections(plainTable(value, "TOML"), "", truthy(this.$pretty) ? ", " : ",").join("\n\n");
  }

  decode(text: string): Value {
    try {
      // The library would keep a CRLF inside a string of several lines.
      return adopt(parse(withoutMark(text).replaceAll("\r\n", "\n")));
    } catch (error) {
      if (!(error instanceof TomlError)) throw error;
      throw malformed("TOML", error.message.replace(/^Invalid TOML document: |\n.*/gs, ""), error);
    }
  }
}

/** Dates and times become their text. */
function adopt(value: Value): Value {
  if (value instanceof TomlDate) return value.toISOString().replace(".000", "");
  if (Array.isArray(value)) return value.map(adopt);
  if (typeof value !== "object" || value === null) return value;
  return dictOf(Object.entries(value).map(([key, item]) => [key, adopt(item as Value)]));
}

/** The text of a table, and then that of each table inside it. */
function sections(table: Table, name: string, comma: string): string[] {
  const lines = name === "" ? [] : [`[${name}]`];
  const inner: string[][] = [];
  for (const [key, value] of table) {
    if (value instanceof Map) inner.push(sections(value, `${name && `${name}.`}${keyText(key)}`, comma));
    else lines.push(assignment(key, value, comma));
  }
  return (lines.length > 0 ? [lines.join("\n")] : []).concat(inner.flat());
}

function assignment(key: string, value: Plain, comma: string): string {
  return `${keyText(key)} = ${valueText(value, comma)}`;
}

function keyText(key: string): string {
  return /^[\w-]+$/.test(key) ? key : quoted(key);
}

function valueText(value: Plain, comma: string): string {
  if (typeof value === "string") return quoted(value);
  if (typeof value === "number") return numberText(value);
  if (Array.isArray(value)) return `[${value.map((item) => valueText(item, comma)).join(comma)}]`;
  if (value instanceof Map)
    return `{${Array.from(value, ([key, item]) => assignment(key, item, comma)).join(comma)}}`;
  return String(value);
}

/** TOML's escapes are JSON's, but it also forbids a bare DEL. */
function quoted(text: string): string {
  return JSON.stringify(text).replaceAll("\x7f", "\\u007f");
}

function numberText(number: number): string {
  if (Number.isNaN(number)) return "nan";
  if (!Number.isFinite(number)) return number > 0 ? "inf" : "-inf";
  // An integer in TOML must be exact, so a larger one is written as a float.
  return Math.abs(number) > Number.MAX_SAFE_INTEGER ? number.toExponential() : String(number);
}
