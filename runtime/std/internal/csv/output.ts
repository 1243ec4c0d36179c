/** Where a writer's text goes: the start of a file, or its end. */
import { failure, joinBytes } from "../../../core.js";
import { decoderFor, type Encoder, encoderFor } from "../data/charsets.js";
import { markedEncoding, UTF_8 } from "../io/encodings.js";
import { attempt, probe, withOpenFile } from "../io/host.js";
import type { Options } from "./options.js";

/** The bytes of a whole file. UTF-16 cannot be recognised without its byte-order mark. */
export function fileBytes(text: string, { charset }: Options): Uint8Array {
  const encode = encoderFor(charset);
  return decoderFor(charset).encoding.startsWith("utf-16")
    ? joinBytes([encode("\ufeff"), encode(text)])
    : encode(text);
}

interface Ends {
  readonly start: Uint8Array;
  readonly end: Uint8Array;
}

/** The first three bytes of a file and the last two, unless it is empty or absent. */
function endsOf(path: string): Ends | undefined {
  return probe(path, (fs) => {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size === 0) return undefined;
    return withOpenFile(fs, path, "r", (file) => {
      const read = (length: number, position: number): Uint8Array => {
        const bytes = new Uint8Array(length);
        return bytes.subarray(0, fs.readSync(file, bytes, 0, length, position));
      };
      return { start: read(3, 0), end: read(2, Math.max(stats.size - 2, 0)) };
    });
  });
}

/** Nothing is held back, so that a writer which is never closed loses nothing. */
export class Output {
  /** Whether the file had text before. */
  readonly isContinued: boolean;
  readonly #encode: Encoder;
  #file: number | undefined;

  constructor(
    private readonly path: string,
    options: Options,
  ) {
    const appends = options.flag("append");
    const ends = appends ? endsOf(path) : undefined;
    const marked = ends ? markedEncoding(ends.start) : UTF_8;
    this.isContinued = ends !== undefined;
    this.#encode = encoderFor(marked === UTF_8 ? options.charset : marked.name);
    this.#file = attempt("write", path, (fs) => fs.openSync(path, appends ? "a" : "w"));
    if (!ends) this.#writeBytes(fileBytes("", options));
    else if (!this.#endsLine(ends.end)) this.write(options.text("eol") ?? "\n");
  }

  write(text: string): void {
    this.#writeBytes(this.#encode(text));
  }

  close(): void {
    const file = this.#file;
    this.#file = undefined;
    if (file !== undefined) attempt("close", this.path, (fs) => fs.closeSync(file));
  }

  #endsLine(end: Uint8Array): boolean {
    return ["\n", "\r"].map(this.#encode).some((bytes) => `${end.subarray(-bytes.length)}` === `${bytes}`);
  }

  #writeBytes(bytes: Uint8Array): void {
    const file = this.#file;
    if (file === undefined) throw failure(`Cannot write '${this.path}': the CSVWriter is closed`);
    attempt("write", this.path, (fs) => fs.writeFileSync(file, bytes));
  }
}
