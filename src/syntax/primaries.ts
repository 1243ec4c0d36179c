/** Operands: literals, names, brackets, and the expressions that start with a keyword. */
import * as habits from "../diagnostics/habit-messages.js";
import * as lexical from "../diagnostics/lexical-messages.js";
import * as messages from "../diagnostics/syntax-messages.js";
import type { Block, Expression, Name } from "./ast.js";
import { parseKeyedLiteral, parseListLiteral } from "./collections.js";
import { parseTry } from "./control-flow.js";
import { parseLet } from "./declarations.js";
import { parseExpression, parseUnary } from "./expressions.js";
import { blockOf, parseArrowLambda, parseFunctionExpression, parseLambda, taskOf } from "./functions.js";
import { parseRegexp, parseTemplate } from "./interpolation.js";
import { nameAt, onlyStartsOperand, startsOperand } from "./names.js";
import type { Parser } from "./parser.js";
import { parseArguments, parseNew } from "./postfix.js";
import { parseBlock } from "./statements.js";
import { STATEMENT_WORDS, STRUCTURE_WORDS } from "./vocabulary.js";

export function parsePrimary(parser: Parser): Expression {
  const { kind, start, end, value } = parser.token;
  switch (kind) {
    case "word":
      return parseKeywordExpression(parser) ?? parseName(parser);
    case "number":
      parser.advance();
      return { kind: "NumberLiteral", start, end, value: Number(value) };
    case "string":
      parser.advance();
      return { kind: "StringLiteral", start, end, value };
    case "bytes":
      parser.advance();
      return {
        kind: "BinaryStringLiteral",
        start,
        end,
        bytes: Array.from(value, (byte) => byte.charCodeAt(0)),
      };
    default:
      return parseSymbolExpression(parser);
  }
}

function parseSymbolExpression(parser: Parser): Expression {
  const { text, start, end } = parser.token;
  switch (text) {
    case "(":
      return parseGroup(parser);
    case "[":
    case "<<":
    case "«":
    case "<<<":
      return parseListLiteral(parser);
    case "{":
      return parseKeyedLiteral(parser);
    case "`":
    case "```":
      return parseTemplate(parser);
    case "/":
    case "/=":
      return parseRegexp(parser);
    case "->":
    case "→":
      return parseArrowLambda(parser);
    case "^^":
      return nameAt(parser.advance(), text);
    case "⊤":
    case "⊥":
      parser.advance();
      return { kind: "BooleanLiteral", start, end, value: text === "⊤" };
    case "∅":
      parser.advance();
      return { kind: "ListLiteral", start, end, type: "Set", items: [] };
    case "⌊":
    case "⌈": {
      const isFloor = text === "⌊";
      const operand = parser.enclosed(text, isFloor ? "⌋" : "⌉", parseExpression);
      return { kind: "Unary", start, end: parser.previousEnd, operator: isFloor ? "floor" : "ceil", operand };
    }
    default:
      return text === "." ? parseBareFraction(parser) : parser.failExpecting("an expression");
  }
}

/** `.5` */
function parseBareFraction(parser: Parser): Expression {
  const digits = parser.peek();
  if (digits.kind !== "number" || digits.start !== parser.token.end) parser.failExpecting("an expression");
  const span = { start: parser.token.start, end: digits.end };
  const meant = /^\d+$/.test(digits.value) ? `0.${digits.value}` : undefined;
  parser.report(lexical.numberMalformed(span, parser.text.slice(span.start, span.end), meant));
  parser.resumeAt(span.end);
  return { kind: "NumberLiteral", ...span, value: Number(meant ?? 0) };
}

/** `( expression )`. The node leaves the parentheses out. */
export function parseGroup(parser: Parser): Expression {
  return parser.enclosed("(", ")", () => {
    const inner = parser.at(")") ? undefined : parseExpression(parser);
    if (!inner || parser.at(",")) {
      const arrow = parser.afterParentheses(parser.token);
      if (arrow?.text === "=>") parser.fail(habits.arrowForeign(arrow));
    }
    return inner ?? parser.failExpecting("an expression");
  });
}

/** Gives undefined where what follows the keyword shows that it is being used as a name. */
function parseKeywordExpression(parser: Parser): Expression | undefined {
  const { text, start, end } = parser.token;
  switch (text) {
    case "null":
      parser.advance();
      return { kind: "NullLiteral", start, end };
    case "true":
    case "false":
      parser.advance();
      return { kind: "BooleanLiteral", start, end, value: text === "true" };
    case "let":
    case "const":
      return parseLet(parser);
    case "function":
      return parseFunctionExpression(parser, start, false);
    case "fn":
      return atLambda(parser) ? parseLambda(parser, start, false) : undefined;
    case "async": {
      const next = parser.peek().text;
      if (next !== "function" && next !== "fn") return undefined;
      parser.advance();
      return next === "fn" ? parseLambda(parser, start, true) : parseFunctionExpression(parser, start, true);
    }
    case "new":
      return startsOperand(parser, parser.peek()) ? parseNew(parser) : undefined;
    case "super": {
      parser.advance();
      if (!parser.at("(")) parser.fail(habits.superNotCalled({ start, end }));
      const args = parseArguments(parser);
      return { kind: "SuperCall", start, end: parser.previousEnd, args };
    }
    case "say":
    case "print":
      return parser.peek().text === "(" && !parser.declaredKeywords.has(text)
        ? parseOutputCall(parser, text)
        : undefined;
    case "try":
      return parser.peek().text === "{" ? parseTry(parser) : undefined;
    case "do":
    case "await":
    case "spawn":
      return parseBlockExpression(parser);
    default:
      return undefined;
  }
}

/** `fn x -> say( x )`. Where an operand is due, these two statements can be written as calls. */
function parseOutputCall(parser: Parser, keyword: "say" | "print"): Expression {
  const { start } = parser.advance();
  const values = parser.list("(", ")", parseExpression);
  const span = parser.spanFrom(start);
  return {
    kind: "Do",
    ...span,
    body: { kind: "Block", ...span, body: [{ kind: "Output", ...span, keyword, values }] },
  };
}

function atLambda(parser: Parser): boolean {
  const next = parser.peek();
  return next.kind === "word" || ["(", "...", "->", "→"].includes(next.text);
}

function parseBlockExpression(parser: Parser): Expression | undefined {
  const next = parser.peek();
  if (next.text !== "{" && !onlyStartsOperand(next) && !(parser.at("await") && next.text === "("))
    return undefined;
  const { text, start } = parser.advance();
  const body = text === "do" || parser.at("{") ? parseBlock(parser) : parseUnbracedTask(parser, text);
  const end = parser.previousEnd;
  if (text === "spawn") return { kind: "Spawn", start, end, task: taskOf(body) };
  return { kind: text === "do" ? "Do" : "Await", start, end, body };
}

/** `await fetch()` */
function parseUnbracedTask(parser: Parser, keyword: string): Block {
  const { start } = parser.token;
  const operand = parser.nested(parseUnary);
  const span = parser.spanFrom(start);
  parser.report(habits.taskUnbraced(span, keyword));
  return blockOf(operand, span);
}

function parseName(parser: Parser): Name {
  const { token } = parser;
  const { text } = token;
  const isStructure = STRUCTURE_WORDS.has(text);
  if ((isStructure || STATEMENT_WORDS.has(text)) && !parser.declaredKeywords.has(text)) {
    if (isStructure || onlyStartsOperand(parser.peek())) {
      if (token.startsLine || !STATEMENT_WORDS.has(text)) parser.failExpecting("an expression");
      parser.fail(messages.statementAsValue(token, text));
    }
  }
  return nameAt(parser.advance(), text);
}
