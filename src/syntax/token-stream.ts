import type { Problem } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/syntax-messages.js";
import type { Comment } from "./ast.js";
import { BYTE_ORDER_MARK, lineEnd } from "./characters.js";
import { scanToken } from "./lexer.js";
import { MAX_PROBLEMS } from "./limits.js";
import type { Span } from "./source.js";
import { makeToken, type Token } from "./token.js";

/** Thrown, once the problem is recorded, to give up on the current statement. */
export class StatementAbandoned extends Error {}

/** Thrown, once the problem is recorded, to give up on the rest of the file. */
export class FileAbandoned extends Error {}

/** How far `afterParentheses` looks. A bound keeps parsing linear. */
const MAX_LOOKAHEAD = 200;

/** The current token, and the comments and problems met on the way to it. */
export class TokenStream {
  token: Token = makeToken("end", 0, 0);
  /** Where the last consumed token ended. */
  previousEnd = 0;
  readonly comments: Comment[] = [];
  readonly problems: Problem[] = [];
  readonly hasShebang: boolean;
  readonly #firstOffset: number;
  #peeked: Token | undefined;

  constructor(readonly text: string) {
    const start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    this.hasShebang = text.startsWith("#!", start);
    this.#firstOffset = this.hasShebang ? lineEnd(text, start) : start;
  }

  begin(): void {
    this.resumeAt(this.#firstOffset);
  }

  /** Consumes the current token and returns it. */
  advance(): Token {
    const consumed = this.token;
    this.previousEnd = consumed.end;
    this.replaceToken(this.#peeked ?? scanToken(this.text, consumed.end));
    return consumed;
  }

  /** Consumes everything before `offset`, which need not be the end of a token. */
  resumeAt(offset: number): void {
    this.previousEnd = offset;
    this.replaceToken(scanToken(this.text, offset));
  }

  replaceToken(token: Token): void {
    this.token = token;
    this.#peeked = undefined;
    if (token.comments) for (const comment of token.comments) this.comments.push(comment);
    if (token.problems) for (const problem of token.problems) this.report(problem);
  }

  /** The token after the current one. */
  peek(): Token {
    return (this.#peeked ??= this.after(this.token));
  }

  after(token: Token): Token {
    return scanToken(this.text, token.end);
  }

  /** The token after the `)` that closes the parentheses in which `first` stands, if that is near. */
  afterParentheses(first: Token): Token | undefined {
    let depth = 1;
    let token = first;
    for (let count = 0; count < MAX_LOOKAHEAD && token.kind !== "end"; count++) {
      if (token.text === "(") depth++;
      else if (token.text === ")" && --depth === 0) return this.after(token);
      token = this.after(token);
    }
    return undefined;
  }

  at(spelling: string): boolean {
    return this.token.text === spelling;
  }

  atEnd(): boolean {
    return this.token.kind === "end";
  }

  eat(spelling: string): boolean {
    if (this.token.text !== spelling) return false;
    this.advance();
    return true;
  }

  expect(spelling: string): Token {
    return this.at(spelling) ? this.advance() : this.failExpecting(`\`${spelling}\``);
  }

  /** Call where a statement could start: there, `#` and white space open a line comment. */
  skipHashComments(): void {
    while (this.at("#") && this.text.charAt(this.token.end).trim() === "") {
      const { start } = this.token;
      const end = lineEnd(this.text, start);
      this.comments.push({ style: "line", start, end });
      this.replaceToken(scanToken(this.text, end));
    }
  }

  spanFrom(start: number): Span {
    return { start, end: this.previousEnd };
  }

  /** Records a problem, unless one is already recorded at its place. Parsing goes on. */
  report(problem: Problem): void {
    if (this.problems.some(({ span }) => span.start === problem.span.start)) return;
    if (this.problems.length >= MAX_PROBLEMS) this.stop(messages.errorsTooMany(problem.span, MAX_PROBLEMS));
    this.problems.push(problem);
  }

  retract(problems: readonly Problem[] = []): void {
    for (const problem of problems) {
      const index = this.problems.indexOf(problem);
      if (index >= 0) this.problems.splice(index, 1);
    }
  }

  /** Records a problem and gives up on the statement. An invalid token is the cause, and is already reported. */
  fail(problem: Problem): never {
    if (this.token.kind !== "invalid") this.report(problem);
    throw new StatementAbandoned();
  }

  failExpecting(expected: string, opener?: Token): never {
    if (this.atEnd()) this.fail(messages.inputIncomplete(this.previousEnd, expected, opener));
    if (this.at("but")) this.fail(messages.weakMisplaced(this.token));
    return this.fail(messages.tokenUnexpected(this.token, expected, opener));
  }

  /** Records a problem and gives up on the file. */
  stop(problem: Problem): never {
    this.problems.push(problem);
    throw new FileAbandoned();
  }
}
