/** Node's line editor, fed with keys as they are read so that it needs no event loop. */
import { isDenied, write } from "../../../core.js";
import { readStandardInput } from "../io/streams.js";
import { sendSignal } from "../proc/signals.js";

export type Completer = (typed: string) => string[];

/** Gives null at the end of input. Both standard input and standard output must be terminals. */
export function editLine(
  host: NodeJS.Process,
  prompt: string,
  complete: Completer | undefined,
): string | null {
  const { Readable, Writable } = host.getBuiltinModule("node:stream");
  const keys = new Readable({ read: () => null });
  const screen = new Writable({
    write(chunk: Buffer, _encoding, done): void {
      write(1, chunk);
      done();
    },
  });
  const editor = host.getBuiltinModule("node:readline").createInterface({
    input: keys,
    output: Object.assign(screen, { columns: host.stdout.columns || undefined }),
    terminal: true,
    prompt,
    completer: complete && ((typed: string) => [complete(typed), typed]),
  });
  /** In raw mode the terminal sends no signals of its own. */
  const passOn = (signal: string): void => {
    host.stdin.setRawMode(false);
    write(1, "\n");
    // The key is the user's doing, so it works even where the script may send no signals.
    if (isDenied("proc")) host.kill(host.pid, `SIG${signal}`);
    else sendSignal(signal);
    host.stdin.setRawMode(true);
    editor.prompt(true);
  };
  let line: string | null | undefined;
  editor.on("line", (text) => (line = text)).on("close", () => (line ??= null));
  editor.on("SIGINT", () => passOn("INT")).on("SIGTSTP", () => passOn("TSTP"));

  host.stdin.setRawMode(true);
  try {
    editor.prompt();
    // One byte at a time, so that what is typed ahead is left for the next reader.
    const key = Buffer.alloc(1);
    while (line === undefined && readStandardInput(key) > 0) keys.emit("data", Buffer.from(key));
  } finally {
    host.stdin.setRawMode(false);
    editor.close();
  }
  if (line === null) write(1, "\n");
  return line ?? null;
}
