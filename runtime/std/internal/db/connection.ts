/**
 * One open database. Rows stream, yet a query gives the rows that it would have given at once: before anything
 * disturbs it, it takes the rest into memory.
 */
import {
  constants,
  DatabaseSync,
  type DatabaseSyncInstance,
  type StatementSyncInstance,
} from "@photostructure/sqlite";
import { failure, isDenied, nodeProcess, requireCapability, type Value, warn } from "../../../core.js";
import { type Column, Cursor, type Row } from "./cursor.js";
import { Effects } from "./effects.js";
import { type Placeholders, placeholdersOf, requireOneStatement } from "./placeholders.js";
import { bindingsFor } from "./values.js";

export const IN_MEMORY = ":memory:";

/** How long to wait for another process's lock, in milliseconds. */
const BUSY_TIMEOUT = 5000;

const CACHE_LIMIT = 200;

export interface TransactionSettings {
  readonly autoCommit: boolean;
  readonly isolation: string;
}

interface Compiled {
  readonly statement: StatementSyncInstance;
  readonly placeholders: Placeholders;
  readonly effects: Effects;
  readonly givesRows: boolean;
}

/** Those of every connection, as a reader's lock would stop another connection's writer. */
const openQueries = new Map<Cursor, { readonly connection: Connection; readonly effects: Effects }>();

export class Connection {
  readonly #database: DatabaseSyncInstance;
  /** Null for a database in memory. */
  readonly #file: string | null;
  /** The statements that no cursor is using. The driver frees one only when the event loop turns. */
  #idle = new Map<string, Compiled>();
  /** Those of the statement that is being compiled. */
  #effects: Effects | undefined;
  #hasUncommittedChanges = false;

  constructor(
    readonly name: string,
    private readonly settings: TransactionSettings,
  ) {
    // SQLite would read "file:" as the start of a URI.
    this.#database = new DatabaseSync(name.replace(/^file:/, "./$&"), {
      timeout: BUSY_TIMEOUT,
      readBigInts: true,
      returnArrays: true,
      allowBareNamedParameters: false,
    });
    this.#file = this.#database.location();
    this.#database.setAuthorizer((action, subject) => {
      this.#effects?.note(action, subject);
      // `ATTACH` and `VACUUM INTO` name files of their own.
      const reachesFile = action === constants.SQLITE_ATTACH && subject !== "" && subject !== IN_MEMORY;
      return reachesFile && isDenied("fs") ? constants.SQLITE_DENY : constants.SQLITE_OK;
    });
  }

  columnsOf(sql: string): Column[] {
    return this.#compile(sql).statement.columns();
  }

  /** Gives no cursor for a statement that has no columns. */
  execute(sql: string, values: readonly Value[] = []): Cursor | undefined {
    const compiled = this.#compile(sql);
    const { statement, effects } = compiled;
    const bindings = bindingsFor(compiled.placeholders, values);
    const isMereQuery = effects.isReadOnly && !effects.standsAlone;
    if (!isMereQuery) this.#prepareToChange(effects);
    try {
      if (compiled.givesRows) return this.#query(sql, compiled, bindings);
      statement.run(...bindings);
      return undefined;
    } finally {
      if (!isMereQuery) this.#watchTransaction(effects);
    }
  }

  /** If `work` throws, none of its changes remain. */
  atomically(work: () => void): void {
    if (!this.settings.autoCommit) this.begin();
    const isNested = this.#database.isTransaction;
    this.execute(isNested ? "savepoint batch" : `begin ${this.settings.isolation}`);
    try {
      work();
      this.execute(isNested ? "release batch" : "commit");
    } catch (error) {
      // Some failures have ended the transaction already.
      const undoing = isNested ? ["rollback to batch", "release batch"] : ["rollback"];
      if (this.#database.isTransaction) for (const sql of undoing) this.execute(sql);
      throw error;
    }
  }

  /** Without `auto_commit` there is always a transaction, as far as the program can tell. */
  begin(): void {
    this.#requireUsable();
    if (this.settings.autoCommit || !this.#database.isTransaction) {
      this.execute(`begin ${this.settings.isolation}`);
    }
  }

  end(verb: "commit" | "rollback"): void {
    this.#requireUsable();
    if (this.settings.autoCommit || this.#database.isTransaction) this.execute(verb);
  }

  close(): void {
    if (!this.#database.isOpen) return;
    for (const [cursor, { connection }] of openQueries) if (connection === this) cursor.detach();
    if (this.#hasUncommittedChanges) this.#warnOfLoss();
    nodeProcess()?.off("exit", this.#warnOfLoss);
    this.#idle.clear();
    this.#database.close();
  }

  #requireUsable(): void {
    requireCapability("db", "use a database");
    if (!this.#database.isOpen) throw failure("the database has been closed");
  }

  #compile(sql: string): Compiled {
    this.#requireUsable();
    const known = this.#idle.get(sql);
    if (known) return known;
    requireOneStatement(sql);
    const effects = (this.#effects = new Effects());
    try {
      const statement = this.#database.prepare(sql);
      const givesRows = statement.columns().length > 0;
      // Of `VACUUM` the authorizer hears nothing.
      if (!givesRows && effects.isReadOnly && !effects.standsAlone) {
        effects.isSweeping = effects.standsAlone = true;
      }
      const compiled = { statement, placeholders: placeholdersOf(sql), effects, givesRows };
      if (this.#idle.size >= CACHE_LIMIT) this.#idle.clear();
      this.#idle.set(sql, compiled);
      return compiled;
    } finally {
      this.#effects = undefined;
    }
  }

  #prepareToChange(effects: Effects): void {
    for (const [cursor, query] of openQueries) {
      const sharesFile = this.#file !== null && query.connection.#file === this.#file;
      if (query.connection === this ? effects.disturbs(query.effects) : sharesFile) cursor.detach();
    }
    // A new trigger or view changes what the statements do.
    if (effects.isSweeping) this.#idle = new Map();
    if (!this.settings.autoCommit && !effects.standsAlone) this.begin();
  }

  #query(sql: string, compiled: Compiled, bindings: unknown[]): Cursor {
    const { statement, effects } = compiled;
    const idle = this.#idle;
    idle.delete(sql);
    // A statement that changes something is run to its end, whether or not its rows are read.
    const rows: Iterator<Row> = effects.isReadOnly
      ? statement.iterate(...bindings)
      : statement.all(...bindings).values();
    const cursor = new Cursor(statement.columns(), rows, () => effects.isReadOnly && idle.set(sql, compiled));
    for (const other of openQueries.keys()) if (!other.isOpen) openQueries.delete(other);
    if (cursor.isOpen) openQueries.set(cursor, { connection: this, effects });
    return cursor;
  }

  /** SQLite drops an unfinished transaction without a word. */
  #watchTransaction({ writes }: Effects): void {
    const isAtRisk =
      this.#file !== null && (this.#hasUncommittedChanges || writes.size > 0) && this.#database.isTransaction;
    if (isAtRisk === this.#hasUncommittedChanges) return;
    this.#hasUncommittedChanges = isAtRisk;
    nodeProcess()?.[isAtRisk ? "on" : "off"]("exit", this.#warnOfLoss);
  }

  readonly #warnOfLoss = (): void => {
    warn(`The changes to '${this.name}' were never committed, and have been rolled back`);
  };
}
