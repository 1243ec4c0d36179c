/** Names. A keyword is a name wherever it cannot be anything else, as in `function f ( from, length )`. */
import * as messages from "../diagnostics/syntax-messages.js";
import type { Name, StringLiteral } from "./ast.js";
import type { Parser } from "./parser.js";
import type { Span } from "./source.js";
import type { Token } from "./token.js";
import {
  INFIX_OPERATORS,
  OPERAND_OPENERS,
  PREFIX_OPERATORS,
  STATEMENT_WORDS,
  STRUCTURE_WORDS,
  VALUE_WORDS,
} from "./vocabulary.js";

export function nameAt({ start, end }: Span, name: string): Name {
  return { kind: "Name", start, end, name };
}

export function parseWord(parser: Parser, expected: string): Name {
  if (parser.token.kind !== "word") parser.failExpecting(expected);
  const word = parser.advance();
  return nameAt(word, word.text);
}

/** A word that stands for itself: `d{word}`, `word: 1`, `x can word`. */
export function parseBareWord(parser: Parser): StringLiteral {
  const { start, end, text } = parser.advance();
  return { kind: "StringLiteral", start, end, value: text };
}

export function parseDeclaredName(parser: Parser, expected = "a name"): Name {
  return declare(parser, parseWord(parser, expected));
}

export function declare(parser: Parser, name: Name): Name {
  const word = name.name;
  if (VALUE_WORDS.has(word)) parser.report(messages.nameReserved(name, word));
  if (
    STRUCTURE_WORDS.has(word) ||
    STATEMENT_WORDS.has(word) ||
    PREFIX_OPERATORS.has(word) ||
    INFIX_OPERATORS.has(word)
  ) {
    parser.declaredKeywords.add(word);
  }
  return name;
}

export function parseTypeName(parser: Parser): Name {
  const type = parseWord(parser, "a type");
  return type.name === "null" ? nameAt(type, "Null") : type;
}

/** `name` or `Type name` */
export function parseTypedName(parser: Parser, expected = "a name"): { name: Name; type: Name | null } {
  const first = parseWord(parser, expected);
  if (!atNameAfterType(parser)) return { name: declare(parser, first), type: null };
  return { name: parseDeclaredName(parser), type: first };
}

function atNameAfterType(parser: Parser): boolean {
  const { kind, text, startsLine } = parser.token;
  if (kind !== "word") return false;
  // `let x but weak`, `let x with get`, and a `let x` that lacks its semicolon.
  const mayFollowName = STRUCTURE_WORDS.has(text) || (startsLine && STATEMENT_WORDS.has(text));
  return !mayFollowName || [":=", ",", ")"].includes(parser.peek().text);
}

/** Whether `token` could be the first of an operand. */
export function startsOperand(parser: Parser, token: Token): boolean {
  const { kind, text } = token;
  if (kind === "symbol") return OPERAND_OPENERS.has(text) || PREFIX_OPERATORS.has(text);
  if (kind !== "word") return kind !== "end";
  if (STRUCTURE_WORDS.has(text)) return parser.declaredKeywords.has(text);
  return !INFIX_OPERATORS.has(text) || parser.declaredKeywords.has(text) || parser.after(token).text === "(";
}

/** Whether `token` starts an operand and could not continue one, so that the word before it is no name. */
export function onlyStartsOperand({ kind, text }: Token): boolean {
  if (kind === "word") return !INFIX_OPERATORS.has(text) && !STRUCTURE_WORDS.has(text);
  return kind === "symbol" ? text === "`" || text === "```" || text === "^^" : kind !== "end";
}
