/**
 * Scans one token at a time, and keeps no state. Only the parser knows whether `/` divides or opens a
 * regexp, and where a template's hole ends, so it asks for those parts itself (see scan-quoted.ts).
 */
import * as messages from "../diagnostics/lexical-messages.js";
import type { Comment } from "./ast.js";
import {
  BYTE_ORDER_MARK,
  characterAt,
  isAsciiLetter,
  isDigit,
  lineEnd,
  startsWord,
  wordEnd,
} from "./characters.js";
import { scanNumber } from "./scan-number.js";
import { scanCurlyString, scanString } from "./scan-quoted.js";
import { makeToken, type Token } from "./token.js";
import { SYMBOLS } from "./vocabulary.js";

/** Symbols by their first character's code, longest first. */
const SYMBOLS_BY_START = new Map<number, string[]>();
for (const symbol of [...SYMBOLS].sort((a, b) => b.length - a.length)) {
  const code = symbol.charCodeAt(0);
  SYMBOLS_BY_START.set(code, [...(SYMBOLS_BY_START.get(code) ?? []), symbol]);
}

/** What word processors and web pages put in place of ASCII. */
const LOOKALIKES = new Map([
  ["−", "-"],
  ["–", "-"],
  ["…", "..."],
  ["；", ";"],
  ["\u037E", ";"],
  ["，", ","],
  ["（", "("],
  ["）", ")"],
  ["≔", ":="],
  ["∪", "⋃"],
  ["∩", "⋂"],
  ["∧", "⋀"],
  ["∨", "⋁"],
]);

/** The first token at or after `offset`. */
export function scanToken(text: string, offset: number): Token {
  let startsLine = false;
  let comments: Comment[] | undefined;
  for (;;) {
    const code = text.charCodeAt(offset);
    if (code === 0x0a) startsLine = true;
    if (code === 0x20 || (code >= 0x09 && code <= 0x0d) || (code >= 0x80 && /\s/.test(text.charAt(offset)))) {
      offset++;
      continue;
    }
    const comment = code === 0x2f || code === 0x3d ? scanComment(text, offset) : undefined;
    if (!comment) break;
    (comments ??= []).push(comment);
    offset = comment.end;
  }
  const token = scanAt(text, offset);
  token.startsLine = startsLine;
  token.comments = comments;
  return token;
}

function scanComment(text: string, start: number): Comment | undefined {
  if (text.startsWith("//", start)) return { style: "line", start, end: lineEnd(text, start) };
  if (text.startsWith("/*", start)) {
    const close = text.indexOf("*/", start + 2);
    return close < 0 ? undefined : { style: "block", start, end: close + 2 };
  }
  const inFirstColumn =
    start === 0 || text[start - 1] === "\n" || (start === 1 && text[0] === BYTE_ORDER_MARK);
  if (!inFirstColumn || text[start] !== "=" || !isAsciiLetter(text.charCodeAt(start + 1))) return undefined;
  const cut = text.indexOf("\n=cut", start - 1);
  return { style: "pod", start, end: cut < 0 ? text.length : lineEnd(text, cut + 1) };
}

function scanAt(text: string, start: number): Token {
  if (start >= text.length) return makeToken("end", text.length, text.length);
  const code = text.charCodeAt(start);
  if (startsWord(text, start)) {
    const end = wordEnd(text, start);
    // A lone `_` is the concatenation operator.
    if (code !== 0x5f || end > start + 1) return makeToken("word", start, end, text.slice(start, end));
  }
  if (isDigit(code)) return scanNumber(text, start);
  if (code === 0x22 || code === 0x27) return scanString(text, start);
  if (code === 0x2f && text[start + 1] === "*") {
    return makeToken("invalid", start, text.length, "", "", [
      messages.commentUnclosed({ start, end: start + 2 }),
    ]);
  }
  const symbols = SYMBOLS_BY_START.get(code);
  for (let position = 0; symbols && position < symbols.length; position++) {
    const symbol = symbols[position] as string;
    if (symbol.length === 1 || text.startsWith(symbol, start))
      return makeToken("symbol", start, start + symbol.length, symbol);
  }
  return scanCurlyString(text, start) ?? scanStray(text, start);
}

/** A character that has no place in the language. Where its meaning is plain, parsing goes on with that. */
function scanStray(text: string, start: number): Token {
  const character = characterAt(text, start);
  if (character === "$" && startsWord(text, start + 1)) {
    const end = wordEnd(text, start + 1);
    const name = text.slice(start + 1, end);
    return makeToken("word", start, end, name, "", [messages.nameHasSigil({ start, end }, name)]);
  }
  const span = { start, end: start + character.length };
  const meant = LOOKALIKES.get(character);
  const problem = messages.characterUnexpected(span, character, meant);
  return makeToken(meant ? "symbol" : "invalid", start, span.end, meant, "", [problem]);
}
