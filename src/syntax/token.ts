import type { Problem } from "../diagnostics/diagnostic.js";
import type { Comment } from "./ast.js";
import type { Span } from "./source.js";

/** Keywords are words like any other. An invalid token carries the problem that explains it. */
export type TokenKind = "word" | "symbol" | "number" | "string" | "bytes" | "invalid" | "end";

export interface Token extends Span {
  readonly kind: TokenKind;
  /** The spelling of a word or symbol. Empty for the rest, so that the string "if" is never a keyword. */
  readonly text: string;
  /** A number in JavaScript's notation, a string's characters, or bytes as characters below 256. */
  readonly value: string;
  readonly problems: readonly Problem[] | undefined;
  /** True if only white space and comments lie between a line end and this token. */
  startsLine: boolean;
  /** The comments before the token. */
  comments: readonly Comment[] | undefined;
}

export function makeToken(
  kind: TokenKind,
  start: number,
  end: number,
  text = "",
  value = "",
  problems?: readonly Problem[],
): Token {
  return { kind, start, end, text, value, problems, startsLine: false, comments: undefined };
}
