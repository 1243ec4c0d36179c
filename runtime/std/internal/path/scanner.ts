/** A path's characters. There are no tokens: whether `*` or `/` is an operator depends on where it stands. */

export class PathSyntaxError extends Error {
  constructor(
    message: string,
    /** In UTF-16 units. */
    readonly offset: number,
  ) {
    super(message);
  }
}

const ESCAPES: Partial<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

/** A name runs to white space or one of these. A backslash takes the next character into it. */
export const WORD = /(?:[^\s()[\]/,=&|!<>#\\]|\\[^])+/y;

export class Scanner {
  offset = 0;

  constructor(readonly text: string) {}

  get next(): string {
    return this.text.charAt(this.offset);
  }

  /** What a sticky pattern matches here, or "". */
  peek(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text)?.[0] ?? "";
  }

  take(pattern: RegExp): string {
    const found = this.peek(pattern);
    this.offset += found.length;
    return found;
  }

  /** Passes `text`, if it comes next. */
  accept(text: string): boolean {
    const isNext = this.text.startsWith(text, this.offset);
    if (isNext) this.offset += text.length;
    return isNext;
  }

  skipSpace(): this {
    this.take(/\s*/y);
    return this;
  }

  isSpaceAt(offset: number): boolean {
    return /\s/.test(this.text.charAt(offset));
  }

  /** A string literal, from its opening quote. */
  string(): string {
    const quoted = this.take(this.next === '"' ? /"(?:[^"\\]|\\[^])*"/y : /'(?:[^'\\]|\\[^])*'/y);
    if (quoted === "") this.fail("Unterminated string");
    return quoted.slice(1, -1).replace(/\\([^])/g, (_, escaped: string) => ESCAPES[escaped] ?? escaped);
  }

  /** Names what comes next, for a message. */
  describeNext(): string {
    return this.next === "" ? "the end of the path" : `'${this.peek(WORD) || this.peek(/[=&|!<>]+|[^]/uy)}'`;
  }

  fail(message: string, offset = this.offset): never {
    throw new PathSyntaxError(message, offset);
  }
}
