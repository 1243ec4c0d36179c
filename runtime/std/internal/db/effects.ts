import { constants } from "@photostructure/sqlite";

/** What a statement will do, as SQLite reports it while compiling, triggers and views included. */
export class Effects {
  readonly reads = new Set<string>();
  readonly writes = new Set<string>();
  /** Whether it may alter the schema, undo changes or do anything else that upsets a query in progress. */
  isSweeping = false;
  /** Whether it begins or ends a transaction, or cannot be run in one. */
  standsAlone = false;

  get isReadOnly(): boolean {
    return this.writes.size === 0 && !this.isSweeping;
  }

  /** Takes a call to the authorizer. The subject is a table, or the verb of a transaction. */
  note(action: number, subject: string | null): void {
    switch (action) {
      case constants.SQLITE_SELECT:
      case constants.SQLITE_FUNCTION:
      case constants.SQLITE_RECURSIVE:
        return;
      case constants.SQLITE_READ:
        this.reads.add(subject?.toLowerCase() ?? "");
        return;
      case constants.SQLITE_INSERT:
      case constants.SQLITE_UPDATE:
      case constants.SQLITE_DELETE:
        this.writes.add(subject?.toLowerCase() ?? "");
        return;
      case constants.SQLITE_TRANSACTION:
      case constants.SQLITE_SAVEPOINT:
        this.standsAlone = true;
        this.isSweeping ||= subject === "ROLLBACK";
        return;
      case constants.SQLITE_PRAGMA:
      case constants.SQLITE_ATTACH:
      case constants.SQLITE_DETACH:
        this.standsAlone = this.isSweeping = true;
        return;
      default:
        this.isSweeping = true;
    }
  }

  /** Whether running this could change what `query` has yet to give. */
  disturbs(query: Effects): boolean {
    return this.isSweeping || [...this.writes].some((table) => query.reads.has(table));
  }
}
