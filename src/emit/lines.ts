import { textOf, withRoomFor } from "./bytes.js";
import type { Mappings } from "./mappings.js";

// What was written last: a character's code, or one of Babel's codes for a longer token.
const NOTHING = 0;
export const NEWLINE = 10;
export const SPACE = 32;
export const OTHER = -1;
export const INTEGER = -2;
export const WORD = -3;

const MOST_BYTES_PER_UNIT = 3;

const { charCodeAt } = String.prototype;

/**
 * The text that is printed, in place of the generator's buffer. It is kept as UTF-8, since a String that grows by
 * tokens is a tree of them, which the collector must copy.
 */
export class Lines {
  last = NOTHING;
  /** How many lines have been ended. */
  count = 0;
  readonly #mappings: Mappings | undefined;
  #bytes: Uint8Array = new Uint8Array(4096);
  #length = 0;
  /** What `#length` would be in the first column, if each of this line's UTF-16 units took one byte. */
  #margin = 0;
  /** The stretch of source that the code now comes from. It has an end only if the next token is that name. */
  #start: number | undefined;
  #end: number | undefined;
  #isMapped = true;

  constructor(mappings: Mappings | undefined) {
    this.#mappings = mappings;
  }

  get place(): number | undefined {
    return this.#start;
  }

  locate(start: number, end: number | null | undefined): void {
    if (start === this.#start && end == null) return;
    this.#start = start;
    this.#end = end ?? undefined;
    this.#isMapped = false;
  }

  write(token: string, last: number, indent: number): void {
    // Tokens come in so many of V8's kinds of string that it would look up `token.length` and `token.charCodeAt`.
    const { length } = `${token}`;
    const start = this.#beginToken(length, indent);
    const bytes = this.#bytes;
    let allBits = 0;
    for (let position = 0; position < length; position++) {
      allBits |= bytes[start + position] = charCodeAt.call(token, position);
    }
    const size = allBits < 0x80 ? length : new TextEncoder().encodeInto(token, bytes.subarray(start)).written;
    this.#length = start + size;
    this.#margin += size - length;
    this.last = last;
  }

  /** For a token of one ASCII character. */
  writeCharacter(code: number, indent: number): void {
    const start = this.#beginToken(1, indent);
    this.#bytes[start] = code;
    this.#length = start + 1;
    this.last = code;
  }

  /** For a comment, whose later lines come indented already. */
  writeLines(text: string, indent: number): void {
    if (!text.includes("\n")) return this.write(text, OTHER, indent);
    text.split("\n").forEach((line, position) => {
      if (position > 0) this.endLine();
      this.write(line, OTHER, position > 0 ? 0 : indent);
    });
  }

  /** The space is written with the next token, so that no line ends in one. */
  space(): void {
    if (this.last !== NEWLINE && this.last !== NOTHING) this.last = SPACE;
  }

  endLine(): void {
    this.#bytes = withRoomFor(this.#length + 1, this.#bytes);
    this.#bytes[this.#length++] = NEWLINE;
    this.#margin = this.#length;
    this.#mappings?.endLine();
    this.#isMapped = false;
    this.count++;
    this.last = NEWLINE;
  }

  text(): string {
    if (this.last !== NEWLINE) this.endLine();
    return textOf(this.#bytes, this.#length);
  }

  // The generator asks for the next three.

  hasContent(): boolean {
    return this.last !== NOTHING;
  }

  getNewlineCount(): number {
    return this.last === NEWLINE ? 1 : 0;
  }

  getCurrentColumn(): number {
    return this.#length - this.#margin + (this.last === SPACE ? 1 : 0);
  }

  /** Writes the spaces before a token of `units` UTF-16 units, maps it, and gives where its bytes go. */
  #beginToken(units: number, indent: number): number {
    const start = this.#length + (this.last === SPACE ? 1 : this.last === NEWLINE ? indent : 0);
    const end = start + units * MOST_BYTES_PER_UNIT;
    if (end > this.#bytes.length) this.#bytes = withRoomFor(end, this.#bytes);
    for (let position = this.#length; position < start; position++) this.#bytes[position] = SPACE;
    if (this.#isMapped) return start;
    if (this.#start !== undefined) this.#mappings?.add(start - this.#margin, this.#start, this.#end);
    this.#end = undefined;
    this.#isMapped = true;
    return start;
  }
}
