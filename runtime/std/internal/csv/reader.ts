import {
  asText,
  defineClass,
  failure,
  type Fields,
  Instance,
  iteratorOver,
  type Value,
  type ZuzuFunction,
} from "../../../core.js";
import { remaining, Rows } from "./rows.js";

/** Holds no open file, so one that is abandoned halfway costs nothing. */
export class CSVReader extends Instance {
  static {
    defineClass(this, {
      name: "CSVReader",
      methods: {
        next: [],
        next_array: [],
        next_dict: [],
        all_array: [],
        all_dict: [],
        headers: [],
        columns: [],
        set_columns: ["Array"],
        row_number: [],
        skip_lines: ["Integer"],
        errors: [],
        close: [],
        to_Iterator: [],
      },
    });
  }

  readonly #rows: Rows;

  constructor({ rows }: Fields = {}) {
    super();
    if (!(rows instanceof Rows)) throw failure("A CSVReader is made by CSV.open");
    this.#rows = rows;
  }

  next(): Value {
    return this.#rows.next();
  }

  next_array(): Value {
    return this.#rows.nextValues();
  }

  next_dict(): Value {
    if (!this.#rows.columns) throw failure("CSVReader.next_dict requires headers or columns");
    return this.#rows.next();
  }

  all_array(): Value[] {
    return [...remaining(() => this.next_array())];
  }

  all_dict(): Value[] {
    return [...remaining(() => this.next_dict())];
  }

  headers(): Value {
    return this.#rows.columns?.slice();
  }

  columns(): Value {
    return this.headers();
  }

  set_columns(names: Value[]): Value {
    this.#rows.columns = names.map(asText);
    return this.headers();
  }

  row_number(): number {
    return this.#rows.count;
  }

  skip_lines(count: number): number {
    return this.#rows.records.skip(count);
  }

  errors(): Value[] {
    return this.#rows.errors.slice();
  }

  close(): boolean {
    this.#rows.close();
    return true;
  }

  to_Iterator(): ZuzuFunction {
    return iteratorOver(remaining(() => this.#rows.next()));
  }
}
