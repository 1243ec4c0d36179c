/** Writes a value as the code that would make it. */
import {
  type Entry,
  entriesOf,
  type Instance,
  isKeyed,
  isKind,
  iterate,
  kindOf,
  literalOf,
  Pair,
  PairList,
  typeOf,
  type Value,
  warn,
} from "../../core.js";
import { publicSlotsOf } from "./reflection.js";

export interface DumpOptions {
  readonly pretty?: boolean;
  readonly color?: boolean;
  readonly quiet?: boolean;
}

const ANSI_COLOURS = { String: 32, Number: 33, keyword: 34, Boolean: 35, punctuation: 36, Null: 90 };

export function dumpValue(value: Value, options: DumpOptions = {}): string {
  return new Dump(options).write(value, "");
}

class Dump {
  /** The values that are being written. One that is merely shared is no cycle, and is written each time. */
  readonly #enclosing = new Set<Value>();

  constructor(private readonly options: DumpOptions) {}

  write(value: Value, indent: string): string {
    const kind = kindOf(value);
    if (kind === "Null" || kind === "Boolean" || kind === "Number" || kind === "String") {
      return this.#paint(kind, literalOf(value));
    }
    if (kind === "BinaryString") return this.#paint("String", literalOf(value));
    if (this.#enclosing.has(value)) return this.#omit(`this ${typeOf(value)} contains itself`);
    this.#enclosing.add(value);
    const text = this.#writeContainer(value, indent);
    this.#enclosing.delete(value);
    return text;
  }

  #writeContainer(value: Value, indent: string): string {
    const inner = `${indent}  `;
    if (Array.isArray(value)) return this.#block("[", this.#items(value, inner), "]", indent);
    if (isKeyed(value)) {
      const entries = this.#entries(entriesOf(value), (key) => this.write(key, inner), inner);
      return value instanceof PairList
        ? this.#block("{{", entries, "}}", indent)
        : this.#block("{", entries, "}", indent);
    }
    if (isKind(value, "Set")) return this.#row("<<", this.#items(value, indent), ">>");
    if (isKind(value, "Bag")) return this.#row("<<<", this.#items(value, indent), ">>>");
    if (isKind(value, "Object")) return this.#writeObject(value, indent);
    return this.#omit(`a value of the type ${typeOf(value)} cannot be dumped`);
  }

  #writeObject(object: Instance, indent: string): string {
    const start = `${this.#paint("keyword", "new")} ${typeOf(object)}`;
    if (object instanceof Pair && Array.isArray(object.$pair)) {
      const pair = this.#row("[", this.#items(object.$pair, indent), "]", ",");
      return start + this.#row("(", [`pair${this.#paint("punctuation", ":")}${pair}`], ")");
    }
    const inner = `${indent}  `;
    const slots = this.#entries(entriesOf(publicSlotsOf(object)), (name) => name, inner);
    return start + this.#block("(", [...this.#contents(object, inner), ...slots], ")", indent);
  }

  /** The positional arguments that refill an object whose class extends a collection. */
  #contents({ $$contents: contents }: Instance, indent: string): string[] {
    if (contents === undefined) return [];
    return this.#items(isKeyed(contents) ? entriesOf(contents) : contents, indent);
  }

  #items(list: Value, indent: string): string[] {
    return Array.from(iterate(list), (item) => this.write(item, indent));
  }

  #entries(entries: readonly Entry[], writeKey: (key: string) => string, indent: string): string[] {
    const colon = this.#paint("punctuation", this.options.pretty ? ": " : ":");
    return entries.map(([key, value]) => writeKey(key) + colon + this.write(value, indent));
  }

  /** Gives each part a line of its own, if the dump is pretty. */
  #block(open: string, parts: readonly string[], close: string, indent: string): string {
    if (!this.options.pretty || parts.length === 0) return this.#row(open, parts, close);
    return this.#row(`${open}\n${indent}  `, parts, `\n${indent}${close}`, `,\n${indent}  `);
  }

  #row(
    open: string,
    parts: readonly string[],
    close: string,
    comma = this.options.pretty ? ", " : ",",
  ): string {
    const mark = (text: string): string => this.#paint("punctuation", text);
    return mark(open) + parts.join(mark(comma)) + mark(close);
  }

  #omit(reason: string): string {
    if (!this.options.quiet) warn(`Dumper: ${reason}; writing null`);
    return this.#paint("Null", "null");
  }

  #paint(role: keyof typeof ANSI_COLOURS, text: string): string {
    return this.options.color ? `\x1b[${ANSI_COLOURS[role]}m${text}\x1b[0m` : text;
  }
}
