/**
 * A system call for each line is most of the cost of long output. So once a program has written much, its lines
 * gather in memory that is shared with a helper thread. That thread writes what has been waiting for a moment,
 * however busy the program is, so a progress line still shows during a long loop.
 */
import { type Output, type OutputBuffer, stopBuffering, writeAtOnce } from "../../runtime/core.js";

/** Kept beside a compiled program that imports JavaScript, which could write without our knowing. */
export const UNBUFFERED_MARK = "imports-javascript";

/** These take about as long as starting the thread does. */
const DIRECT_WRITES = 10_000;
const CAPACITY = 64 * 1024;

interface Shared {
  readonly bytes: Uint8Array;
  /** The bytes before this are filled. Only the program's thread changes it. */
  readonly filled: Int32Array;
  /** The bytes before this are written. Only the holder of the lock uses it. */
  readonly sent: Int32Array;
  readonly lock: Int32Array;
  /** 1 from the helper's start until it meets an error, which it leaves for the program's thread to meet too. */
  readonly isHelping: Int32Array;
}

/** The helper thread's whole program. It is passed as text, so it can use nothing from this file. */
function help(): void {
  const { writeSync } = process.getBuiltinModule("node:fs");
  const { workerData } = process.getBuiltinModule("node:worker_threads");
  const { bytes, filled, sent, lock, isHelping } = workerData as Shared;
  const intervalMs = 10;
  Atomics.store(isHelping, 0, 1);
  while (Atomics.wait(isHelping, 0, 1, intervalMs) === "timed-out") {
    if (Atomics.compareExchange(lock, 0, 0, 1) !== 0) continue;
    try {
      const waiting = bytes.subarray(Atomics.load(sent, 0), Atomics.load(filled, 0));
      if (waiting.length > 0) Atomics.add(sent, 0, writeSync(1, waiting));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") Atomics.store(isHelping, 0, 0);
    }
    Atomics.store(lock, 0, 0);
    Atomics.notify(lock, 0);
  }
}

export class LongOutputBuffer implements OutputBuffer {
  #writes = 0;
  #shared: (Shared & { readonly bytes: Buffer }) | undefined;
  #filled = 0;

  take(output: Output): boolean {
    if (++this.#writes === DIRECT_WRITES) this.#start();
    const shared = this.#shared;
    // A UTF-16 unit is at most three bytes.
    const most = output.length * 3;
    if (!shared || Atomics.load(shared.isHelping, 0) === 0 || most > CAPACITY) return false;
    if (this.#filled + most > CAPACITY) this.flush();
    if (typeof output === "string") {
      this.#filled += shared.bytes.write(output, this.#filled);
    } else {
      shared.bytes.set(output, this.#filled);
      this.#filled += output.length;
    }
    Atomics.store(shared.filled, 0, this.#filled);
    return true;
  }

  flush(): void {
    if (!this.#shared || this.#filled === 0) return;
    const { bytes, filled, sent, lock } = this.#shared;
    while (Atomics.compareExchange(lock, 0, 0, 1) !== 0) Atomics.wait(lock, 0, 1);
    const waiting = bytes.subarray(Atomics.exchange(sent, 0, 0), this.#filled);
    Atomics.store(filled, 0, (this.#filled = 0));
    Atomics.store(lock, 0, 0);
    writeAtOnce(1, waiting);
  }

  #start(): void {
    // A terminal is slower than the calls, and a person is watching it.
    if (process.getBuiltinModule("node:tty").isatty(1)) return;
    const cell = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));
    const bytes = Buffer.from(new SharedArrayBuffer(CAPACITY));
    const shared = { bytes, filled: cell(), sent: cell(), lock: cell(), isHelping: cell() };
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    try {
      // Streams of its own keep Node from making the real ones non-blocking.
      const options = { eval: true, workerData: shared, stdout: true, stderr: true, execArgv: [], env: {} };
      new Worker(`(${help.toString()})()`, options).on("error", stopBuffering).unref();
    } catch {
      // Without a thread, each line is written at once.
      return;
    }
    process.on("exit", stopBuffering);
    this.#shared = shared;
  }
}
