import {
  defineClass,
  flushOutput,
  Instance,
  nodeModule,
  pause,
  printable,
  type Stream,
  type Value,
  write,
  writeLine,
  type ZuzuFunction,
} from "../../../core.js";
import { available, codeOf, explained } from "./host.js";
import { LineReader } from "./line-reader.js";

export function readStandardInput(space: Buffer): number {
  flushOutput();
  for (;;) {
    try {
      return available(nodeModule("fs")).readSync(0, space);
    } catch (error) {
      // Windows reports the end of a pipe as an error, and a descriptor that does not block may have nothing yet.
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) !== "EAGAIN") throw explained(error, "read", "standard input");
      pause(5);
    }
  }
}

let input: LineReader | undefined;

export function standardInput(): LineReader {
  return (input ??= new LineReader(readStandardInput, "standard input"));
}

class InputStream extends Instance {
  static {
    defineClass(this, {
      name: "InputStream",
      methods: { next_line: ["Boolean?"], each_line: ["Function", "Boolean?"] },
    });
  }

  next_line(isRaw = false): Value {
    return standardInput().next(isRaw);
  }

  each_line(callback: ZuzuFunction, isRaw = false): void {
    standardInput().each(callback, isRaw);
  }
}

class OutputStream extends Instance {
  static {
    defineClass(this, { name: "OutputStream", methods: { print: ["...Any"], say: ["...Any"] } });
  }

  readonly #stream: Stream;

  constructor(stream: Stream) {
    super();
    this.#stream = stream;
  }

  print(values: Value[]): void {
    write(this.#stream, printable(...values));
  }

  say(values: Value[]): void {
    writeLine(this.#stream, printable(...values));
  }
}

export const STDIN: Instance = new InputStream();
export const STDOUT: Instance = new OutputStream(1);
export const STDERR: Instance = new OutputStream(2);
