import {
  asText,
  BinaryString,
  callMethod,
  type Converter,
  defineClass,
  type Dict,
  type Fields,
  Instance,
  isKeyed,
  iterate,
  typeError,
  typeOf,
  type Value,
} from "../../core.js";
import { bytesFor } from "../internal/bytes.js";
import { encodeRows } from "../internal/csv/layout.js";
import { type Lines, linesOfFile, linesOfText } from "../internal/csv/lines.js";
import { Options } from "../internal/csv/options.js";
import { fileBytes } from "../internal/csv/output.js";
import { CSVReader } from "../internal/csv/reader.js";
import { remaining, Rows } from "../internal/csv/rows.js";
import { sniff } from "../internal/csv/sniffing.js";
import { databaseFor, dumpQuery, identifier, loadTable } from "../internal/csv/tables.js";
import { CSVWriter, writeRows } from "../internal/csv/writer.js";
import { encoderFor, textOf } from "../internal/data/charsets.js";
import { type FileArgument, fileFor, isPath } from "../internal/data/parameters.js";
import { writeFile } from "../internal/io/writing.js";

export { CSVReader, CSVWriter };

/** Any list of rows, a reader included. A Dict or a String would iterate too, but as something else. */
function rowsFor(method: string): Converter<Value[]> {
  return (value) => {
    if (value != null && typeof value !== "string" && !isKeyed(value)) return [...iterate(value)];
    throw typeError(`${method} expects Array of rows, got ${typeOf(value)}`);
  };
}

export class CSV extends Instance {
  static {
    defineClass(this, {
      name: "CSV",
      takesAnyName: true,
      methods: {
        decode: ["String"],
        decode_binarystring: [bytesFor("CSV.decode_binarystring")],
        decode_report: ["String"],
        decode_report_binarystring: [bytesFor("CSV.decode_report_binarystring")],
        encode: [rowsFor("CSV.encode")],
        encode_binarystring: [rowsFor("CSV.encode_binarystring")],
        encode_row: ["Any"],
        encode_row_binarystring: ["Any"],
        load: [fileFor("CSV.load")],
        load_report: [fileFor("CSV.load_report")],
        dump: [fileFor("CSV.dump"), rowsFor("CSV.dump")],
        open: [fileFor("CSV.open")],
        open_writer: [fileFor("CSV.open_writer"), "Options?"],
        sniff: ["Any"],
        sniff_binarystring: [bytesFor("CSV.sniff_binarystring")],
        transpose: [rowsFor("CSV.transpose")],
        dump_table: [fileFor("CSV.dump_table"), databaseFor("CSV.dump_table"), "String", "Options?"],
        dump_query: [
          fileFor("CSV.dump_query"),
          databaseFor("CSV.dump_query"),
          "String",
          "Array?",
          "Options?",
        ],
        load_table: [fileFor("CSV.load_table"), databaseFor("CSV.load_table"), "String", "Options?"],
      },
    });
  }

  readonly #options: Options;

  constructor(options: Fields = {}) {
    super();
    this.#options = new Options({ ...options });
  }

  decode(text: string): Value[] {
    return this.#rowsOf(linesOfText(text));
  }

  decode_binarystring(bytes: Uint8Array): Value[] {
    return this.#rowsOf(this.#linesOfBytes(bytes));
  }

  decode_report(text: string): Dict {
    return this.#reportOn(linesOfText(text));
  }

  decode_report_binarystring(bytes: Uint8Array): Dict {
    return this.#reportOn(this.#linesOfBytes(bytes));
  }

  encode(rows: Value[]): string {
    return encodeRows(rows, this.#options);
  }

  encode_binarystring(rows: Value[]): BinaryString {
    return new BinaryString(fileBytes(this.encode(rows), this.#options));
  }

  encode_row(row: Value): string {
    return encodeRows([row], this.#options.with({ headers: false }));
  }

  encode_row_binarystring(row: Value): BinaryString {
    return new BinaryString(encoderFor(this.#options.charset)(this.encode_row(row)));
  }

  load({ path }: FileArgument): Value[] {
    return this.#rowsOf(linesOfFile(path, this.#options.charset));
  }

  load_report({ path }: FileArgument): Dict {
    return this.#reportOn(linesOfFile(path, this.#options.charset));
  }

  dump({ object, path }: FileArgument, rows: Value[]): Value {
    if (this.#options.flag("append")) writeRows(path, rows, this.#options);
    else writeFile(path, fileBytes(this.encode(rows), this.#options));
    return object;
  }

  open({ path }: FileArgument): CSVReader {
    return new CSVReader({ rows: new Rows(linesOfFile(path, this.#options.charset), this.#options) });
  }

  open_writer({ path }: FileArgument, options: Dict | undefined): CSVWriter {
    return new CSVWriter({ path, options: this.#options.with(options) });
  }

  sniff(source: Value): Dict {
    const text = asText(source);
    return sniff(
      isPath(source) ? linesOfFile(text, this.#options.charset) : linesOfText(text),
      this.#options,
    );
  }

  sniff_binarystring(bytes: Uint8Array): Dict {
    return sniff(this.#linesOfBytes(bytes), this.#options);
  }

  transpose(rows: Value[]): Value[][] {
    const table = rows.map((row): Value[] => (Array.isArray(row) ? row : [row]));
    const width = table.reduce((widest, row) => Math.max(widest, row.length), 0);
    return Array.from({ length: width }, (_, index) => table.map((row) => row[index] ?? null));
  }

  dump_table({ object }: FileArgument, database: Value, table: string, options: Dict | undefined): Value {
    return callMethod(this, "dump_query", [
      object,
      database,
      `select * from ${identifier(table)}`,
      [],
      options,
    ]);
  }

  dump_query(
    { object, path }: FileArgument,
    database: Value,
    sql: string,
    values: Value[] | undefined,
    options: Dict | undefined,
  ): Value {
    dumpQuery(path, database, sql, values ?? [], this.#options.with({ headers: true, ...options }));
    return object;
  }

  load_table({ path }: FileArgument, database: Value, table: string, options: Dict | undefined): number {
    return loadTable(path, database, table, this.#options.with(options));
  }

  #linesOfBytes(bytes: Uint8Array): Lines {
    return linesOfText(textOf(bytes, "the BinaryString", this.#options.charset));
  }

  #rowsOf(lines: Lines): Value[] {
    const rows = new Rows(lines, this.#options);
    return [...remaining(() => rows.next())];
  }

  #reportOn(lines: Lines): Dict {
    const rows = new Rows(lines, this.#options, "report");
    return { rows: [...remaining(() => rows.next())], errors: rows.errors };
  }
}
