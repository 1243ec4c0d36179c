/** Node delivers a signal only on its event loop, to which a script that never awaits does not return. */
import type { MessagePort } from "node:worker_threads";
import { beginHostWork, failure, nodeModule, pause, type ZuzuFunction } from "../../../core.js";
import { inHelperThread } from "../helper-thread.js";
import { codeOf } from "../io/host.js";
import { processFor } from "./host.js";

interface Signal {
  /** Without its `SIG`. */
  readonly name: string;
  readonly number: number;
}

/** Takes `TERM`, `SIGTERM` or `15`. Signal 0 only asks whether a process exists. */
export function signalCalled(written: string): Signal {
  const wanted = written.toUpperCase().replace(/^SIG/, "");
  const known = Object.entries({ SIG0: 0, ...nodeModule("os")?.constants.signals });
  const [name, number] =
    known.find(([name, number]) => name === `SIG${wanted}` || `${number}` === wanted) ?? [];
  if (name === undefined || number === undefined) throw failure(`Unknown signal '${written}'`);
  return { name: name.slice("SIG".length), number };
}

interface Watch {
  readonly number: number;
  readonly port: MessagePort;
  /** Counts the signals that have come, so that a sleeper can wait on it. */
  readonly arrivals: Int32Array;
}

/**
 * Runs in the helper thread, whose event loop is free. Node gives a thread no public way to catch signals, so
 * this says whether the old private one is still there.
 */
function watchFromThread({ number, port, arrivals }: Watch): boolean {
  type Catcher = new () => { onsignal: () => void; start(number: number): number };
  try {
    process.noDeprecation = true;
    const host = process as unknown as { binding(name: string): { Signal: Catcher } };
    const catcher = new (host.binding("signal_wrap").Signal)();
    catcher.onsignal = () => {
      port.postMessage(null);
      Atomics.add(arrivals, 0, 1);
      Atomics.notify(arrivals, 0);
    };
    return catcher.start(number) === 0;
  } catch {
    return false;
  }
}

const handlers = /* @__PURE__ */ new Map<number, ZuzuFunction[]>();
/** For each watched signal, a function that handles those that have come. */
const deliveries: (() => void)[] = [];
let arrivals: Int32Array | undefined;

function handle({ name, number }: Signal): void {
  for (const handler of [...(handlers.get(number) ?? [])]) {
    if (handler.length > 0) handler(name);
    else handler();
  }
}

export function onSignal(written: string, handler: ZuzuFunction): void {
  const host = processFor(`handle the signal ${written}`);
  const signal = signalCalled(written);
  const { name, number } = signal;
  if (["0", "KILL", "STOP"].includes(name)) throw failure(`The signal ${name} cannot be handled`);
  const earlier = handlers.get(number);
  if (earlier) return void earlier.push(handler);
  handlers.set(number, [handler]);
  // From now on, a program whose tasks all wait may be waiting for a signal.
  beginHostWork();

  const { MessageChannel, receiveMessageOnPort } = host.getBuiltinModule("node:worker_threads");
  const { port1: inbox, port2: port } = new MessageChannel();
  arrivals ??= new Int32Array(new SharedArrayBuffer(4));
  if (!inHelperThread(watchFromThread, { number, port, arrivals }, [port])) {
    return void host.on(`SIG${name}`, () => handle(signal));
  }
  inbox.on("message", () => handle(signal)).unref();
  deliveries.push(() => {
    while (receiveMessageOnPort(inbox)) handle(signal);
  });
}

/** Runs the handlers of the signals that came while the script was busy. */
export function deliverSignals(): void {
  for (const deliver of deliveries) deliver();
}

/** Blocks for the whole time, but for the handlers of signals. */
export function sleepFor(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  do {
    const seen = arrivals ? Atomics.load(arrivals, 0) : 0;
    deliverSignals();
    const rest = Math.max(0, end - performance.now()) || 0;
    if (arrivals) Atomics.wait(arrivals, 0, seen, rest);
    else pause(rest);
  } while (performance.now() < end);
}

/** Gives the number of processes that were signalled. */
export function sendSignal(written: string, pid?: number): number {
  const host = processFor(`send the signal ${written}`);
  const signal = signalCalled(written);
  const target = pid ?? host.pid;
  try {
    if (target !== host.pid || !handlers.has(signal.number)) return Number(host.kill(target, signal.number));
  } catch (error) {
    if (codeOf(error) === "ESRCH") return 0;
    const cause = codeOf(error) === "EPERM" ? "it is not permitted" : (error as Error).message;
    throw failure(`Cannot send the signal ${signal.name} to process ${target}: ${cause}`);
  }
  handle(signal);
  return 1;
}
