/** One source file can stand for up to three JavaScript modules, which a query in the id tells apart. */
import { SOURCE_EXTENSION } from "../project/search.js";

/**
 * - `plain` is what JavaScript imports: the module itself, or the facade of a deferred one.
 * - `body` is a deferred module's code, which Zuzu modules import.
 * - `main` runs a script as the program.
 */
export type Part = "plain" | "body" | "main";

export interface PartOfFile {
  readonly file: string;
  readonly part: Part;
}

export const SOURCE_ID = /\.zz[ms](\?|$)/;

/** These ask the bundler for the file's text, or for something other than its exports. */
const ASSET_QUERIES = ["raw", "url", "inline", "worker", "sharedworker"];

export function queryFor(part: Part): string {
  return part === "plain" ? "" : `?zuzu=${part}`;
}

export function partIn(query: URLSearchParams): Part {
  const part = query.get("zuzu");
  return part === "body" || part === "main" ? part : "plain";
}

/** Undefined if the bundler's id is not one to compile. */
export function parseId(id: string): PartOfFile | undefined {
  const [, file = id, search] = /^(.*\.zz[ms])(\?.*)$/s.exec(id) ?? [];
  const query = new URLSearchParams(search);
  // By convention, an id that starts with NUL is another plugin's.
  if (id.startsWith("\0") || !SOURCE_EXTENSION.test(file)) return undefined;
  return ASSET_QUERIES.some((name) => query.has(name)) ? undefined : { file, part: partIn(query) };
}

/** As an entry point, a script is the program, whereas a module is a library. */
export function isScript(file: string): boolean {
  return file.endsWith(".zzs");
}
