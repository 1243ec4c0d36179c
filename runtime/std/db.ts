import {
  asText,
  defineClass,
  type Dict,
  failure,
  Instance,
  requireCapability,
  truthy,
  typeError,
  type Value,
} from "../core.js";
import { Connection, IN_MEMORY } from "./internal/db/connection.js";
import { DatabaseHandle, Session } from "./internal/db/handles.js";

export { DatabaseHandle, StatementHandle } from "./internal/db/handles.js";

const ISOLATION_LEVELS = ["deferred", "immediate", "exclusive"];

const UNSHIPPED_DRIVERS = new Map([
  ["pg", "PostgreSQL"],
  ["postgresql", "PostgreSQL"],
  ["mysql", "MySQL"],
  ["mariadb", "MariaDB"],
]);

/** Given no name, SQLite would open a database that is lost when it closes. */
function fileName(value: Value, where: string): string {
  const name = asText(value);
  if (name === "" || name.includes("\0")) throw typeError(`'${where}' must be the name of a file`);
  return name;
}

/** The setting `sqlite_unicode` changes nothing, as text is always Unicode. */
function open(name: string, settings: Dict): DatabaseHandle {
  requireCapability("db", "open a database");
  if (name !== IN_MEMORY) requireCapability("fs", `open '${name}'`);
  const isolation = asText(settings.isolation_level ?? "deferred").toLowerCase();
  if (!ISOLATION_LEVELS.includes(isolation)) {
    throw failure(`Unknown isolation_level '${isolation}': expected ${ISOLATION_LEVELS.join(", ")}`);
  }
  const transactions = { autoCommit: truthy(settings.auto_commit ?? true), isolation };
  const errors = {
    areRaised: truthy(settings.raise_error ?? true),
    arePrinted: truthy(settings.print_error),
  };
  try {
    return new DatabaseHandle(new Session(new Connection(name, transactions), errors));
  } catch (error) {
    throw failure(`DB connect failed for '${name}': ${(error as Error).message.replace(/^.*: /, "")}`);
  }
}

/** The messages leave out the rest of the DSN, which may hold a password. */
function fileIn(dsn: string): string {
  const [, driver, rest = ""] = /^dbi:(\w+):(.*)$/is.exec(dsn) ?? [];
  if (driver?.toLowerCase() === "sqlite") {
    const name = /(?:^|;)(?:dbname|database|db)=([^;]*)/i.exec(rest)?.[1] ?? (rest.includes("=") ? "" : rest);
    if (name !== "" && !name.includes("\0")) return name;
  } else if (driver !== undefined) {
    const product = UNSHIPPED_DRIVERS.get(driver.toLowerCase());
    const reason = product
      ? `zuzuc does not ship a driver for ${product} yet`
      : `there is no driver '${driver}'`;
    throw failure(`DB connect failed: ${reason}; only SQLite is available`);
  }
  throw failure(`DB connect failed: expected a DSN such as "dbi:SQLite:dbname=app.sqlite"`);
}

export class DB extends Instance {
  static {
    defineClass(this, {
      name: "DB",
      statics: { connect: ["String", "Options?"], temp: ["Options?"], open: [fileName, "Options?"] },
    });
  }

  static connect(dsn: string, settings: Dict = {}): DatabaseHandle {
    return open(fileIn(dsn), settings);
  }

  static temp(settings: Dict = {}): DatabaseHandle {
    return open(IN_MEMORY, settings);
  }

  static open(name: string, settings: Dict = {}): DatabaseHandle {
    return open(name, settings);
  }
}
