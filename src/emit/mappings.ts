import type { SourceFile } from "../syntax/source.js";
import { textOf, withRoomFor } from "./bytes.js";

const DIGITS = new TextEncoder().encode("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
/** The longest segment, with its separator. */
const MOST_BYTES = 40;
const COMMA = 44;
const SEMICOLON = 59;

/**
 * A source map's `names` and `mappings`, encoded as they come. A library would first want an array for each
 * segment, and to keep and collect those took a tenth of a compilation's time.
 */
export class Mappings {
  readonly #source: SourceFile;
  readonly #names = new Map<string, number>();
  #bytes: Uint8Array = new Uint8Array(4096);
  #length = 0;
  #lineStart = 0;
  // Each number is written as its difference from the last of its kind.
  #generatedColumn = 0;
  #sourceLine = 1;
  #sourceColumn = 1;
  #name = 0;

  constructor(source: SourceFile) {
    this.#source = source;
  }

  /** From this column on, the code comes from the source at `start`. With an `end`, it is the name written there. */
  add(generatedColumn: number, start: number, end: number | undefined): void {
    const { line, column } = this.#source.position(start);
    this.#bytes = withRoomFor(this.#length + MOST_BYTES, this.#bytes);
    if (this.#length > this.#lineStart) this.#bytes[this.#length++] = COMMA;
    this.#write(generatedColumn - this.#generatedColumn);
    this.#write(0);
    this.#write(line - this.#sourceLine);
    this.#write(column - this.#sourceColumn);
    this.#generatedColumn = generatedColumn;
    this.#sourceLine = line;
    this.#sourceColumn = column;
    if (end !== undefined) this.#writeName(this.#source.text.slice(start, end));
  }

  endLine(): void {
    this.#bytes = withRoomFor(this.#length + 1, this.#bytes);
    this.#bytes[this.#length++] = SEMICOLON;
    this.#lineStart = this.#length;
    this.#generatedColumn = 0;
  }

  encoded(): { names: string[]; mappings: string } {
    return { names: [...this.#names.keys()], mappings: textOf(this.#bytes, this.#length - 1) };
  }

  #writeName(name: string): void {
    let index = this.#names.get(name);
    if (index === undefined) this.#names.set(name, (index = this.#names.size));
    this.#write(index - this.#name);
    this.#name = index;
  }

  /** Base 64 VLQ: the sign is the lowest bit, and each digit holds five bits and whether more follow. */
  #write(difference: number): void {
    let bits = difference < 0 ? (-difference << 1) | 1 : difference << 1;
    for (; bits > 31; bits >>>= 5) this.#bytes[this.#length++] = DIGITS[(bits & 31) | 32] as number;
    this.#bytes[this.#length++] = DIGITS[bits] as number;
  }
}
