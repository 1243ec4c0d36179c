import { failure, isKind } from "../../../core.js";
import { type Decoder, decoderFor, withoutMark } from "../data/charsets.js";
import { markedEncoding, UTF_8 } from "../io/encodings.js";
import type { LineReader } from "../io/line-reader.js";
import { resumableLines } from "../io/reading.js";

/** Gives one or more whole lines at a time, and then null. */
type Source = () => string | null;

/** Spreadsheets for the Mac end a line with a lone CR. */
const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;

/** Numbered lines, each with the line end that it was saved with. */
export class Lines {
  /** The number of the last line that was taken. */
  number = 0;
  #waiting: string[] = [];
  #taken = 0;
  /** A failure met while looking ahead, which must wait until the lines before it have been taken. */
  #postponed: { readonly error: unknown } | undefined;

  constructor(
    private readonly source: Source,
    /** The file, if the lines come from one. */
    readonly path?: string,
  ) {}

  next(): string | null {
    if (this.#taken === this.#waiting.length) {
      if (this.#postponed) throw this.#postponed.error;
      this.#waiting = [];
      this.#taken = 0;
      if (!this.#readMore()) return null;
    }
    this.number++;
    return this.#waiting[this.#taken++] ?? null;
  }

  /** Up to `count` lines, which stay to be taken. */
  ahead(count: number): string[] {
    try {
      while (!this.#postponed && this.#waiting.length - this.#taken < count && this.#readMore());
    } catch (error) {
      this.#postponed = { error };
    }
    const lines = this.#waiting.slice(this.#taken, this.#taken + count);
    if (this.#waiting.length - this.#taken <= count) [this.#waiting, this.#taken] = [lines.slice(), 0];
    return lines;
  }

  #readMore(): boolean {
    const text = this.source();
    if (!text) return false;
    for (const line of text.match(LINE) ?? []) this.#waiting.push(line);
    return true;
  }
}

export function linesOfText(text: string): Lines {
  const pieces = [withoutMark(text)];
  return new Lines(() => pieces.pop() ?? null);
}

/** A byte-order mark overrules `charset`. */
export function linesOfFile(path: string, charset: string): Lines {
  const reader = resumableLines(path);
  const isUtf8 = decoderFor(charset).encoding === "utf-8";
  return new Lines(isUtf8 ? () => reader.nextText() : recoded(reader, path, charset), path);
}

function recoded(reader: LineReader, path: string, charset: string): Source {
  let decoder: Decoder | undefined;
  let unfinished = "";
  let line = 1;
  const decode = (bytes: Uint8Array | undefined): string => {
    const marked = decoder || !bytes ? UTF_8 : markedEncoding(bytes);
    decoder ??= decoderFor(marked === UTF_8 ? charset : marked.name);
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw failure(`Cannot read '${path}': line ${line} is not valid ${charset}`);
    }
  };
  // In UTF-16 the byte of a line feed is not the end of a line, nor even of a character.
  return () => {
    for (;;) {
      const raw = reader.next(true);
      const text = unfinished + decode(isKind(raw, "BinaryString") ? raw.bytes : undefined);
      const end = raw === null ? text.length : text.lastIndexOf("\n") + 1;
      unfinished = text.slice(end);
      if (end === 0 && raw !== null) continue;
      line++;
      return text.slice(0, end) || null;
    }
  };
}
