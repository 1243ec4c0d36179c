import * as messages from "../diagnostics/lexical-messages.js";
import { startsWord, wordEnd } from "./characters.js";
import { makeToken, type Token } from "./token.js";
import { INFIX_OPERATORS, POSTFIX_WORDS } from "./vocabulary.js";

const NUMBER = /0x[\da-fA-F]+|0b[01]+|0o[0-7]+|\d+(?:\.\d+)?(?:E[+-]?\d+)?/y;
const WHOLE_NUMBER = new RegExp(`^(?:${NUMBER.source})$`);
/** A number as other languages allow it: `1e-3`, `1_000.5`. */
const FOREIGN_NUMBER = /[\d_]+(?:\.[\d_]+)?(?:[eE][+-]?\d+)?/y;

export function scanNumber(text: string, start: number): Token {
  const end = matchEnd(NUMBER, text, start);
  const suffix = text.slice(end, wordEnd(text, end));
  // `7mod 2` and `1_"st"` lack only a space.
  if (suffix !== "" && !INFIX_OPERATORS.has(suffix) && !POSTFIX_WORDS.has(suffix)) {
    return malformed(text, start, wordEnd(text, matchEnd(FOREIGN_NUMBER, text, start)));
  }
  if (text[end] === "." && text[end + 1] !== "." && text[end + 1] !== "(" && !startsWord(text, end + 1)) {
    return malformed(text, start, wordEnd(text, end + 1));
  }
  return makeToken("number", start, end, "", text.slice(start, end));
}

function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function malformed(text: string, start: number, end: number): Token {
  const written = text.slice(start, end);
  const plain = written.replaceAll("_", "").replace(/\.$/, "");
  const respelt = /^0[xbo]/i.test(plain)
    ? plain.slice(0, 2).toLowerCase() + plain.slice(2)
    : plain.toUpperCase();
  const meant = WHOLE_NUMBER.test(respelt) ? respelt : undefined;
  return makeToken("number", start, end, "", meant ?? "0", [
    messages.numberMalformed({ start, end }, written, meant),
  ]);
}
