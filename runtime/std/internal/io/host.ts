/** The way to Node's modules. None is imported, so that a module which mentions `__file__` bundles for a browser. */
import { failure, nodeModule, requireCapability } from "../../../core.js";

export type FileSystem = typeof import("node:fs");

export function available<Host>(host: Host | undefined): Host {
  if (host === undefined) throw failure("std/io needs a file system, and this host has none");
  return host;
}

let pathModule: typeof import("node:path") | undefined;

export function paths(): typeof import("node:path") {
  return (pathModule ??= available(nodeModule("path")));
}

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | null)?.code ?? "";
}

/** Rewords an error of the system's, to name the file and the cause. Any other error is returned as it is. */
export function explained(error: unknown, verb: string, subject: string): unknown {
  const code = codeOf(error);
  if (code === "") return error;
  const { message } = error as Error;
  const cause = /^E[A-Z\d]+: ([^,]+)/.exec(message)?.[1];
  return failure(`Cannot ${verb} ${subject}: ${cause === undefined ? message : `${cause} (${code})`}`);
}

/** Every use of the file system goes through here, so that it can be denied and its failures explained. */
export function attempt<T>(verb: string, path: string, action: (fs: FileSystem) => T): T {
  requireCapability("fs", `${verb} '${path}'`);
  if (path.includes("\0")) throw failure(`Cannot ${verb} ${JSON.stringify(path)}: a path cannot hold a NUL`);
  try {
    return action(available(nodeModule("fs")));
  } catch (error) {
    throw explained(error, verb, `'${path}'`);
  }
}

export async function attemptAsync<T>(
  verb: string,
  path: string,
  action: (fs: FileSystem) => Promise<T>,
): Promise<T> {
  try {
    return await attempt(verb, path, action);
  } catch (error) {
    throw explained(error, verb, `'${path}'`);
  }
}

/** As `attempt`, for a question that has no answer if the path leads nowhere. */
export function probe<T>(path: string, question: (fs: FileSystem) => T): T | undefined {
  return attempt("examine", path, (fs) => {
    try {
      return question(fs);
    } catch (error) {
      if (["ENOENT", "ENOTDIR", "ELOOP", "EACCES", "ENAMETOOLONG"].includes(codeOf(error))) return undefined;
      throw error;
    }
  });
}

export function isFolder(path: string): boolean {
  return probe(path, (fs) => fs.statSync(path, { throwIfNoEntry: false })?.isDirectory()) ?? false;
}

/** Opens a file for as long as `use` runs. */
export function withOpenFile<T>(fs: FileSystem, path: string, flags: string, use: (file: number) => T): T {
  const file = fs.openSync(path, flags);
  try {
    return use(file);
  } finally {
    fs.closeSync(file);
  }
}

/** Letters and digits, for a name that nothing else has and nobody can guess. */
export function randomName(length: number): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) => (byte % 36).toString(36)).join(
    "",
  );
}
