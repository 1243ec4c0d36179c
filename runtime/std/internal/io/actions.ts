/** Making, moving, removing and examining files. */
import type { Stats } from "node:fs";
import { asText, type Dict, failure, type Value } from "../../../core.js";
import { attempt, codeOf, isFolder, paths, withOpenFile } from "./host.js";

/** Gives the copy's path, which is inside `target` if that is a folder. */
export function copyFile(source: string, target: string): string {
  const copy = isFolder(target) ? paths().join(target, paths().basename(source)) : target;
  if (isFolder(source)) throw failure(`Cannot copy '${source}': it is a directory`);
  attempt(`copy '${source}' to`, copy, (fs) => fs.copyFileSync(source, copy));
  return copy;
}

export function movePath(source: string, target: string): void {
  attempt(`move '${source}' to`, target, (fs) => {
    try {
      fs.renameSync(source, target);
    } catch (error) {
      if (codeOf(error) !== "EXDEV") throw error;
      // A rename cannot cross to another device. The original goes only once the copy is whole.
      fs.cpSync(source, target, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
      fs.rmSync(source, { recursive: true });
    }
  });
}

/** Whether `action` worked. It is no error that it failed for the `expected` reason. */
function succeeds(expected: string, action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (codeOf(error) === expected) return false;
    throw error;
  }
}

/** False if there was nothing to remove. */
export function removeFile(path: string): boolean {
  return attempt("remove", path, (fs) => succeeds("ENOENT", () => fs.unlinkSync(path)));
}

export function removeTree(path: string): void {
  attempt("remove", path, (fs) => fs.rmSync(path, { recursive: true, force: true }));
}

export function makeFolders(path: string): void {
  attempt("make the directory", path, (fs) => fs.mkdirSync(path, { recursive: true }));
}

/** False if the path exists. */
export function makeNewFolder(path: string): boolean {
  return attempt("make the directory", path, (fs) => succeeds("EEXIST", () => fs.mkdirSync(path)));
}

export function touchFile(path: string, seconds = Date.now() / 1000): void {
  attempt("touch", path, (fs) => {
    if (!fs.existsSync(path)) withOpenFile(fs, path, "a", () => null);
    fs.utimesSync(path, seconds, seconds);
  });
}

/** Permissions: a Number, or octal digits such as "0644". */
export function fileMode(value: Value, where: string): number {
  const mode = typeof value === "string" && /^[0-7]+$/.test(value) ? parseInt(value, 8) : value;
  if (typeof mode === "number" && Number.isInteger(mode) && mode >= 0 && mode <= 0o177777) return mode;
  throw failure(`'${where}' must be a file mode, such as 0o644 or "644", got "${asText(value)}"`);
}

/** The times are in whole seconds. */
export function describeStats(stats: Stats): Dict {
  const { dev, ino, mode, nlink, uid, gid, rdev, size, blksize, blocks } = stats;
  const [atime, mtime, ctime] = [stats.atimeMs, stats.mtimeMs, stats.ctimeMs].map((ms) =>
    Math.floor(ms / 1000),
  );
  return { dev, ino, mode, nlink, uid, gid, rdev, size, blksize, blocks, atime, mtime, ctime };
}

export function humanSize(bytes: number): string {
  let size = bytes;
  let unit = "B";
  for (const larger of ["KiB", "MiB", "GiB", "TiB", "PiB"]) {
    if (size < 1023.95) break;
    size /= 1024;
    unit = larger;
  }
  return `${unit === "B" ? size : size.toFixed(1)} ${unit}`;
}
