import { asText, defineClass, failure, type Fields, Instance, type Value } from "../../../core.js";
import { Layout } from "./layout.js";
import { linesOfFile } from "./lines.js";
import { Options } from "./options.js";
import { Output } from "./output.js";
import { Rows } from "./rows.js";

export class CSVWriter extends Instance {
  static {
    defineClass(this, {
      name: "CSVWriter",
      methods: {
        write_header: ["Array?"],
        write_row: ["Any"],
        print_row: ["Any"],
        columns: [],
        row_number: [],
        close: [],
      },
    });
  }

  readonly #layout: Layout;
  readonly #output: Output;
  #owesHeader: boolean;
  #count = 0;

  constructor({ path, options }: Fields = {}) {
    super();
    if (typeof path !== "string" || !(options instanceof Options))
      throw failure("A CSVWriter is made by CSV.open_writer");
    this.#layout = new Layout(options);
    this.#output = new Output(path, options);
    this.#owesHeader = options.flag("headers") && !this.#output.isContinued;
    if (options.flag("headers") && this.#output.isContinued && !this.#layout.columns) {
      // Appended rows must line up with the header that is there.
      const { columns = [] } = new Rows(linesOfFile(path, options.charset), options);
      if (columns.length > 0) this.#layout.choose(columns, true);
      else this.#owesHeader = true;
    }
  }

  write_header(names?: Value[]): Value {
    if (names) this.#layout.choose(names.map(asText));
    const { columns } = this.#layout;
    if (!columns) throw failure("CSVWriter.write_header requires columns");
    this.#output.write(this.#layout.textOf([columns]));
    this.#owesHeader = false;
    return this.columns();
  }

  write_row(row: Value): Value[] {
    this.#layout.infer([row]);
    const values = this.#layout.valuesOf(row);
    this.#settleHeader();
    this.#output.write(this.#layout.textOf([values]));
    this.#count++;
    return values;
  }

  print_row(row: Value): Value[] {
    return this.write_row(row);
  }

  columns(): Value {
    return this.#layout.columns?.slice();
  }

  row_number(): number {
    return this.#count;
  }

  close(): boolean {
    this.#settleHeader();
    this.#output.close();
    return true;
  }

  #settleHeader(): void {
    if (this.#owesHeader && this.#layout.columns) this.write_header();
  }
}

/** Streams rows into a file, which is closed whatever happens. */
export function writeRows(path: string, rows: Iterable<Value>, options: Options): void {
  const writer = new CSVWriter({ path, options });
  try {
    for (const row of rows) writer.write_row(row);
  } finally {
    writer.close();
  }
}
