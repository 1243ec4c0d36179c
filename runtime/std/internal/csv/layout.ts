/** From rows to text. */
import { type Options as WriterOptions, stringify } from "csv-stringify/sync";
import {
  decodeUtf8,
  describe,
  type Dict,
  failure,
  isDict,
  isKeyed,
  isKind,
  lookUp,
  sortTexts,
  textOrUndefined,
  unwrapped,
  type Value,
} from "../../../core.js";
import { callHook, dialectOf, forColumn, numberedColumns, type Options } from "./options.js";

function keysIn(row: Value): string[] {
  if (!isKeyed(row)) return [];
  // In the order that they were added, which is the one that a person would want for columns.
  return isDict(row) ? Object.keys(row) : row.keys();
}

export class Layout {
  /** Undefined until they are given, or taken from a row. */
  columns: string[] | undefined;
  /** Columns that the program chose may leave keys out, but those taken from a row must not lose any. */
  #isInferred = false;
  readonly #formatters: Dict;
  readonly #style: WriterOptions;

  constructor(private readonly options: Options) {
    const { separator, quote, escape } = dialectOf(options);
    const given = options.names("columns");
    this.columns = given?.length ? given : undefined;
    this.#formatters = options.byColumn("formatters");
    const comment = options.text("comment_char");
    this.#style = {
      delimiter: separator,
      quote,
      escape: escape || undefined,
      record_delimiter: options.text("eol") ?? "\n",
      quote_record_delimiter: true,
      quoted_match: [
        ...(options.flag("always_quote") ? [/^/] : []),
        ...(options.flag("quote_empty") ? [/^$/] : []),
        ...(options.flag("quote_space") || options.flag("allow_whitespace") ? [/^\s|\s$/] : []),
        ...(comment ? [comment] : []),
      ],
    };
  }

  choose(columns: string[], isInferred = false): void {
    this.columns = columns;
    this.#isInferred = isInferred;
  }

  /** Takes the columns from `rows`, unless there are some already. */
  infer(rows: readonly Value[]): void {
    if (this.columns || rows.length === 0) return;
    const first = unwrapped(rows[0]);
    const keys = [...new Set(rows.flatMap((row) => keysIn(unwrapped(row))))];
    if (keys.length > 0) this.choose(this.options.flag("sort_columns") ? sortTexts(keys) : keys, true);
    else if (Array.isArray(first) && this.options.flag("headers"))
      this.choose(numberedColumns(first.length), true);
  }

  /** A row's values in the order of the columns, after their formatters. */
  valuesOf(given: Value): Value[] {
    const row = unwrapped(given);
    if (isKeyed(row)) this.#checkKeys(keysIn(row));
    const values: Value[] = isKeyed(row)
      ? (this.columns ?? []).map((name) => lookUp(row, name))
      : Array.isArray(row)
        ? row
        : [row];
    return Array.from(values, (value = null, index) => {
      const column = this.columns?.[index];
      const formatter = forColumn(this.#formatters, column, index);
      return formatter == null ? value : callHook(formatter, value, { column: column ?? index, index });
    });
  }

  textOf(records: readonly (readonly Value[])[]): string {
    const cells = records.map((values) => values.map((value, index) => this.#cell(value, index)));
    if (cells.every((fields) => fields.length !== 1)) return stringify(cells, this.#style);
    // Unquoted, a row of one blank field would be a blank line.
    const blankStyle = { ...this.#style, quoted: true, quoted_empty: true };
    const isBlank = (fields: (string | null)[]): boolean => fields.length === 1 && !fields[0]?.trim();
    return cells.map((fields) => stringify([fields], isBlank(fields) ? blankStyle : this.#style)).join("");
  }

  #cell(value: Value, index: number): string | null {
    if (value == null) return null;
    const text = isKind(value, "BinaryString") ? decodeUtf8(value.bytes) : textOrUndefined(value);
    const splits =
      this.#style.quote === "" && text && (text.includes(`${this.#style.delimiter}`) || /[\r\n]/.test(text));
    if (text !== undefined && !splits) return text;
    const column = this.columns?.[index];
    const what = splits ? `${JSON.stringify(text)} without quotes` : describe(value);
    throw failure(
      `Cannot encode ${what} as CSV, in column ${column === undefined ? index + 1 : `'${column}'`}`,
    );
  }

  #checkKeys(keys: readonly string[]): void {
    const policy = this.options.choice("unknown_columns", ["keep", "ignore", "error"]);
    if (policy === "ignore" || (policy === "keep" && !this.#isInferred)) return;
    const unknown = keys.find((key, index) => this.columns?.[index] !== key && !this.columns?.includes(key));
    if (unknown === undefined) return;
    throw failure(
      `Cannot encode the key '${unknown}' as CSV: it is not one of the columns; list them all in 'columns', or pass unknown_columns: "ignore"`,
    );
  }
}

export function encodeRows(rows: readonly Value[], options: Options): string {
  const layout = new Layout(options);
  layout.infer(rows);
  const records = rows.map((row) => layout.valuesOf(row));
  if (options.flag("headers") && layout.columns) records.unshift(layout.columns);
  return layout.textOf(records);
}
