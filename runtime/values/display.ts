import { entriesOf } from "../collections/keyed.js";
import { Pair } from "../collections/pair.js";
import type { PairList } from "../collections/pair-list.js";
import { bytesOf, decodeUtf8Loosely, joinBytes } from "./binary-string.js";
import { textOrUndefined, toText } from "./coercion.js";
import {
  type Collection,
  type Dict,
  isCollection,
  isKind,
  kindOf,
  typeOf,
  unwrapped,
  type Value,
} from "./value.js";

/** A value as templates and `say` show it: as its text, or as a literal if it is a collection. */
export function display(value: Value): string {
  return typeof value === "string" ? value : displayOther(value);
}

function displayOther(value: Value): string {
  const text = textOrUndefined(value);
  if (text !== undefined) return text;
  if (isKind(value, "BinaryString")) return decodeUtf8Loosely(value.bytes);
  return isCollection(unwrapped(value)) || value instanceof Pair ? literalOf(value) : toText(value);
}

/** What `say` and `print` write for their values. A BinaryString goes out byte for byte. */
export function printable(...values: Value[]): string | Uint8Array {
  if (values.length === 1 && typeof values[0] === "string") return values[0];
  const isBinary = (value: Value): boolean => isKind(value, "BinaryString");
  if (!values.some(isBinary)) return values.map(display).join("");
  return joinBytes(values.map((value) => bytesOf(isBinary(value) ? value : display(value))));
}

/** A value as it would be written in a program. One that has no literal is shown in angle brackets. */
export function literalOf(value: Value, enclosing = new Set<Value>()): string {
  if (value == null) return "null";
  if (typeof value === "string") return `"${value.replace(/["\\\p{Cc}]/gu, escape)}"`;
  if (isKind(value, "BinaryString")) {
    const characters = Array.from(value.bytes, (byte) => String.fromCharCode(byte)).join("");
    return `'${characters.replace(/['\\]|[^ -~]/g, escape)}'`;
  }
  if (isKind(value, "Regexp")) return `/${value.source}/${value.flags}`;
  if (isKind(value, "Class")) return value.$class.name;
  if (isKind(value, "Trait")) return value.$$name;
  if (value instanceof Pair) return `new Pair( pair: ${literalOf(value.$pair, enclosing)} )`;
  const text = textOrUndefined(value);
  if (text !== undefined) return text;
  const contents = unwrapped(value);
  if (!isCollection(contents)) return `<${typeOf(value)}>`;
  if (enclosing.has(contents)) return "<cycle>";
  enclosing.add(contents);
  const literal = collectionLiteral(contents, (item) => literalOf(item, enclosing));
  enclosing.delete(contents);
  return literal;
}

function collectionLiteral(collection: Collection, show: (item: Value) => string): string {
  const kind = kindOf(collection);
  const showKey = (key: string): string => (/^(?!_$)[\p{L}_][\p{L}\p{N}_]*$/u.test(key) ? key : show(key));
  const items =
    kind === "Dict" || kind === "PairList"
      ? entriesOf(collection as Dict | PairList).map(([key, value]) => `${showKey(key)}: ${show(value)}`)
      : Array.from(collection as Iterable<Value>, show);
  const inner = items.length > 0 ? ` ${items.join(", ")} ` : "";
  if (kind === "Array") return `[${inner}]`;
  if (kind === "Dict") return `{${inner}}`;
  if (kind === "PairList") return `{{${inner}}}`;
  return kind === "Set" ? `<<${inner || " "}>>` : `<<<${inner || " "}>>>`;
}

function escape(character: string): string {
  if ("\"'\\".includes(character)) return `\\${character}`;
  const letter = "nrt"["\n\r\t".indexOf(character)];
  return `\\${letter ?? `x${character.charCodeAt(0).toString(16).padStart(2, "0")}`}`;
}
