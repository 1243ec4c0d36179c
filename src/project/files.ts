/** Reading sources and writing outputs. */
import { pause } from "../../runtime/host/node.js";
import { fs, path } from "./node-modules.js";
import { MAX_SOURCE_BYTES, type Unreadable } from "./source-text.js";

export interface FoundFile {
  /** Its path with every link followed. */
  readonly realPath: string;
  readonly content: Buffer | Unreadable;
}

const CHUNK_BYTES = 64 * 1024;

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A system error in words, without Node's code, call and path. */
export function errorReason(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

/** Undefined if nothing is at the path, or a folder is. */
export function readSource(file: string): FoundFile | undefined {
  if (!fs.existsSync(file)) return undefined;
  try {
    const descriptor = fs.openSync(file, "r");
    try {
      return { realPath: realPathOf(file), content: readToLimit(descriptor) };
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (error) {
    if (errorCode(error) === "EISDIR") return undefined;
    return { realPath: realPathOf(file), content: { reason: errorReason(error) } };
  }
}

/** Stops once it has more than a source may hold, as a pipe or a device may never end. */
export function readToLimit(descriptor: number): Buffer {
  const chunks: Buffer[] = [];
  for (let total = 0; total <= MAX_SOURCE_BYTES;) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    try {
      const count = fs.readSync(descriptor, chunk);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      total += count;
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCode(error) === "EOF") break;
      if (errorCode(error) !== "EAGAIN") throw error;
      pause(1);
    }
  }
  return Buffer.concat(chunks);
}

/** Follows the links in as much of the path as exists. */
export function realPathOf(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    const whole = path.resolve(file);
    const folder = path.dirname(whole);
    return folder === whole ? whole : path.join(realPathOf(folder), path.basename(whole));
  }
}

export interface FileToWrite {
  readonly path: string;
  readonly content: string | Uint8Array;
  readonly mode?: number;
}

/**
 * Writes every file under another name before any takes its place. So nobody reads half a file, and a full
 * disk or a forbidden folder leaves the earlier files as they were.
 */
export function writeAtomically(files: readonly FileToWrite[]): void {
  const mark = Math.random().toString(36).slice(2);
  const drafts: { readonly draft: string; readonly final: string }[] = [];
  try {
    for (const [index, { path: final, content, mode }] of files.entries()) {
      const folder = path.dirname(final);
      fs.mkdirSync(folder, { recursive: true });
      const draft = path.join(folder, `.zuzuc-${mark}-${index}.tmp`);
      drafts.push({ draft, final });
      fs.writeFileSync(draft, content, { mode, flag: "wx" });
    }
    for (const { draft, final } of drafts) fs.renameSync(draft, final);
  } catch (error) {
    for (const { draft } of drafts) fs.rmSync(draft, { force: true });
    throw error;
  }
}

export function isFolder(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isDirectory() ?? false;
  } catch {
    return false;
  }
}

/** The path from `folder` to `file`, written with `/`. */
export function portablePath(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, "/") || ".";
}

export function isWithin(folder: string, file: string): boolean {
  const relative = portablePath(folder, file);
  return !/^\.\.(\/|$)/.test(relative) && !path.isAbsolute(relative);
}

/** The folder and each one above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}
