/** The reading side of the cache. It is on the path of every warm start, so it loads nothing heavy. */
import { type FoundFile, readSource } from "./files.js";
import { fs, path } from "./node-modules.js";

/** What one compilation of one program read and wrote. */
export interface Manifest {
  /** All that the output depends on, but for `inputs`. The manifest's name is only a weak hash of this. */
  readonly key: string;
  /** Each path that was looked at, with its `fingerprint`. */
  readonly inputs: readonly (readonly [path: string, fingerprint: string | null])[];
  /** The folder of the outputs. Its name is a strong hash of them, so they never change. */
  readonly folder: string;
  readonly outputs: readonly (readonly [path: string, checksum: number])[];
}

/** Use is recorded no more often than this, so that most warm starts write nothing. */
const USE_INTERVAL_MS = 60 * 60 * 1000;

/** The whole content, as sizes and times can stay the same through an edit. Null if there is no file. */
export function fingerprint(found: FoundFile | undefined): string | null {
  if (!found) return null;
  const { realPath, content } = found;
  return "reason" in content ? realPath : `${realPath}\0${content.toString("latin1")}`;
}

/** Notices damage. It is not node:crypto, which costs more to load than this does to run. */
export function checksum(bytes: Buffer): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let sum = bytes.length;
  for (let at = 0; at < bytes.length;) {
    const isWhole = at + 4 <= bytes.length;
    sum = Math.imul(sum ^ (isWhole ? words.getInt32(at, true) : words.getUint8(at)), 0x9e3779b1);
    sum ^= sum >>> 15;
    at += isWhole ? 4 : 1;
  }
  return sum >>> 0;
}

export function manifestPath(cache: string, key: string): string {
  return path.join(cache, `${checksum(Buffer.from(key)).toString(16)}.json`);
}

/** The folder that holds the program's outputs, if they are there, whole and up to date. */
export function findCached(cache: string, key: string): string | undefined {
  const file = manifestPath(cache, key);
  try {
    const { uid, mtimeMs } = fs.statSync(file);
    // Under `sudo` the cache may be another user's, whose code must not run with our rights.
    if (uid !== (process.geteuid?.() ?? uid)) return undefined;
    // Whatever is wrong with its shape throws below.
    const manifest = JSON.parse(fs.readFileSync(file, "utf8")) as Manifest;
    const folder = path.join(cache, manifest.folder);
    const isFresh =
      manifest.key === key &&
      manifest.inputs.every(([input, seen]) => fingerprint(readSource(input)) === seen) &&
      manifest.outputs.length > 0 &&
      manifest.outputs.every(([output, sum]) => checksum(fs.readFileSync(path.join(folder, output))) === sum);
    if (!isFresh) return undefined;
    if (Date.now() - mtimeMs > USE_INTERVAL_MS) recordUse([file, folder]);
    return folder;
  } catch {
    return undefined;
  }
}

export function recordUse(entries: readonly string[]): void {
  const now = new Date();
  try {
    for (const entry of entries) fs.utimesSync(entry, now, now);
  } catch {
    // A cache that cannot be written can still be read.
  }
}
