/** Waits for a change in what a build read. */
import { foldersUpFrom, type FoundFile, isFolder, readSource } from "./files.js";
import { fingerprint } from "./manifest.js";
import { fs, path } from "./node-modules.js";

/** All that a build read, as it then was. A build that fails has a trail too, up to its failure. */
export class Trail {
  readonly files = new Map<string, FoundFile | undefined>();
  /** For each folder that was searched for sources, a test of whether it would now give others. */
  readonly folders = new Map<string, () => boolean>();

  isStale(): boolean {
    return (
      [...this.folders.values()].some((hasChanged) => hasChanged()) ||
      [...this.files].some(([file, seen]) => fingerprint(readSource(file)) !== fingerprint(seen))
    );
  }

  /** Folders are watched, and not files, as an editor may save by putting a new file in the old one's place. */
  foldersToWatch(): Set<string> {
    const files = [...this.files].flatMap(([file, seen]) => (seen ? [file, seen.realPath] : [file]));
    const wanted = new Set([...this.folders.keys(), ...files.map((file) => path.dirname(file))]);
    return new Set([...wanted].flatMap((folder) => foldersUpFrom(folder).find(isFolder) ?? []));
  }
}

/** A save is often several events. */
const SETTLE_MS = 40;
/** For where the system refuses to watch, as when it has too many watches. */
const POLL_MS = 500;

export async function untilStale(trail: Trail): Promise<void> {
  // Each event may have made or replaced a folder, so the watches are set afresh.
  for (;;) {
    const stop = new AbortController();
    try {
      const event = nextEvent(trail.foldersToWatch(), stop.signal);
      // Only once the watches are set, or a change could slip between the two.
      if (trail.isStale()) return;
      await event;
    } finally {
      stop.abort();
    }
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  }
}

function nextEvent(folders: Iterable<string>, signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    const watchers: { close(): void }[] = [];
    signal.addEventListener("abort", () => watchers.forEach((watcher) => watcher.close()));
    try {
      for (const folder of folders) watchers.push(fs.watch(folder, resolve).on("error", resolve));
    } catch {
      setTimeout(resolve, POLL_MS);
    }
  });
}
