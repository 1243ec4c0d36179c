import {
  defineClass,
  type Dict,
  failure,
  Instance,
  isKeyed,
  iteratorOver,
  type PairList,
  typeError,
  TypeException,
  typeOf,
  type Value,
  warn,
  writeEntry,
  type ZuzuFunction,
} from "../../../core.js";
import { type Connection, IN_MEMORY } from "./connection.js";
import type { Column, Cursor } from "./cursor.js";
import { fromSql, sqlLiteral, storageClassOf, typedFromSql } from "./values.js";

/** A connection, and how its failures are to be reported. */
export class Session {
  constructor(
    readonly connection: Connection,
    private readonly errors: { readonly areRaised: boolean; readonly arePrinted: boolean },
  ) {}

  /** Runs `work`, and rewords a failure to name the database and the statement. */
  attempt<T>(sql: string, work: () => T): T | null {
    try {
      return work();
    } catch (error) {
      const { name } = this.connection;
      const place = name === IN_MEMORY ? "" : ` in '${name}'`;
      const message = `SQL error${place}: ${(error as Error).message} (${abridged(sql)})`;
      if (this.errors.arePrinted) warn(message);
      if (!this.errors.areRaised) return null;
      throw error instanceof TypeException ? typeError(message) : failure(message);
    }
  }
}

function abridged(sql: string): string {
  return sql
    .trim()
    .replace(/\s+/g, " ")
    .replace(/^(.{100}).+/u, "$1...");
}

function requireSession(session: unknown, className: string, maker: string): Session {
  if (session instanceof Session) return session;
  throw failure(`A ${className} comes from ${maker}, and not from 'new'`);
}

export class DatabaseHandle extends Instance {
  static {
    defineClass(this, {
      name: "DatabaseHandle",
      methods: {
        prepare: ["String"],
        quote: ["Any"],
        begin: [],
        commit: [],
        rollback: [],
        execute_batch: ["String", "Array"],
        close: [],
      },
    });
  }

  readonly #session: Session;

  constructor(session: Session) {
    super();
    this.#session = requireSession(session, "DatabaseHandle", "DB.open, DB.temp or DB.connect");
  }

  /** The SQL is compiled when it is first needed, so it may name a table that is yet to be made. */
  prepare(sql: string): StatementHandle {
    return new StatementHandle(this.#session, sql);
  }

  quote(value: Value): string {
    return sqlLiteral(value);
  }

  begin(): this | null {
    return this.#control("begin");
  }

  commit(): this | null {
    return this.#control("commit");
  }

  rollback(): this | null {
    return this.#control("rollback");
  }

  execute_batch(sql: string, rows: Value[]): StatementHandle | null {
    return this.prepare(sql).execute_batch(rows);
  }

  close(): void {
    this.#session.connection.close();
  }

  #control(verb: "begin" | "commit" | "rollback"): this | null {
    const { connection } = this.#session;
    return this.#session.attempt(verb, () => {
      if (verb === "begin") connection.begin();
      else connection.end(verb);
      return this;
    });
  }
}

export class StatementHandle extends Instance {
  static {
    defineClass(this, {
      name: "StatementHandle",
      methods: {
        execute: ["...Any", "named"],
        execute_batch: ["Array"],
        column_names: [],
        column_types: [],
        next_array: [],
        next_dict: [],
        next_typed_array: [],
        next_typed_dict: [],
        all_array: [],
        all_dict: [],
        all_typed_array: [],
        all_typed_dict: [],
        to_Iterator: [],
      },
    });
  }

  readonly #session: Session;
  readonly #sql: string;
  #cursor: Cursor | undefined;

  constructor(session: Session, sql: string) {
    super();
    this.#session = requireSession(session, "StatementHandle", "prepare");
    this.#sql = sql;
  }

  execute(values: Value[], named: PairList): this | null {
    return this.#session.attempt(this.#sql, () => {
      this.#run(named.size > 0 ? [...values, named] : values);
      return this;
    });
  }

  /** Runs every row, or none. */
  execute_batch(rows: Value[]): this | null {
    return this.#session.attempt(this.#sql, () => {
      this.#session.connection.atomically(() => rows.forEach((row, index) => this.#runRow(row, index)));
      return this;
    });
  }

  column_names(): string[] {
    return this.#columns().map(({ name }) => name);
  }

  column_types(): Dict[] {
    const first = this.#cursor?.first;
    return this.#columns().map(({ name, type }, index) => ({
      name,
      code: type ?? storageClassOf(first?.[index]),
    }));
  }

  next_array(): Value[] | null {
    return this.#next(false);
  }

  next_dict(): Dict | null {
    return this.#keyed(this.#next(false));
  }

  next_typed_array(): Value[] | null {
    return this.#next(true);
  }

  next_typed_dict(): Dict | null {
    return this.#keyed(this.#next(true));
  }

  all_array(): Value[] {
    return [...untilNull(() => this.next_array())];
  }

  all_dict(): Value[] {
    return [...untilNull(() => this.next_dict())];
  }

  all_typed_array(): Value[] {
    return [...untilNull(() => this.next_typed_array())];
  }

  all_typed_dict(): Value[] {
    return [...untilNull(() => this.next_typed_dict())];
  }

  to_Iterator(): ZuzuFunction {
    return iteratorOver(untilNull(() => this.next_typed_dict()));
  }

  #run(values: readonly Value[]): void {
    this.#cursor?.close();
    this.#cursor = undefined;
    this.#cursor = this.#session.connection.execute(this.#sql, values);
  }

  #runRow(row: Value, index: number): void {
    try {
      if (Array.isArray(row)) this.#run(row);
      else if (isKeyed(row)) this.#run([row]);
      else throw typeError(`expected an Array of values, got ${typeOf(row)}`);
    } catch (error) {
      (error as Error).message = `row ${index + 1} of the batch: ${(error as Error).message}`;
      throw error;
    }
  }

  #columns(): readonly Column[] {
    const { connection } = this.#session;
    return (
      this.#cursor?.columns ?? this.#session.attempt(this.#sql, () => connection.columnsOf(this.#sql)) ?? []
    );
  }

  #next(isTyped: boolean): Value[] | null {
    const cursor = this.#cursor;
    const row = cursor && this.#session.attempt(this.#sql, () => cursor.next());
    if (!row) return null;
    if (!isTyped) return row.map(fromSql);
    return row.map((value, index) => typedFromSql(value, cursor.columns[index]?.type ?? null));
  }

  #keyed(row: Value[] | null): Dict | null {
    if (!row) return null;
    const dict: Dict = {};
    this.#columns().forEach(({ name }, index) => writeEntry(dict, name, row[index]));
    return dict;
  }
}

function* untilNull(next: () => Value): Generator<Value> {
  for (let value = next(); value !== null; value = next()) yield value;
}
