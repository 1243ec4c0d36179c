/** A stretch of source text, as UTF-16 offsets. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A place as people count it: both from 1. The column counts UTF-16 units, as editors and source maps do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** One file's text. Locations are kept as offsets, and become lines and columns only on request. */
export class SourceFile {
  readonly text: string;
  #lineStarts: number[] | undefined;
  #latestLine = 0;

  constructor(
    readonly name: string,
    text: string,
  ) {
    // A lone CR is only white space, but where it is a file's one line end, a `//` would hide all the rest.
    this.text = text.includes("\n") ? text : text.replaceAll("\r", "\n");
  }

  position(offset: number): Position {
    const starts = this.#starts();
    // Most requests are for a place in the line of the last one.
    const isNear =
      (starts[this.#latestLine] as number) <= offset && offset < (starts[this.#latestLine + 1] ?? 0);
    let low = isNear ? this.#latestLine : 0;
    let high = isNear ? low : starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    this.#latestLine = low;
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  /** The text of a line, without its line end. */
  lineText(line: number): string {
    const starts = this.#starts();
    return this.text.slice(starts[line - 1] ?? this.text.length, starts[line]).replace(/\r?\n$/, "");
  }

  #starts(): readonly number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    for (let end = this.text.indexOf("\n"); end >= 0; end = this.text.indexOf("\n", end + 1)) {
      starts.push(end + 1);
    }
    return (this.#lineStarts = starts);
  }
}
