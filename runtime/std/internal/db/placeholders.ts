/** What must be known of a statement's text, as the driver would bind a missing value as NULL and skip a second statement. */
import { failure } from "../../../core.js";

const TOKENS =
  /--.*|\/\*[^]*?(?:\*\/|$)|'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|\?\d*|[:@]?[\w$\u0080-\uffff]+|\S/g;

export interface Placeholders {
  /** How many values the statement takes. */
  readonly count: number;
  /** The position from 0 of each named placeholder, such as `:id`. */
  readonly named: ReadonlyMap<string, number>;
}

function tokensOf(sql: string): string[] {
  return (sql.match(TOKENS) ?? []).filter((token) => !/^(--|\/\*)/.test(token));
}

export function requireOneStatement(sql: string): void {
  if (sql.includes("\0")) throw failure("SQL cannot hold a NUL");
  const text = tokensOf(sql)
    .map((token) => (/^[\w;]/.test(token) ? token : "_"))
    .join(" ");
  if (/^[; ]*$/.test(text)) throw failure("there is no statement to run");
  // The body of a trigger has semicolons of its own.
  const isTrigger = /^create (temp(orary)? )?trigger /i.test(text);
  if ((isTrigger ? /; end ;[; ]*[^; ]/i : /[^; ] ;[; ]*[^; ]/).test(text)) {
    throw failure("there is more than one statement; prepare each on its own");
  }
}

/** Numbers the placeholders as SQLite does: a new one comes after the highest so far. */
export function placeholdersOf(sql: string): Placeholders {
  const named = new Map<string, number>();
  let count = 0;
  for (const token of tokensOf(sql)) {
    if (token === "?") count++;
    else if (token.startsWith("?")) count = Math.max(count, Number(token.slice(1)));
    else if (/^[:@$]./.test(token) && !named.has(token)) named.set(token, count++);
  }
  return { count, named };
}
