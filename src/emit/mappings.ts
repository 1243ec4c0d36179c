import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";

/** Lines count from 1, and columns from 0. */
interface Position {
  readonly line: number;
  readonly column: number;
}

const WORD_GOES_ON = /\p{ID_Continue}/uy;

/**
 * Takes the place of the generator's own map builder. That is told of every character that is printed, and
 * allocates for each before it finds that the source position has not moved: a tenth of a compilation's time.
 */
export class Mappings {
  readonly #sourceLines: readonly string[];
  readonly #lines: SourceMapSegment[][] = [];
  readonly #names = new Map<string, number>();
  #segments: SourceMapSegment[] = [];
  #line: number | undefined;
  #column = 0;
  #name: string | undefined;

  constructor(source: string) {
    this.#sourceLines = source.split("\n");
  }

  /** From `generated` on, the code comes from this place in the source, or from none. */
  mark(generated: Position, line?: number, column = 0, identifier?: string): void {
    if (generated.line > this.#lines.length) this.#startLine(generated.line);
    if (line === undefined) {
      if (this.#line !== undefined) this.#segments.push([generated.column]);
      this.#line = undefined;
      return;
    }
    const name =
      identifier !== undefined && this.#isWritten(identifier, line, column) ? identifier : undefined;
    if (line === this.#line && column === this.#column && name === this.#name) return;
    this.#line = line;
    this.#column = column;
    this.#name = name;
    if (name === undefined) this.#segments.push([generated.column, 0, line - 1, column]);
    else this.#segments.push([generated.column, 0, line - 1, column, this.#indexOf(name)]);
  }

  /** The generator asks for this as it finishes. */
  getDecoded(): undefined {
    return undefined;
  }

  /** `gaps` says after which lines of the code a blank one has been put. */
  encoded(gaps: readonly boolean[]): { names: string[]; mappings: string } {
    const lines: SourceMapSegment[][] = [];
    this.#lines.forEach((segments, index) => (gaps[index] ? lines.push(segments, []) : lines.push(segments)));
    return { names: [...this.#names.keys()], mappings: encode(lines) };
  }

  /** The generator names every identifier, but a helper or a temporary is no name of the author's. */
  #isWritten(name: string, line: number, column: number): boolean {
    const text = this.#sourceLines[line - 1] ?? "";
    if (!text.startsWith(name, column)) return false;
    WORD_GOES_ON.lastIndex = column + name.length;
    return !WORD_GOES_ON.test(text);
  }

  #startLine(line: number): void {
    while (this.#lines.length < line) this.#lines.push((this.#segments = []));
    this.#line = undefined;
  }

  #indexOf(name: string): number {
    let index = this.#names.get(name);
    if (index === undefined) this.#names.set(name, (index = this.#names.size));
    return index;
  }
}
