/** Reading and writing while other tasks run. */
import { hostTask, requireCapability, type Task, type Value } from "../../../core.js";
import { startLongDraft } from "./clean-up.js";
import { attemptAsync, paths } from "./host.js";
import type { Contents } from "./writing.js";

interface File {
  readonly $path: string;
}

/** For each file that is in use, the end of the last work asked of it. */
const queues = /* @__PURE__ */ new Map<string, Promise<unknown>>();

/** Work on one file is done in the order that it was asked for, so `all` over appends keeps their order. */
function inTurn(verb: string, path: string, work: (signal: AbortSignal) => Promise<Value>): Task {
  return hostTask((signal) => {
    // Asked now, as a denial by `eval` will have ended when the turn comes.
    requireCapability("fs", `${verb} '${path}'`);
    const key = paths().resolve(path);
    const outcome = Promise.resolve(queues.get(key)).then(() => (signal.aborted ? null : work(signal)));
    const leave = (): boolean => queues.get(key) === end && queues.delete(key);
    const end: Promise<unknown> = outcome.then(leave, leave);
    queues.set(key, end);
    return outcome;
  });
}

export function readLater({ $path: path }: File, convert: (bytes: Buffer) => Value): Task {
  return inTurn("read", path, (signal) =>
    attemptAsync("read", path, async (fs) => convert(await fs.promises.readFile(path, { signal }))),
  );
}

/** A cancellation, like a failure, leaves the old contents. */
export function writeLater(file: File, contents: Contents): Task {
  const path = file.$path;
  return inTurn("write", path, async (signal) => {
    const draft = startLongDraft(path);
    try {
      await attemptAsync("write", path, (fs) => fs.promises.writeFile(draft.path, contents));
      if (!signal.aborted) draft.finish();
      return file;
    } finally {
      draft.discard();
    }
  });
}

export function appendLater(file: File, bytes: () => Uint8Array): Task {
  const path = file.$path;
  return inTurn("append to", path, async () => {
    await attemptAsync("append to", path, (fs) => fs.promises.appendFile(path, bytes()));
    return file;
  });
}
