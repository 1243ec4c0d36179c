/** What the options say of each column: its name, and how its text becomes a value. */
import { asText, failure, readEntry, type Value } from "../../../core.js";
import type { Options } from "./options.js";

export function headerNames(fields: readonly string[], options: Options): string[] {
  const renames = options.byColumn("rename_headers");
  return fields.map((field) => {
    const trimmed = options.flag("trim_headers") ? field.trim() : field;
    const name = options.flag("lowercase_headers") ? trimmed.toLowerCase() : trimmed;
    return asText(readEntry(renames, name) ?? name);
  });
}

/** Applies `duplicate_headers`. `refuse` is given the cause, if the policy forbids a duplicate. */
export function withDuplicatesSettled(
  names: readonly string[],
  options: Options,
  refuse: (cause: string) => never,
): string[] {
  const policy = options.choice("duplicate_headers", ["overwrite", "suffix", "keep_first", "error"]);
  const taken = new Set(names);
  const seen = new Set<string>();
  return names.map((name) => {
    if (policy === "overwrite" || !seen.has(name)) {
      seen.add(name);
      return name;
    }
    if (policy === "error") refuse(`the header '${name}' is a duplicate`);
    const stem = policy === "suffix" ? `${name}_` : `${name}__ignored_`;
    let count = 2;
    while (taken.has(stem + count)) count++;
    taken.add(stem + count);
    return stem + count;
  });
}

export interface ColumnType {
  /** Completes "is not ...". */
  readonly description: string;
  /** Gives undefined for text that is not of the type. */
  readonly convert: (text: string) => Value;
}

/** An empty field has no value of the type, and so is null. */
function unlessEmpty(description: string, convert: (text: string) => Value): ColumnType {
  return { description, convert: (text) => (text.trim() === "" ? null : convert(text.trim())) };
}

function toDecimal(text: string): number | undefined {
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined;
}

function toWhole(text: string): number | undefined {
  const number = toDecimal(text);
  return Number.isSafeInteger(number) ? number : undefined;
}

/** 1 or 0, as a database gives. */
function toFlag(text: string): number | undefined {
  if (/^(?:1|true|yes|on|t|y)$/i.test(text)) return 1;
  return /^(?:0|false|no|off|f|n)$/i.test(text) ? 0 : undefined;
}

export function columnType(name: Value): ColumnType {
  switch (asText(name).toLowerCase()) {
    case "string":
    case "text":
      return { description: "text", convert: (text) => text };
    case "null":
      return { description: "null", convert: () => null };
    case "integer":
    case "int":
      return unlessEmpty("an integer that a Number can hold", toWhole);
    case "number":
    case "float":
    case "real":
      return unlessEmpty("a number", toDecimal);
    case "boolean":
    case "bool":
      return unlessEmpty("true or false", toFlag);
    default:
      throw failure(`Unknown CSV type '${asText(name)}': expected string, integer, number, boolean or null`);
  }
}
