/** From records to rows: headers, ragged records, types, defaults and errors. */
import { type Dict, type Exception, failure, readEntry, type Value, writeEntry } from "../../../core.js";
import { inFile, malformed } from "../data/errors.js";
import { type ColumnType, columnType, headerNames, withDuplicatesSettled } from "./columns.js";
import type { Lines } from "./lines.js";
import { callHook, forColumn, type Options } from "./options.js";
import { type Fault, type Fields, Records } from "./records.js";

/** What follows a bad record. A report ends at bad quoting, after which no record's start is certain. */
export type Recovery = "throw" | "continue" | "report";

interface ColumnRule {
  readonly type: ColumnType | undefined;
  readonly parser: Value;
}

export class Rows {
  readonly records: Records;
  readonly errors: Dict[] = [];
  /** How many rows have been given. */
  count = 0;
  #columns: string[] | undefined;
  #rules: ColumnRule[] = [];
  /** A first record that was read in case it was the header. */
  #pending: Fields | Fault | undefined;
  #isSpent = false;
  readonly #recovery: Recovery;
  readonly #ragged: "allow" | "fill" | "truncate" | "error";
  readonly #emptyIsNull: boolean;
  readonly #defaults: Dict;
  readonly #defaultEntries: [string, Value][];

  constructor(
    lines: Lines,
    private readonly options: Options,
    recovery?: Recovery,
  ) {
    this.#recovery =
      recovery ??
      (options.choice("on_error", ["die", "throw", "collect"]) === "collect" ? "continue" : "throw");
    this.#ragged = options.choice("ragged", ["allow", "fill", "truncate", "error"]);
    this.#emptyIsNull = options.flag("blank_is_undef") || options.flag("empty_is_undef");
    this.#defaults = options.byColumn("defaults");
    this.#defaultEntries = Object.entries(this.#defaults);
    this.records = new Records(lines, options);
    this.#columns = options.names("columns");
    if (options.flag("headers")) this.#readHeader();
    const missing = options
      .names("required_columns")
      ?.find((name) => this.#columns?.includes(name) === false);
    if (missing !== undefined && !this.#isSpent) {
      const cause = `the required column '${missing}' is missing; there are ${JSON.stringify(this.#columns)}`;
      throw this.#exception({ line: lines.number || 1, text: "", cause });
    }
  }

  get columns(): string[] | undefined {
    return this.#columns;
  }

  set columns(names: string[] | undefined) {
    this.#columns = names;
    this.#rules = [];
  }

  /** A Dict if the columns have names, and otherwise an Array. */
  next(): Dict | Value[] | null {
    const values = this.nextValues();
    if (values === null || !this.#columns) return values;
    const row: Dict = {};
    let index = 0;
    for (const name of this.#columns) writeEntry(row, name, values[index++]);
    for (const [name, value] of this.#defaultEntries)
      if (!Object.hasOwn(row, name)) writeEntry(row, name, value);
    return row;
  }

  /** If the columns have names, there is exactly one value for each. */
  nextValues(): Value[] | null {
    while (!this.#isSpent) {
      const record = this.#pending ?? this.records.next();
      this.#pending = undefined;
      if (record === null) break;
      const outcome = "fields" in record ? this.#valuesOf(record) : record;
      if (Array.isArray(outcome)) {
        this.count++;
        return outcome;
      }
      this.#note(outcome);
      this.#isSpent = this.#recovery === "report" && outcome === record;
    }
    return null;
  }

  close(): void {
    this.#isSpent = true;
  }

  #readHeader(): void {
    const record = this.records.next();
    if (record === null) {
      this.#columns ??= [];
    } else if (this.#columns) {
      // Given columns stand in for a header, but the one that `dump` wrote from them is no row.
      const isHeader = "fields" in record && JSON.stringify(record.fields) === JSON.stringify(this.#columns);
      if (!isHeader) this.#pending = record;
    } else if ("fields" in record) {
      const refuse = (cause: string): never => {
        throw this.#exception({ ...record, cause });
      };
      const other = this.#otherSeparator(record);
      if (other) refuse(`the fields seem to be separated by ${other}; pass sep_char: ${other}`);
      this.#columns = withDuplicatesSettled(headerNames(record.fields, this.options), this.options, refuse);
    } else {
      if (this.#recovery !== "report") throw this.#exception(record);
      this.#note(record);
      this.#isSpent = true;
    }
  }

  /** A header of one field that holds a common separator would be misread in silence. */
  #otherSeparator({ fields, text }: Fields): string | undefined {
    if (fields.length > 1 || this.options.value("sep_char") !== undefined) return undefined;
    const found = /[;\t|]/.exec(text.replace(/".*?"/g, ""))?.[0];
    return found && JSON.stringify(found);
  }

  #valuesOf(record: Fields): Value[] | Fault {
    const values: Value[] = record.fields;
    const width = this.#columns?.length ?? values.length;
    if (values.length !== width && !this.#acceptsRagged(record.fields, width)) {
      const amount = values.length < width ? "few" : "many";
      return { ...record, cause: `the row has too ${amount} fields: ${values.length}, and not ${width}` };
    }
    while (values.length < width)
      values.push((this.#ragged === "fill" ? this.options.value("fill_value") : null) ?? null);
    values.length = width;
    for (let index = 0; index < width; index++) {
      const name = this.#columns?.[index];
      const { type, parser } = (this.#rules[index] ??= this.#ruleFor(name, index));
      let value = this.#emptyIsNull && values[index] === "" ? null : values[index];
      if (type && typeof value === "string") {
        const text = value;
        value = type.convert(text);
        if (value === undefined) {
          const cause = `${JSON.stringify(text)}${name ? ` in '${name}'` : ""} is not ${type.description}`;
          return { ...record, column: index + 1, cause };
        }
      }
      if (parser != null) {
        const place = { column: name ?? index, row_number: this.count + 1, line_number: record.line };
        value = callHook(parser, value, place);
      }
      if (name !== undefined && (value === null || value === ""))
        value = readEntry(this.#defaults, name) ?? value;
      values[index] = value;
    }
    return values;
  }

  #acceptsRagged(fields: readonly string[], width: number): boolean {
    const { options } = this;
    if (this.#ragged === "error") return false;
    if (fields.length < width) return true;
    if (options.choice("unknown_columns", ["keep", "ignore", "error"]) === "error") return false;
    // Data beyond a file's own header is dropped only when asked: it means a stray separator, or a title line.
    const isAsked = ["ragged", "columns", "unknown_columns"].some(
      (name) => options.value(name) !== undefined,
    );
    return isAsked || !options.flag("headers") || fields.slice(width).every((field) => field.trim() === "");
  }

  #ruleFor(name: string | undefined, index: number): ColumnRule {
    const type = forColumn(this.options.byColumn("types"), name, index);
    const parser = forColumn(this.options.byColumn("parsers"), name, index);
    return { type: type == null ? undefined : columnType(type), parser };
  }

  #note(fault: Fault): void {
    const exception = this.#exception(fault);
    const { line, column = null, text } = fault;
    this.errors.push({
      message: exception.message,
      line_number: line,
      column_number: column,
      raw_line: text,
    });
    if (this.#recovery === "throw") throw exception;
  }

  #exception(fault: Fault): Exception {
    const exception = malformed("CSV", fault.cause, fault);
    const { path } = this.records.lines;
    return path === undefined ? exception : failure(inFile(path, exception.message));
  }
}

/** Calls `next` until it gives null. */
export function* remaining<Row>(next: () => Row | null): Generator<Row> {
  for (let row = next(); row !== null; row = next()) yield row;
}
