import {
  asText,
  type Dict,
  dictOf,
  entriesOf,
  failure,
  isCollection,
  isKeyed,
  iterate,
  readEntry,
  toInteger,
  truthy,
  typeError,
  typeOf,
  type Value,
} from "../../../core.js";

/** The options of a codec or of one call, read by type. Null is the same as leaving one out. */
export class Options {
  constructor(private readonly values: Readonly<Dict>) {}

  get charset(): string {
    return this.text("encoding") ?? "UTF-8";
  }

  with(overrides: Readonly<Dict> | undefined): Options {
    return new Options({ ...this.values, ...overrides });
  }

  value(name: string): Value {
    return readEntry(this.values, name) ?? undefined;
  }

  flag(name: string, fallback = false): boolean {
    return truthy(this.value(name) ?? fallback);
  }

  count(name: string): number {
    return toInteger(this.value(name));
  }

  text(name: string): string | undefined {
    const value = this.value(name);
    return value === undefined ? undefined : asText(value);
  }

  /** The first of `choices` is the default. */
  choice<const Choice extends string>(name: string, choices: readonly [Choice, ...Choice[]]): Choice {
    const given = this.text(name)?.trim().toLowerCase() || choices[0];
    const chosen = choices.find((choice) => choice === given);
    if (chosen !== undefined) return chosen;
    throw failure(`The CSV option '${name}' must be one of ${choices.join(", ")}; got '${given}'`);
  }

  names(name: string): string[] | undefined {
    const value = this.value(name);
    if (value === undefined) return undefined;
    if (isCollection(value)) return Array.from(iterate(value), asText);
    throw typeError(`The CSV option '${name}' must be Array, got ${typeOf(value)}`);
  }

  /** An option with an entry for each column: a Dict by name or by index, or an Array by index. */
  byColumn(name: string): Dict {
    const value = this.value(name) ?? {};
    if (Array.isArray(value)) return dictOf(Object.entries(value));
    if (isKeyed(value)) return dictOf(entriesOf(value));
    throw typeError(`The CSV option '${name}' must be Dict, got ${typeOf(value)}`);
  }
}

export function forColumn(entries: Dict, name: string | undefined, index: number): Value {
  return (name === undefined ? undefined : readEntry(entries, name)) ?? readEntry(entries, `${index}`);
}

/** Calls a parser or a formatter. One that takes a second parameter is also told where the value stands. */
export function callHook(hook: Value, value: Value, place: Dict): Value {
  if (typeof hook !== "function")
    throw typeError(`A CSV parser or formatter must be Function, got ${typeOf(hook)}`);
  return (hook.length === 1 ? hook(value) : hook(value, place)) ?? null;
}

export interface Dialect {
  readonly separator: string;
  /** Empty if fields are never quoted. */
  readonly quote: string;
  readonly escape: string;
}

export function dialectOf(options: Options): Dialect {
  const separator = options.text("sep_char") ?? ",";
  const quote = options.text("quote_char") ?? '"';
  if (separator === "" || separator === quote || /[\r\n]/.test(separator))
    throw failure(`The CSV option 'sep_char' cannot be ${JSON.stringify(separator)}`);
  return { separator, quote, escape: options.text("escape_char") || quote };
}

export function numberedColumns(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `column${index + 1}`);
}
