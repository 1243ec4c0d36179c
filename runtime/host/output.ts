/**
 * Output is written before the call returns. So it stays in order with `console.log` and with child
 * processes, shows while a long loop runs, and is not lost when the program dies. Only `zuzu`, which knows all
 * of a program's imports, supplies a buffer.
 */
import { nodeModule, nodeProcess, pause } from "./node.js";

export type Stream = 1 | 2;
export type Output = string | Uint8Array;

/** The exit status that a shell reports for a process ended by a closed pipe. */
const BROKEN_PIPE_STATUS = 141;

let fs: ReturnType<typeof nodeModule<"fs">>;

/** Holds standard output back, but never for long. */
export interface OutputBuffer {
  /** False if the output is to be written at once. */
  take(output: Output): boolean;
  flush(): void;
}

let buffer: OutputBuffer | undefined;

export function startBuffering(supplied: OutputBuffer): void {
  buffer = supplied;
}

/** For before anything that could be seen from outside, or that waits for an answer to the output. */
export function flushOutput(): void {
  buffer?.flush();
}

/** For before running what may write to standard output by itself: JavaScript, or a child process. */
export function stopBuffering(): void {
  const stopped = buffer;
  buffer = undefined;
  stopped?.flush();
}

export function write(stream: Stream, output: Output): void {
  if (stream === 1 && buffer?.take(output)) return;
  flushOutput();
  writeAtOnce(stream, output);
}

export function writeAtOnce(stream: Stream, output: Output): void {
  fs ??= nodeModule("fs");
  if (!fs) return writeToConsole(stream, output);
  const queue = backlogged(stream);
  if (queue) return void queue.write(output);
  let rest = output;
  while (rest.length > 0) {
    try {
      // The two calls are different overloads.
      const written = typeof rest === "string" ? fs.writeSync(stream, rest) : fs.writeSync(stream, rest);
      if (written === Buffer.byteLength(rest)) return;
      rest = (typeof rest === "string" ? Buffer.from(rest) : rest).subarray(written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") nodeProcess()?.exit(BROKEN_PIPE_STATUS);
      if (code !== "EAGAIN") throw error;
      pause(1);
    }
  }
}

/** When a pipe is full, `console.log` queues its text, and ours must not overtake that. */
function backlogged(stream: Stream): NodeJS.WriteStream | undefined {
  // To mention `process.stdout` would set it up, which is slow.
  if (!process.getActiveResourcesInfo().includes("SimpleWriteWrap")) return undefined;
  const queue = stream === 1 ? process.stdout : process.stderr;
  return queue.writableLength > 0 ? queue : undefined;
}

const unfinishedLines = { 1: "", 2: "" };

/** A console takes only whole lines. */
function writeToConsole(stream: Stream, output: Output): void {
  const text = typeof output === "string" ? output : new TextDecoder().decode(output);
  const lines = (unfinishedLines[stream] + text).split("\n");
  unfinishedLines[stream] = lines.pop() ?? "";
  if (lines.length > 0) console[stream === 1 ? "log" : "warn"](lines.join("\n"));
}

export function writeLine(stream: Stream, output: Output): void {
  if (typeof output !== "string") write(stream, output);
  write(stream, typeof output === "string" ? `${output}\n` : "\n");
}

export function print(output: Output): void {
  write(1, output);
}

export function say(output: Output = ""): void {
  writeLine(1, output);
}

export function warn(output: Output = ""): void {
  writeLine(2, output);
}
