import { BinaryString, failure, type Value } from "../../../core.js";
import { decode, type Encoding, encodingOf, UTF_8 } from "./encodings.js";

/** Reads the next bytes into `space`, and gives their number: 0 at the end. */
export type ByteSource = (space: Buffer) => number;

const CHUNK_SIZE = 64 * 1024;
const LINE_FEED = 0x0a;

/** Reads line by line, holding no more than a chunk or the longest line. Each line keeps its line end. */
export class LineReader {
  #buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  /** The part of the buffer that has been filled. */
  #filled = this.#buffer.subarray(0, 0);
  #start = 0;
  #isSpent = false;
  #linesRead = 0;
  #encoding: Encoding | undefined;

  constructor(
    private readonly source: ByteSource,
    /** Names the source, for messages. */
    private readonly subject: string,
  ) {}

  get encoding(): Encoding {
    return (this.#encoding ??= this.#readEncoding());
  }

  /** Text ends in "\n" whether it was saved with LF or CRLF. Raw lines are byte for byte. */
  next(isRaw: boolean): string | BinaryString | null {
    if (isRaw) return this.#nextBytes();
    const line = this.nextText();
    return line !== null && line.charCodeAt(line.length - 2) === 0x0d && line.endsWith("\n")
      ? `${line.slice(0, -2)}\n`
      : line;
  }

  each(callback: (line: string | BinaryString) => Value, isRaw: boolean): void {
    for (let line = this.next(isRaw); line !== null; line = this.next(isRaw)) callback(line);
  }

  rest(isRaw: boolean): Value[] {
    const lines: Value[] = [];
    this.each((line) => lines.push(line), isRaw);
    return lines;
  }

  /** A line of text, with the line end that it was saved with. */
  nextText(): string | null {
    const { encoding } = this;
    const length = this.#lineLength(encoding);
    if (length === 0) return null;
    const text = decode(this.#filled, this.#start, this.#start + length, encoding);
    this.#advance(length);
    if (text !== undefined) return text;
    throw failure(`Cannot read ${this.subject}: line ${this.#linesRead} is not valid ${encoding.name}`);
  }

  #nextBytes(): BinaryString | null {
    const length = this.#lineLength(UTF_8);
    if (length === 0) return null;
    const bytes = new Uint8Array(this.#filled.subarray(this.#start, this.#start + length));
    this.#advance(length);
    return new BinaryString(bytes);
  }

  #advance(length: number): void {
    this.#start += length;
    this.#linesRead++;
  }

  /** Waits for the first line only, as a terminal has no more to give. */
  #readEncoding(): Encoding {
    if (this.#linesRead > 0) return UTF_8;
    this.#lineLength(UTF_8);
    const encoding = encodingOf(this.#filled, this.subject);
    this.#start = encoding.mark.length;
    return encoding;
  }

  /** Reads until the buffer holds the whole of the next line, and gives its length in bytes. */
  #lineLength({ newline }: Encoding): number {
    for (let searched = 0; ;) {
      const found = this.#filled.indexOf(LINE_FEED, this.#start + searched);
      if (found < 0) {
        searched = this.#filled.length - this.#start;
        if (!this.#readMore()) return searched;
        continue;
      }
      searched = found + 1 - this.#start;
      if (newline.length === 1) return searched;
      // In UTF-16 this byte may be half of some other character.
      const length = searched + (searched % 2);
      if (this.#start + length > this.#filled.length) this.#readMore();
      if (newline.every((byte, index) => this.#filled[this.#start + length - 2 + index] === byte))
        return length;
    }
  }

  #readMore(): boolean {
    if (this.#isSpent) return false;
    const kept = this.#filled.subarray(this.#start);
    if (kept.length === this.#buffer.length) this.#buffer = Buffer.allocUnsafe(kept.length * 2);
    if (this.#start > 0 || kept.buffer !== this.#buffer.buffer) kept.copy(this.#buffer);
    // The source may throw, and be asked again.
    this.#start = 0;
    this.#filled = this.#buffer.subarray(0, kept.length);
    const count = this.source(this.#buffer.subarray(kept.length));
    this.#filled = this.#buffer.subarray(0, kept.length + count);
    this.#isSpent = count === 0;
    return count > 0;
  }
}
