/** The writing side of the cache. Any number of processes may be here at once, and none takes a lock. */
import { createHash } from "node:crypto";
import { tmpdir } from "node:os";
import { type FoundFile, writeAtomically } from "./files.js";
import { checksum, fingerprint, type Manifest, manifestPath, recordUse } from "./manifest.js";
import { fs, path } from "./node-modules.js";
import type { OutputFile } from "./output-paths.js";

export interface CacheLimits {
  /** A program takes two entries: its manifest, and the folder of its outputs. */
  readonly entries: number;
  readonly bytes: number;
}

const LIMITS: CacheLimits = { entries: 1000, bytes: 256 * 1024 * 1024 };

/** Gives the folder that now holds the files, or undefined if the cache cannot be written. */
export function store(
  cache: string,
  key: string,
  inputs: ReadonlyMap<string, FoundFile | undefined>,
  files: readonly OutputFile[],
  limits = LIMITS,
): string | undefined {
  const outputs = files.map((file) => ({ path: file.path, content: Buffer.from(file.text) }));
  const hash = createHash("sha256");
  let size = 0;
  for (const { path: name, content } of outputs) {
    hash.update(`${name}\0${content.length}\0`).update(content);
    size += content.length;
  }
  const manifest: Manifest = {
    key,
    inputs: [...inputs].map(([input, found]) => [input, fingerprint(found)]),
    // The size is in the name so that `prune` need not look inside.
    folder: `${hash.digest("hex").slice(0, 32)}-${size}`,
    outputs: outputs.map((output) => [output.path, checksum(output.content)]),
  };
  const folder = path.join(cache, manifest.folder);
  const manifestFile = manifestPath(cache, key);
  try {
    // It holds copies of the user's sources.
    fs.mkdirSync(cache, { recursive: true, mode: 0o700 });
    const { uid } = fs.statSync(cache);
    if (uid !== (process.geteuid?.() ?? uid)) return undefined;
    writeAtomically([
      ...outputs.map((output) => ({ ...output, path: path.join(folder, output.path) })),
      { path: manifestFile, content: JSON.stringify(manifest) },
    ]);
  } catch {
    return undefined;
  }
  recordUse([folder]);
  prune(cache, limits, [folder, manifestFile]);
  return folder;
}

/** Puts the files in a folder that lasts as long as this process. */
export function storeUntilExit(files: readonly OutputFile[]): string {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "zuzu-"));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  writeAtomically(files.map((file) => ({ path: path.join(folder, file.path), content: file.text })));
  return folder;
}

/** Drops the entries that were used longest ago, until the rest are within the limits. */
function prune(cache: string, limits: CacheLimits, spared: readonly string[]): void {
  try {
    const entries = fs.readdirSync(cache).flatMap((name) => {
      const entry = path.join(cache, name);
      const stats = fs.lstatSync(entry, { throwIfNoEntry: false });
      if (!stats) return [];
      const size = stats.isDirectory() ? Number(/-(\d+)$/.exec(name)?.[1] ?? 0) : stats.size;
      return [{ entry, size, used: stats.mtimeMs }];
    });
    let total = 0;
    for (const [rank, { entry, size }] of entries.sort((a, b) => b.used - a.used).entries()) {
      total += size;
      const isOver = rank >= limits.entries || total > limits.bytes;
      if (isOver && !spared.includes(entry)) fs.rmSync(entry, { recursive: true, force: true });
    }
  } catch {
    // Another process got there first. The next compilation prunes again.
  }
}
