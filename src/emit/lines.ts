import type { Node } from "@babel/types";
import { PLACE_OF_CONDITIONAL } from "../lowering/js.js";
import { textOf, withRoomFor } from "./bytes.js";
import type { Mappings } from "./mappings.js";

const NEWLINE = 10;
const SPACE = 32;
const INDENT = 2;
const MOST_BYTES_PER_UNIT = 3;

const { charCodeAt } = String.prototype;

/**
 * The text that is printed, and where in the source it comes from. It is kept as UTF-8, since a String that grows
 * by tokens is a tree of them, which the collector must copy.
 */
export class Lines {
  /** How many bytes there are, and how many lines have been ended. */
  length = 0;
  count = 0;
  /** While this is set, a space stands for each line break. */
  isOneLine = false;
  /** The `length` at which the latest expression statement began, and the latest body of an arrow function. */
  statementStart = -1;
  arrowBodyStart = -1;
  placeOfConditional: number | undefined;
  /** The offset in the source that the code now comes from. */
  place: number | undefined;

  readonly #mappings: Mappings | undefined;
  #bytes: Uint8Array = new Uint8Array(4096);
  #indent = 0;
  /** What `length` would be in the first column, if each of this line's UTF-16 units took one byte. */
  #margin = 0;
  /** Set if the next token is the name that stands at `place`. */
  #nameEnd: number | undefined;
  #isMapped = true;

  constructor(mappings: Mappings | undefined) {
    this.#mappings = mappings;
  }

  /** Takes a node's `start`, and for a name its `end`. Code with no place belongs to the last that had one. */
  locate(start: Node["start"], nameEnd?: Node["end"]): void {
    const place = start === PLACE_OF_CONDITIONAL ? this.placeOfConditional : start;
    if (place == null || (place === this.place && nameEnd == null)) return;
    this.place = place;
    this.#nameEnd = nameEnd ?? undefined;
    this.#isMapped = false;
  }

  /** The text must hold no line end. */
  write(text: string): void {
    // Tokens come in so many of V8's kinds of string that it would look up `text.length` and `text.charCodeAt`.
    const { length: units } = `${text}`;
    const start = this.length;
    const room = start + units * MOST_BYTES_PER_UNIT;
    const bytes = room > this.#bytes.length ? (this.#bytes = withRoomFor(room, this.#bytes)) : this.#bytes;
    if (!this.#isMapped) this.#map();
    let allBits = 0;
    for (let position = 0; position < units; position++) {
      allBits |= bytes[start + position] = charCodeAt.call(text, position);
    }
    const size = allBits < 0x80 ? units : new TextEncoder().encodeInto(text, bytes.subarray(start)).written;
    this.length = start + size;
    this.#margin += size - units;
  }

  indent(): void {
    this.#indent += INDENT;
  }

  dedent(): void {
    this.#indent -= INDENT;
  }

  /** Goes on to the next line, after a blank one if `hasGap`. */
  breakLine(hasGap = false): void {
    if (this.isOneLine) return this.write(" ");
    const bytes = (this.#bytes = withRoomFor(this.length + 2 + this.#indent, this.#bytes));
    for (let ends = hasGap ? 2 : 1; ends > 0; ends--) {
      bytes[this.length++] = NEWLINE;
      this.#mappings?.endLine();
      this.count++;
    }
    this.#margin = this.length;
    for (let column = 0; column < this.#indent; column++) bytes[this.length++] = SPACE;
    this.#isMapped = false;
  }

  text(): string {
    return textOf(this.#bytes, this.length);
  }

  #map(): void {
    if (this.place !== undefined) this.#mappings?.add(this.length - this.#margin, this.place, this.#nameEnd);
    this.#nameEnd = undefined;
    this.#isMapped = true;
  }
}
