import {
  compareText,
  decodeUtf8,
  describe,
  type Entry,
  isDict,
  isKind,
  textOrUndefined,
  unwrapped,
  type Value,
} from "../../../core.js";
import { unencodable } from "../data/errors.js";
import { sortedMembers } from "../data/plain.js";
import { publicSlotsOf } from "../reflection.js";

export interface Style {
  readonly isPretty: boolean;
  readonly sortsKeys: boolean;
}

export function writeJson(value: Value, style: Style): string {
  if (!style.sortsKeys && isNative(value, 0)) return JSON.stringify(value, null, style.isPretty ? "\t" : "");
  return new Writer(style).document(value);
}

/** Anything deeper, and so anything cyclic, is left to the Writer. */
const DEEPEST_NATIVE = 200;

/** Whether `JSON.stringify` would write the value correctly. */
function isNative(value: Value, depth: number): boolean {
  if (typeof value !== "object")
    return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  if (value === null) return true;
  if (depth > DEEPEST_NATIVE) return false;
  if (Array.isArray(value)) return value.every((item: Value) => isNative(item, depth + 1));
  if (!isDict(value)) return false;
  for (const key in value) if (!isNative(value[key], depth + 1)) return false;
  return true;
}

/** A container that is being written. */
interface Open {
  readonly source: Value;
  /** Absent for an array. */
  readonly keys?: readonly string[];
  readonly members: readonly Value[];
  written: number;
}

/** Keeps a stack of its own, so that whatever can be decoded can be encoded again. */
class Writer {
  readonly #open: Open[] = [];
  readonly #enclosing = new Set<Value>();

  constructor(private readonly style: Style) {}

  document(root: Value): string {
    let text = this.#start(root);
    for (let inner = this.#open.at(-1); inner; inner = this.#open.at(-1)) {
      text += inner.written < inner.members.length ? this.#nextMember(inner) : this.#close(inner);
    }
    return text;
  }

  #nextMember(inner: Open): string {
    const position = inner.written++;
    const key = inner.keys ? `${JSON.stringify(inner.keys[position])}:${this.style.isPretty ? " " : ""}` : "";
    return (position > 0 ? "," : "") + this.#lineBreak() + key + this.#start(inner.members[position]);
  }

  #close({ source, keys, written }: Open): string {
    this.#open.pop();
    this.#enclosing.delete(source);
    return (written > 0 ? this.#lineBreak() : "") + (keys ? "}" : "]");
  }

  #lineBreak(): string {
    return this.style.isPretty ? `\n${"\t".repeat(this.#open.length)}` : "";
  }

  /** The whole of a scalar, or a container's opening bracket. */
  #start(given: Value): string {
    const value = unwrapped(given);
    if (value == null || typeof value === "number" || typeof value === "boolean")
      return JSON.stringify(value ?? null);
    if (Array.isArray(value)) return this.#enter(value, value as Value[]);
    if (isKind(value, "Set") || isKind(value, "Bag")) return this.#enter(value, sortedMembers(value));
    if (isDict(value)) return this.#enterKeyed(value, Object.entries(value));
    if (isKind(value, "PairList")) return this.#enterKeyed(value, value.entries());
    if (isKind(value, "BinaryString")) return JSON.stringify(this.#textOfBytes(value.bytes));
    const text = textOrUndefined(value);
    if (text !== undefined) return JSON.stringify(text);
    if (isKind(value, "Object")) return this.#enterKeyed(value, Object.entries(publicSlotsOf(value)));
    return isKind(value, "Foreign")
      ? this.#enterKeyed(value, Object.entries(value))
      : this.#refuse(describe(value));
  }

  #enterKeyed(source: Value, entries: Entry[]): string {
    if (this.style.sortsKeys) entries.sort(([left], [right]) => compareText(left, right));
    const keys = entries.map(([key]) => key);
    const members = entries.map(([, member]) => member);
    return this.#enter(source, members, keys);
  }

  #enter(source: Value, members: readonly Value[], keys?: readonly string[]): string {
    if (this.#enclosing.has(source)) this.#refuse(`${describe(source)} that contains itself`);
    this.#enclosing.add(source);
    this.#open.push({ source, keys, members, written: 0 });
    return keys ? "{" : "[";
  }

  #textOfBytes(bytes: Uint8Array): string {
    try {
      return decodeUtf8(bytes);
    } catch {
      return this.#refuse("a BinaryString that is not UTF-8");
    }
  }

  #refuse(what: string): never {
    const trail = this.#open.map(({ keys, written }) => keys?.[written - 1] ?? written - 1);
    throw unencodable("JSON", what, trail);
  }
}
