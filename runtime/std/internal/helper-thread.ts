/** Blocks on work that Node can do only asynchronously, by having another thread do it. */
import type { MessagePort, TransferListItem } from "node:worker_threads";
import { failure, nodeModule } from "../../core.js";

interface Line {
  readonly port: MessagePort;
  /** Set to 1 when an answer has been sent, or the thread has died. */
  readonly flag: Int32Array;
}

type Answer<T> = { readonly result: T } | { readonly error: string };

/** The helper thread's whole program. */
function serve(): void {
  const { port, flag } = process.getBuiltinModule("node:worker_threads").workerData as Line;
  const { runInThisContext } = process.getBuiltinModule("node:vm");
  const wakeCaller = (): number => Atomics.store(flag, 0, 1) && Atomics.notify(flag, 0);
  process.on("exit", wakeCaller);
  port.on("message", async ({ source, argument }: { source: string; argument: unknown }) => {
    try {
      port.postMessage({ result: await runInThisContext(source)(argument) });
    } catch (error) {
      port.postMessage({ error: String(error) });
    }
    wakeCaller();
  });
}

/** A bundler that keeps functions' names wraps each in a call to a helper of its own, which the text then needs. */
function sourceOf(work: (argument: never) => unknown): string {
  const sample = (): unknown => {
    const inner = (): unknown => inner;
    return inner;
  };
  const helper = /([\w$]+)\(\(\)/.exec(String(sample))?.[1] ?? "";
  return `((${helper}) => ${String(work)})((named) => named)`;
}

let line: Line | undefined;

/**
 * Only the text of `work` reaches the other thread, which keeps this working inside any bundle. So `work` must
 * use nothing from outside itself but globals, and its argument and result must be plain data.
 */
export function inHelperThread<Argument, Result>(
  work: (argument: Argument) => Result | Promise<Result>,
  argument: Argument,
  transferred: TransferListItem[] = [],
): Result {
  const threads = nodeModule("worker_threads");
  if (!threads) throw failure("This host has no threads, so it cannot block");
  if (!line) {
    const { port1, port2 } = new threads.MessageChannel();
    const flag = new Int32Array(new SharedArrayBuffer(4));
    const options = { eval: true, execArgv: [], workerData: { port: port2, flag }, transferList: [port2] };
    // The caller hears of the thread's death through the flag.
    new threads.Worker(`${sourceOf(serve)}()`, options).on("error", () => null).unref();
    line = { port: port1, flag };
  }
  const { port, flag } = line;
  Atomics.store(flag, 0, 0);
  port.postMessage({ source: sourceOf(work), argument }, transferred);
  // A late wake-up from the call before leaves the flag unset.
  while (Atomics.load(flag, 0) === 0) Atomics.wait(flag, 0, 0);
  const answer = threads.receiveMessageOnPort(port)?.message as Answer<Result> | undefined;
  if (answer && "result" in answer) return answer.result;
  if (!answer) line = undefined;
  throw failure(`The helper thread failed: ${answer?.error ?? "it has stopped"}`);
}
