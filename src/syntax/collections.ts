/** Array, Set, Bag, Dict and PairList literals. */
import * as habits from "../diagnostics/habit-messages.js";
import * as messages from "../diagnostics/syntax-messages.js";
import type { Entry, Expression, KeyedLiteral, ListLiteral, SplicedRange } from "./ast.js";
import { parseExpression } from "./expressions.js";
import { parseBareWord } from "./names.js";
import type { Parser } from "./parser.js";
import { parsePrimary } from "./primaries.js";

const LISTS = new Map<string, { type: ListLiteral["type"]; close: string }>([
  ["<<", { type: "Set", close: ">>" }],
  ["«", { type: "Set", close: "»" }],
  ["<<<", { type: "Bag", close: ">>>" }],
]);

export function parseListLiteral(parser: Parser): ListLiteral {
  const { start, text } = parser.token;
  const { type, close } = LISTS.get(text) ?? { type: "Array", close: "]" };
  const items = parser.list(text, close, parseItem);
  return { kind: "ListLiteral", start, end: parser.previousEnd, type, items };
}

function parseItem(parser: Parser): Expression | SplicedRange {
  const { start } = parser.token;
  if (parser.at("...")) parser.fail(habits.spreadInLiteral(parser.token));
  const item = parseExpression(parser);
  // A range in parentheses starts later than its item does.
  if (item.kind !== "Binary" || item.operator !== "range" || item.start !== start) return item;
  return { kind: "SplicedRange", start, end: item.end, from: item.left, to: item.right };
}

export function parseKeyedLiteral(parser: Parser): KeyedLiteral {
  const { start, end } = parser.token;
  const parseEntries = (): Entry[] => parser.list("{", "}", parseEntry);
  if (parser.text[end] !== "{") {
    const entries = parseEntries();
    return { kind: "KeyedLiteral", start, end: parser.previousEnd, type: "Dict", entries };
  }
  // The two braces are one level of nesting.
  parser.depth--;
  const entries = parser.enclosed("{", "}", parseEntries);
  parser.depth++;
  return { kind: "KeyedLiteral", start, end: parser.previousEnd, type: "PairList", entries };
}

function parseEntry(parser: Parser): Entry {
  const { start } = parser.token;
  const key = parseKey(parser);
  if (["=>", "=", ":="].includes(parser.token.text)) {
    const gapStart = parser.previousEnd;
    parser.report(habits.entrySeparatorForeign(parser.advance(), gapStart, parser.text));
  } else {
    parser.expect(":");
  }
  const value = parseExpression(parser);
  return { kind: "Entry", start, end: parser.previousEnd, key, value };
}

/** A word, a string, a template or `( expression )`. */
export function parseKey(parser: Parser): Expression {
  const { token } = parser;
  if (token.kind === "word") return parseBareWord(parser);
  if (token.kind === "number" || token.kind === "bytes") {
    parser.report(messages.keyInvalid(token, parser.text.slice(token.start, token.end)));
  } else if (token.kind !== "string" && !["(", "`", "```"].includes(token.text)) {
    parser.failExpecting("a key");
  }
  return parsePrimary(parser);
}
