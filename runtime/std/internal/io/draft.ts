/** A file is written beside its place and then renamed, so that it is never seen half-written. */
import type { Stats } from "node:fs";
import { attempt, codeOf, type FileSystem, paths, randomName } from "./host.js";

export interface Draft {
  /** Where to write. */
  readonly path: string;
  /** Puts what was written in the file's place. */
  finish(): void;
  /** Does nothing after `finish`. */
  discard(): void;
}

/** What stops a file from being replaced, but may still let it be written where it is. */
const REPLACEMENT_REFUSALS = ["EACCES", "EPERM", "EBUSY", "EROFS", "EINVAL"];

function isAllowed(action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (REPLACEMENT_REFUSALS.includes(codeOf(error))) return false;
    throw error;
  }
}

/** A link, a device or a pipe would not survive a rename, and is its own draft. */
export function startDraft(target: string): Draft {
  return attempt("write", target, (fs) => {
    const old = fs.lstatSync(target, { throwIfNoEntry: false });
    const isReplaceable = !old || (old.isFile() && old.nlink === 1);
    // Renaming would get round a file's being read-only.
    if (old && isReplaceable) fs.accessSync(target, fs.constants.W_OK);
    // Not `join`, which would cancel a `..` against a link.
    const path = `${paths().dirname(target)}/.zuzu-${randomName(12)}`;
    const create = (): void => fs.closeSync(fs.openSync(path, "wx", old ? 0o600 : 0o666));
    if (!isReplaceable || !isAllowed(create))
      return { path: target, finish: () => null, discard: () => null };
    return {
      path,
      finish: () => attempt("write", target, () => replace(fs, target, path, old)),
      discard: () => fs.rmSync(path, { force: true }),
    };
  });
}

function replace(fs: FileSystem, target: string, draft: string, old: Stats | undefined): void {
  const isRenamed = isAllowed(() => {
    if (old) {
      fs.chownSync(draft, old.uid, old.gid);
      fs.chmodSync(draft, old.mode);
    }
    fs.renameSync(draft, target);
  });
  // Not `copyFile`, which would give the file the draft's mode.
  if (!isRenamed) fs.writeFileSync(target, fs.readFileSync(draft));
}
