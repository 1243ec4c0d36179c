/** Calls, indexes, slices and keys, and `new`, which takes some of them for itself. */
import * as messages from "../diagnostics/syntax-messages.js";
import type { Argument, Expression, KeyAccess, New } from "./ast.js";
import { parseExpression } from "./expressions.js";
import { MAX_ARGUMENTS } from "./limits.js";
import { parseBareWord, parseWord } from "./names.js";
import type { Parser } from "./parser.js";
import { parseGroup, parsePrimary } from "./primaries.js";
import { checkTarget } from "./targets.js";

type SuffixParser = (parser: Parser, subject: Expression, start: number) => Expression | undefined;

export function parsePostfix(parser: Parser): Expression {
  return parseWithSuffixes(parser, parsePrimary, parseSuffix);
}

/** Each suffix pushes all that precedes it one level down the tree, which counts as nesting. */
function parseWithSuffixes(
  parser: Parser,
  parseHead: (parser: Parser) => Expression,
  parseNext: SuffixParser,
): Expression {
  const { start } = parser.token;
  const outerDeepest = parser.deepest;
  parser.deepest = parser.depth;
  let subject = parseHead(parser);
  for (;;) {
    const { deepest, token } = parser;
    const longer = parseNext(parser, subject, start);
    if (!longer) break;
    parser.reach(deepest + 1, token);
    subject = longer;
  }
  parser.deepest = Math.max(parser.deepest, outerDeepest);
  return subject;
}

function parseSuffix(parser: Parser, subject: Expression, start: number): Expression | undefined {
  switch (parser.token.text) {
    case "(": {
      const args = parseArguments(parser);
      return { kind: "Call", start, end: parser.previousEnd, callee: subject, args };
    }
    case ".":
      return parseMethodCall(parser, subject, start);
    case "[":
      return parseIndex(parser, subject, start);
    case "{":
      return parser.terminator === "{" ? undefined : parseKeyAccess(parser, subject, start);
    case "++":
    case "--": {
      const target = checkTarget(parser, subject, "step");
      const { text, end } = parser.advance();
      return { kind: "Increment", start, end, step: text === "++" ? 1 : -1, isPrefix: false, target };
    }
    default:
      return undefined;
  }
}

function parseMethodCall(parser: Parser, receiver: Expression, start: number): Expression {
  parser.advance();
  if (parser.at("(")) {
    const method = parseGroup(parser);
    const args = parseOptionalArguments(parser);
    return { kind: "DynamicMethodCall", start, end: parser.previousEnd, receiver, method, args };
  }
  const method = parseWord(parser, "a method name");
  const args = parseOptionalArguments(parser);
  return { kind: "MethodCall", start, end: parser.previousEnd, receiver, method, args };
}

function parseIndex(parser: Parser, subject: Expression, start: number): Expression {
  const inside = parser.enclosed("[", "]", () => {
    const from = parser.at(":") ? null : parseExpression(parser);
    if (!parser.eat(":") && from) return { index: from };
    return { from, length: parser.at("]") ? null : parseExpression(parser) };
  });
  const end = parser.previousEnd;
  return inside.index
    ? { kind: "Index", start, end, subject, index: inside.index }
    : { kind: "Slice", start, end, subject, from: inside.from, length: inside.length };
}

function parseKeyAccess(parser: Parser, subject: Expression, start: number): KeyAccess {
  const key = parser.enclosed("{", "}", () =>
    parser.token.kind === "word" && parser.peek().text === "}"
      ? parseBareWord(parser)
      : parseExpression(parser),
  );
  return { kind: "KeyAccess", start, end: parser.previousEnd, subject, key };
}

export function parseArguments(parser: Parser): Argument[] {
  const args = parser.list("(", ")", parseArgument);
  const surplus = args[MAX_ARGUMENTS];
  if (surplus) parser.report(messages.argumentsTooMany(surplus, MAX_ARGUMENTS));
  return args;
}

function parseOptionalArguments(parser: Parser): Argument[] {
  return parser.at("(") ? parseArguments(parser) : [];
}

function parseArgument(parser: Parser): Argument {
  const { start, kind, text } = parser.token;
  if (parser.eat("...")) {
    const value = parseExpression(parser);
    return { kind: "Spread", start, end: parser.previousEnd, value };
  }
  const key = kind === "word" && parser.peek().text === ":" ? parseBareWord(parser) : parseExpression(parser);
  const isGrouped = text === "(" && key.start > start;
  const isKey = key.kind === "StringLiteral" || key.kind === "TemplateLiteral" || isGrouped;
  if (!isKey || !parser.eat(":")) return key;
  const value = parseExpression(parser);
  return { kind: "Entry", start, end: parser.previousEnd, key, value };
}

export function parseNew(parser: Parser): New {
  const { start } = parser.advance();
  const instantiated = parser.nested(() => parseWithSuffixes(parser, parseClassHead, parseClassSuffix));
  const traits = parseTraitList(parser);
  const args = parseOptionalArguments(parser);
  return { kind: "New", start, end: parser.previousEnd, class: instantiated, traits, args };
}

function parseClassHead(parser: Parser): Expression {
  return parser.at("(") || parser.at("^^") ? parsePrimary(parser) : parseWord(parser, "a class");
}

function parseClassSuffix(parser: Parser, subject: Expression, start: number): Expression | undefined {
  return parser.at("{") || parser.at("[") ? parseSuffix(parser, subject, start) : undefined;
}

/** `with A, B` or `but A, B`. In `new Node but weak` the `but` belongs to the assignment. */
export function parseTraitList(parser: Parser): Expression[] {
  const traits: Expression[] = [];
  if (!parser.at("with") && !(parser.at("but") && parser.peek().text !== "weak")) return traits;
  do {
    parser.advance();
    // Each trait is a class of its own, between the class and its parent.
    parser.reach(parser.depth + traits.length, parser.token);
    traits.push(parseClassReference(parser));
  } while (parser.at(","));
  return traits;
}

/** A parent class or a trait. A class body may follow, so `{` is a key only in `Outer{Inner}` and `Outer{"Inner"}`. */
export function parseClassReference(parser: Parser): Expression {
  return parseWithSuffixes(parser, parseClassHead, (_, subject, start) => {
    if (!parser.at("{")) return undefined;
    const key = parser.peek();
    const isKey = (key.kind === "word" || key.kind === "string") && parser.after(key).text === "}";
    return isKey ? parseKeyAccess(parser, subject, start) : undefined;
  });
}
