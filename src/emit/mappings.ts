import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";

/** Lines count from 1, and columns from 0. */
interface Position {
  readonly line: number;
  readonly column: number;
}

/**
 * Takes the place of the generator's own map builder. That is told of every character that is printed, and
 * allocates for each before it finds that the source position has not moved: a sixth of a compilation's time.
 */
export class Mappings {
  readonly #lines: SourceMapSegment[][] = [];
  readonly #names = new Map<string, number>();
  #segments: SourceMapSegment[] = [];
  #line: number | undefined;
  #column = 0;
  #name: string | undefined;

  /** From `generated` on, the code comes from this place in the source, or from none. */
  mark(generated: Position, line?: number, column = 0, name?: string): void {
    if (generated.line > this.#lines.length) this.#startLine(generated.line);
    if (line === this.#line && (line === undefined || (column === this.#column && name === this.#name)))
      return;
    this.#line = line;
    this.#column = column;
    this.#name = name;
    if (line === undefined) this.#segments.push([generated.column]);
    else if (name === undefined) this.#segments.push([generated.column, 0, line - 1, column]);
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
