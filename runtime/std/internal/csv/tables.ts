/** Between files and databases. A handle is used through its methods, so that std/db need not be loaded. */
import {
  asText,
  callMethod,
  caught,
  type Converter,
  type Exception,
  failure,
  hasType,
  readEntry,
  typeError,
  typeOf,
  type Value,
} from "../../../core.js";
import { linesOfFile } from "./lines.js";
import { forColumn, numberedColumns, type Options } from "./options.js";
import { remaining, Rows } from "./rows.js";
import { writeRows } from "./writer.js";

/** Words, numbers, quoted text and plain brackets: all that a column's definition needs, and no more. */
const COLUMN_DEFINITION = /^(?:[\w\s.+]|-(?!-)|'[^']*'|\((?:[\w\s.,+<>=]|-(?!-))*\))+$/;

export function databaseFor(method: string): Converter<Value> {
  return (value) => {
    if (hasType(value, "DatabaseHandle")) return value;
    throw typeError(`${method} expects DatabaseHandle, got ${typeOf(value)}`);
  };
}

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

function run(database: Value, sql: string, values: Value[] = []): Value {
  const statement = callMethod(database, "prepare", [sql]);
  callMethod(statement, "execute", values);
  return statement;
}

export function dumpQuery(
  path: string,
  database: Value,
  sql: string,
  values: Value[],
  options: Options,
): void {
  const statement = run(database, sql, values);
  const chosen = options.names("columns");
  const rows = remaining(() => callMethod(statement, chosen ? "next_dict" : "next_array"));
  writeRows(path, rows, options.with({ columns: chosen ?? callMethod(statement, "column_names") }));
}

function createTable(database: Value, table: string, columns: readonly string[], options: Options): void {
  const types = options.byColumn("column_types");
  const definitions = columns.map((name, index) => {
    const type = asText(forColumn(types, name, index)) || "TEXT";
    if (!COLUMN_DEFINITION.test(type)) throw failure(`'${type}' is not a type for the column '${name}'`);
    return `${identifier(name)} ${type}`;
  });
  const ifExists = options.choice("if_exists", ["append", "replace", "error", "fail"]);
  if (ifExists === "replace") run(database, `drop table if exists ${identifier(table)}`);
  const condition = ifExists === "append" ? "if not exists " : "";
  run(database, `create table ${condition}${identifier(table)} (${definitions.join(", ")})`);
}

function insertion(table: string, columns: readonly string[], options: Options): string {
  const conflict = options.choice("conflict", ["default", "ignore", "replace", "abort", "fail", "rollback"]);
  const verb = conflict === "default" ? "insert" : `insert or ${conflict}`;
  const places = columns.map(() => "?").join(", ");
  return `${verb} into ${identifier(table)} (${columns.map(identifier).join(", ")}) values (${places})`;
}

function inTransaction<T>(database: Value, work: () => T): T {
  callMethod(database, "begin");
  try {
    const result = work();
    callMethod(database, "commit");
    return result;
  } catch (error) {
    try {
      callMethod(database, "rollback");
    } catch {
      // Some failures end the transaction themselves, and the first error is the one to report.
    }
    throw error;
  }
}

/** Gives the number of rows that were read. */
export function loadTable(path: string, database: Value, table: string, options: Options): number {
  const rows = new Rows(linesOfFile(path, options.charset), options);
  const first = rows.nextValues();
  rows.columns ??= numberedColumns(first?.length ?? 0);
  if (rows.columns.length === 0) return 0;
  const renames = options.byColumn("column_map");
  const columns = rows.columns.map((name) => asText(readEntry(renames, name) ?? name));
  const isTransaction = options.flag("transaction", true);
  const interval = isTransaction ? options.count("commit_interval") : 0;

  const insertAll = (): number => {
    if (options.flag("create_table")) createTable(database, table, columns, options);
    const statement = callMethod(database, "prepare", [insertion(table, columns, options)]);
    for (let values = first; values !== null; values = rows.nextValues()) {
      try {
        callMethod(statement, "execute", values);
      } catch (error) {
        const { message } = caught(error) as Exception;
        throw failure(
          `Cannot load line ${rows.records.lines.number} of '${path}' into '${table}': ${message}`,
        );
      }
      if (interval > 0 && rows.count % interval === 0) {
        callMethod(database, "commit");
        callMethod(database, "begin");
      }
    }
    return rows.count;
  };
  return isTransaction ? inTransaction(database, insertAll) : insertAll();
}
