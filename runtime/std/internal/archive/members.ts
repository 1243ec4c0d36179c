import { failure } from "../../../core.js";

/** A regular file in an archive. */
export interface Member {
  readonly path: string;
  readonly data: Uint8Array;
}

/** A path that stays inside whatever folder it is joined to. As `tar` and `unzip` do, this drops a root. */
export function confinedPath(path: string): string {
  const relative = path.replace(/^(?:[A-Za-z]:(?=[\\/])|[\\/])+/, "");
  if (relative.split(/[\\/]/).includes("..")) throw failure(`the path '${path}' leads outside the archive`);
  if (relative === "" || relative.includes("\0"))
    throw failure(`${JSON.stringify(path)} is not a file's path`);
  return relative;
}

export function bufferOf({ buffer, byteOffset, length }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, length);
}
