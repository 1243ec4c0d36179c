/** Scans the text between quotes: strings, bytes, and the parts of templates and regexps between holes. */
import type { Problem } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/lexical-messages.js";
import { characterAt, endsLine, lineEnd } from "./characters.js";
import { makeToken, type Token } from "./token.js";

export interface Piece {
  readonly value: string;
  /** The offset after the closing quote or the `${`; if there is neither, where scanning stopped. */
  readonly end: number;
  readonly endsAt: "quote" | "hole" | "nothing";
}

const ESCAPES = new Map([
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ...["\\", '"', "'", "`", "/", "$"].map((character) => [character, character] as const),
]);

export function scanString(text: string, start: number): Token {
  const mark = text.charAt(start);
  const quote = text[start + 1] === mark && text[start + 2] === mark ? mark.repeat(3) : mark;
  const problems: Problem[] = [];
  const { value, end, endsAt } = scanQuotedPiece(text, start + quote.length, quote, problems);
  const kind = mark === "'" ? "bytes" : "string";
  if (endsAt === "quote")
    return makeToken(kind, start, end, "", value, problems.length > 0 ? problems : undefined);

  const laterEnd = quote === mark ? endOnLaterLine(text, end, quote) : undefined;
  if (laterEnd === undefined) {
    return makeToken("invalid", start, end, "", "", [messages.quoteUnclosed(start, quote)]);
  }
  return makeToken(kind, start, laterEnd, "", value, [messages.stringSpansLines(start, quote)]);
}

/** Finds the end of a string that was meant to run over several lines, so that its last quote opens nothing. */
function endOnLaterLine(text: string, firstLineEnd: number, quote: string): number | undefined {
  const close = text.indexOf(quote, firstLineEnd);
  if (close < 0 || text[firstLineEnd - 1] === ";") return undefined;
  const isUnpaired = text.slice(close, lineEnd(text, close)).split(quote).length % 2 === 0;
  return isUnpaired ? close + 1 : undefined;
}

/** Scans up to the closing `quote` or, between backticks, a hole. Tripled quotes are raw. */
export function scanQuotedPiece(text: string, start: number, quote: string, problems: Problem[]): Piece {
  const mark = quote.charAt(0);
  const isRaw = quote.length === 3;
  const isBytes = mark === "'";
  // The official tests write SQL over several lines between single backticks.
  const spansLines = isRaw || mark === "`";
  let value = "";
  let runStart = start;
  let offset = start;
  const takeRun = (): string => {
    const run = text.slice(runStart, offset);
    const lines = spansLines ? run.replaceAll("\r\n", "\n") : run;
    return isBytes ? toUtf8(lines) : lines;
  };
  while (spansLines ? offset < text.length : !endsLine(text, offset)) {
    const character = text[offset];
    if (character === mark && text.startsWith(quote, offset)) {
      return { value: value + takeRun(), end: offset + quote.length, endsAt: "quote" };
    }
    if (character === "$" && mark === "`" && text[offset + 1] === "{") {
      return { value: value + takeRun(), end: offset + 2, endsAt: "hole" };
    }
    if (character === "\\" && !isRaw && !endsLine(text, offset + 1)) {
      const escape = scanEscape(text, offset, isBytes, problems);
      value += takeRun() + escape.value;
      runStart = offset = escape.end;
    } else {
      offset++;
    }
  }
  return { value: value + takeRun(), end: offset, endsAt: "nothing" };
}

function scanEscape(
  text: string,
  start: number,
  isBytes: boolean,
  problems: Problem[],
): Omit<Piece, "endsAt"> {
  const letter = characterAt(text, start + 1);
  const end = start + 1 + letter.length;
  if (letter !== "x" && letter !== "u") {
    const value = ESCAPES.get(letter);
    if (value === undefined) problems.push(messages.escapeUnknown({ start, end }, letter));
    return { value: value ?? "", end };
  }
  const length = letter === "x" ? 2 : 4;
  const digits = text.slice(end, end + length);
  if (digits.length < length || /[^\da-f]/i.test(digits)) {
    problems.push(messages.escapeIncomplete({ start, end }, letter, length));
    return { value: "", end };
  }
  const span = { start, end: end + length };
  const code = parseInt(digits, 16);
  if (isBytes && letter === "u") problems.push(messages.escapeNotByte(span));
  else if (code >= 0xd800 && code <= 0xdfff) problems.push(messages.escapeIsSurrogate(span));
  return { value: String.fromCharCode(code), end: span.end };
}

const encoder = new TextEncoder();

function toUtf8(text: string): string {
  return Array.from(encoder.encode(text), (byte) => String.fromCharCode(byte)).join("");
}

/** A regexp's pieces are kept as written. `inClass` carries an open `[` across a hole: `/[${chars}/]/`. */
export function scanRegexpPiece(text: string, start: number, state: { inClass: boolean }): Piece {
  let offset = start;
  for (; !endsLine(text, offset); offset++) {
    const character = text[offset];
    if (character === "\\" && !endsLine(text, offset + 1)) offset++;
    else if (character === "[") state.inClass = true;
    else if (character === "]") state.inClass = false;
    else if (character === "/" && !state.inClass) {
      return { value: text.slice(start, offset), end: offset + 1, endsAt: "quote" };
    } else if (character === "$" && text[offset + 1] === "{") {
      return { value: text.slice(start, offset), end: offset + 2, endsAt: "hole" };
    }
  }
  return { value: text.slice(start, offset), end: offset, endsAt: "nothing" };
}

const CURLY_STRING = /[“”„][^“”„"\n]*[“”"]|[‘’][^‘’'\n]*[‘’']/y;

/** Text in the curly quotes that word processors substitute. */
export function scanCurlyString(text: string, start: number): Token | undefined {
  CURLY_STRING.lastIndex = start;
  if (!CURLY_STRING.test(text)) return undefined;
  const end = CURLY_STRING.lastIndex;
  const problem = messages.quotesCurly({ start, end }, "‘’".includes(text.charAt(start)) ? "'" : '"');
  return makeToken("string", start, end, "", text.slice(start + 1, end - 1), [problem]);
}

/** Guesses where a template or regexp ends by counting braces. It serves only to get past one after an error. */
export function roughLiteralEnd(text: string, start: number, quote: string): number {
  let holes = 0;
  let offset = start;
  for (; offset < text.length; offset++) {
    if (quote.length === 1 && endsLine(text, offset)) break;
    const character = text[offset];
    if (holes === 0 && text.startsWith(quote, offset)) return offset + quote.length;
    if (character === "\\" && quote.length === 1) offset++;
    else if (character === "{" && (holes > 0 || text[offset - 1] === "$")) holes++;
    else if (character === "}" && holes > 0) holes--;
  }
  return Math.min(offset, text.length);
}
