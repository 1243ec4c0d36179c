import type { Mappings } from "./mappings.js";

// What was written last: a character's code, or one of Babel's codes for a longer token.
const NOTHING = 0;
const NEWLINE = 10;
export const SPACE = 32;
const OPENING_BRACE = 123;
export const OTHER = -1;
export const WORD = -3;

/** A line is a tree of its tokens until it is joined, so lines are joined before the collector must copy them. */
const BATCH_LINES = 128;

const DEFINITION = /^(export )?(function|class) /;
const METHOD = /^ {2}(static )?(?!if |for |while |switch )[^\s(.=]+\(.*\) \{$/;

/** The text that is printed. It takes the place of the generator's buffer, and also puts in blank lines. */
export class Lines {
  last = NOTHING;
  readonly #mappings: Mappings | undefined;
  readonly #batches: string[] = [];
  readonly #batch: string[] = [];
  #line = "";
  #indent = 0;
  #previous: string | undefined;
  #previousIndent = 0;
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
    if (this.last === SPACE) this.#line += " ";
    else if (this.last === NEWLINE) this.#line = " ".repeat((this.#indent = indent));
    if (!this.#isMapped) this.#map();
    this.#line += token;
    this.last = last;
  }

  /** For a comment, whose later lines come indented already. */
  writeLines(text: string, indent: number): void {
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
    if (this.#batch.length >= BATCH_LINES) this.#batches.push(this.#batch.splice(0).join("\n"));
    const mayHaveGap =
      this.#previousIndent === 0 || this.#indent === 0 || (this.#indent === 2 && this.last === OPENING_BRACE);
    const hasGap = mayHaveGap && this.#previous !== undefined && needsGap(this.#previous, this.#line);
    if (hasGap) this.#batch.push("");
    this.#batch.push(this.#line);
    this.#mappings?.endLine(hasGap);
    this.#previous = this.#line;
    this.#previousIndent = this.#indent;
    this.#line = "";
    this.#isMapped = false;
    this.last = NEWLINE;
  }

  text(): string {
    if (this.#line !== "") this.endLine();
    return `${[...this.#batches, ...this.#batch].join("\n").trimEnd()}\n`;
  }

  // The generator asks for the next three.

  hasContent(): boolean {
    return this.last !== NOTHING;
  }

  getNewlineCount(): number {
    return this.last === NEWLINE ? 1 : 0;
  }

  getCurrentColumn(): number {
    return this.#line.length + (this.last === SPACE ? 1 : 0);
  }

  #map(): void {
    if (this.#start !== undefined) this.#mappings?.add(this.#line.length, this.#start, this.#end);
    this.#end = undefined;
    this.#isMapped = true;
  }
}

/** The generator leaves no blank lines. No string that it prints spans lines, so the text alone can tell. */
function needsGap(line: string, next: string): boolean {
  if (line.startsWith("import ")) return !next.startsWith("import ");
  return DEFINITION.test(next) || /^\}[);]*$/.test(line) || (METHOD.test(next) && /[;}]$/.test(line));
}
