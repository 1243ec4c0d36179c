/** From lines to records. A record is one line, or more if a quoted field holds a line end. */
import { CsvError, type Options as ParserOptions, parse } from "csv-parse/sync";
import type { Lines } from "./lines.js";
import { type Dialect, dialectOf, type Options } from "./options.js";

export interface Located {
  /** The number of the record's first line. */
  readonly line: number;
  readonly text: string;
}

export interface Fields extends Located {
  readonly fields: string[];
}

export interface Fault extends Located {
  readonly cause: string;
  /** The field at fault, counted from 1. */
  readonly column?: number;
}

/** Starting the parser costs five times as much as parsing a line, so it is given many at once. */
const BATCH_SIZE = 256;

/** Excel's way to name the separator, on a file's first line. */
const SEPARATOR_HINT = /^sep=(.)\r?\n?$/;

export class Records {
  readonly #dialect: Dialect;
  readonly #comment: string | undefined;
  readonly #trims: boolean;
  /** Undefined if the option was not given. */
  readonly #skipsBlanks: boolean | undefined;
  /** The number of fields in the first record. */
  #width: number | undefined;
  /** The fields of lines that were parsed ahead, by their numbers. */
  readonly #batch = new Map<number, string[]>();
  #batchEnd = 0;

  constructor(
    readonly lines: Lines,
    options: Options,
  ) {
    const hint = SEPARATOR_HINT.exec(lines.ahead(1)[0] ?? "")?.[1];
    this.#dialect = dialectOf(options.with({ sep_char: options.text("sep_char") ?? hint }));
    this.#comment = options.text("comment_char") || undefined;
    this.#trims = options.flag("allow_whitespace");
    this.#skipsBlanks =
      options.value("skip_empty_rows") === undefined ? undefined : options.flag("skip_empty_rows");
    this.skip(Math.max(options.count("skip_lines"), hint === undefined ? 0 : 1));
  }

  /** Gives the number of lines that there were to skip. */
  skip(count: number): number {
    let skipped = 0;
    while (skipped < count && this.lines.next() !== null) skipped++;
    return skipped;
  }

  next(): Fields | Fault | null {
    let text = this.lines.next();
    while (text !== null && this.#isSkipped(text)) text = this.lines.next();
    if (text === null) return null;
    const line = this.lines.number;
    const fields = this.#hasQuote(text) ? this.#fromBatch(text, line) : this.#split(text);
    const record = fields ? { line, text, fields } : this.#parseAlone(text, line);
    if ("fields" in record) this.#width ??= record.fields.length;
    return record;
  }

  #isSkipped(text: string): boolean {
    if (this.#comment !== undefined && text.startsWith(this.#comment)) return true;
    // A spreadsheet saves an empty row as its separators.
    if (/\S/.test(this.#skipsBlanks ? text.replaceAll(this.#dialect.separator, "") : text)) return false;
    // In a table of one column, a blank line is an empty value.
    return this.#skipsBlanks ?? (this.#width !== 1 && !text.includes(this.#dialect.separator));
  }

  #hasQuote(text: string): boolean {
    return this.#dialect.quote !== "" && text.includes(this.#dialect.quote);
  }

  #split(text: string): string[] {
    const fields = withoutLineEnd(text).split(this.#dialect.separator);
    return this.#trims ? fields.map((field) => field.trim()) : fields;
  }

  #fromBatch(text: string, line: number): string[] | undefined {
    if (line > this.#batchEnd) this.#parseBatch([text, ...this.lines.ahead(BATCH_SIZE)], line);
    return this.#batch.get(line);
  }

  /** Parses the lines that seem to be whole records, and keeps the result only if each of them was one. */
  #parseBatch(texts: readonly string[], firstLine: number): void {
    this.#batch.clear();
    this.#batchEnd = firstLine + texts.length - 1;
    const whole = texts
      .map((text, index) => ({ text, line: firstLine + index }))
      .filter(({ text }) => this.#hasQuote(text) && text.split(this.#dialect.quote).length % 2 === 1);
    const records = this.#parse(whole.map(({ text }) => text).join(""));
    if (records instanceof CsvError || records.length !== whole.length) return;
    for (const [index, { line }] of whole.entries()) this.#batch.set(line, records[index] ?? []);
  }

  #parseAlone(firstText: string, line: number): Fields | Fault {
    let text = firstText;
    for (;;) {
      let records = this.#parse(text);
      // A quote in the middle of a bare field, as in `5" disk`, is an ordinary character.
      if (records instanceof CsvError && records.code === "INVALID_OPENING_QUOTE")
        records = this.#parse(text, { relax_quotes: true });
      if (!(records instanceof CsvError)) return { line, text, fields: records[0] ?? [] };
      const column = Number(records.index) + 1;
      if (records.code !== "CSV_QUOTE_NOT_CLOSED")
        return { line, text, column, cause: "there is text after a field's closing quote" };
      const rest = this.#upToClosingQuote();
      if (rest === "") return { line, text, column, cause: "a quoted field is never closed" };
      text += rest;
    }
  }

  /** Takes lines until one might end the quoted field that they start in. */
  #upToClosingQuote(): string {
    const { quote, escape } = this.#dialect;
    let text = "";
    for (let next = this.lines.next(); next !== null; next = this.lines.next()) {
      text += next;
      if (this.#hasQuote(escape === quote ? next.replaceAll(quote + quote, "") : next)) break;
    }
    return text;
  }

  #parse(text: string, extra?: ParserOptions): string[][] | CsvError {
    const { separator: delimiter, quote, escape } = this.#dialect;
    try {
      return parse(text, {
        delimiter,
        quote,
        escape,
        record_delimiter: ["\r\n", "\n", "\r"],
        relax_column_count: true,
        trim: this.#trims,
        ...extra,
      });
    } catch (error) {
      if (error instanceof CsvError) return error;
      throw error;
    }
  }
}

function withoutLineEnd(text: string): string {
  if (text.endsWith("\r\n")) return text.slice(0, -2);
  return text.endsWith("\n") || text.endsWith("\r") ? text.slice(0, -1) : text;
}
