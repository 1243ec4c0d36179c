/** Statement lists, blocks, and the simple statements that end in `;`. A statement's span includes its `;`. */
import { nearestName } from "../../runtime/errors/nearest-name.js";
import * as habits from "../diagnostics/habit-messages.js";
import * as messages from "../diagnostics/syntax-messages.js";
import type { Block, Expression, Statement } from "./ast.js";
import { parseClass, parseTrait } from "./classes.js";
import {
  atCompoundStatement,
  parseFor,
  parseIf,
  parsePostfixModifier,
  parseTry,
  parseUnlessBlock,
  parseWhile,
} from "./control-flow.js";
import { parseImport } from "./declarations.js";
import { parseExpression } from "./expressions.js";
import { parseFunctionDeclaration } from "./functions.js";
import { onlyStartsOperand } from "./names.js";
import type { Parser } from "./parser.js";
import { recovering } from "./recovery.js";
import { parseSwitch } from "./switch.js";
import { ASSIGNMENT_OPERATORS, POSTFIX_WORDS, PREFIX_OPERATORS, STATEMENT_WORDS } from "./vocabulary.js";

/** Words that open a statement in other languages, and ours for each. They are ordinary names otherwise. */
const FOREIGN_KEYWORDS = new Map([
  ["my", "let"],
  ["def", "function"],
  ["func", "function"],
  ["sub", "function"],
  ["echo", "say"],
  ["puts", "say"],
  ["raise", "throw"],
]);

const FOREIGN_IMPORTS = new Set(["import", "use", "require"]);

export function skipSeparators(parser: Parser): void {
  do parser.skipHashComments();
  while (parser.eat(";"));
}

/** Adds statements to `body` up to a `}`, the end of the file, or where `isOver` says. */
export function parseStatements(
  parser: Parser,
  body: Statement[],
  isOver?: (parser: Parser) => boolean,
): Statement[] {
  for (skipSeparators(parser); !atBlockEnd(parser) && !isOver?.(parser); skipSeparators(parser)) {
    const statement = recovering(parser, parseStatement);
    if (statement) body.push(statement);
  }
  return body;
}

/** Within a class, the next method shows that this block's `}` is missing. */
export function atBlockEnd(parser: Parser): boolean {
  if (parser.at("}") || parser.atEnd()) return true;
  return parser.openClasses > 0 && parser.at("method") && onlyStartsOperand(parser.peek());
}

export function parseBlock(parser: Parser): Block {
  const { start } = parser.token;
  const body = parser.enclosed("{", "}", () => parseStatements(parser, []));
  return { kind: "Block", start, end: parser.previousEnd, body };
}

export function parseStatement(parser: Parser): Statement {
  if (parser.at("var") && onlyStartsOperand(parser.peek())) {
    parser.report(habits.keywordForeign(parser.token, "var", "let", true));
    parser.token = { ...parser.token, text: "let" };
  }
  const { text, start } = parser.token;
  if (isKeywordUsedAsName(parser)) return parseSimpleStatement(parser, parseExpressionStatement);
  switch (text) {
    case "{":
      return parseBraceStatement(parser);
    case "if":
      return parseIf(parser);
    case "unless":
      return parseUnlessBlock(parser);
    case "while":
      return parseWhile(parser);
    case "for":
      return parseFor(parser);
    case "switch":
      return parseSwitch(parser);
    case "try": {
      const expression = parseTry(parser);
      return { kind: "ExpressionStatement", start, end: expression.end, expression };
    }
    case "class":
      return parseClass(parser);
    case "trait":
      if (parser.peek().kind === "word") return parseTrait(parser);
      break;
    case "from":
      if (parser.peek().kind === "word" || parser.peek().kind === "string") return parseImport(parser);
      break;
    case "function":
      if (parser.peek().text !== "(") return parseFunctionDeclaration(parser);
      break;
    case "async":
      if (parser.peek().text === "function" && parser.after(parser.peek()).text !== "(") {
        return parseFunctionDeclaration(parser);
      }
      break;
    default:
      refuseForeignStatement(parser);
  }
  return parseSimpleStatement(parser, parseCommand);
}

/** `last := 4;` and `next.run();`, where the file has declared such a name. */
function isKeywordUsedAsName(parser: Parser): boolean {
  const { text } = parser.token;
  if (!parser.declaredKeywords.has(text)) return false;
  const next = parser.peek();
  if (text === "next" || text === "last")
    return !["", ";", "}"].includes(next.text) && !POSTFIX_WORDS.has(next.text);
  return ASSIGNMENT_OPERATORS.has(next.text) || next.text === "." || next.text === "~=";
}

function refuseForeignStatement(parser: Parser): void {
  const { token } = parser;
  const { text } = token;
  if (text === "method" && onlyStartsOperand(parser.peek())) parser.fail(messages.methodOutsideClass(token));
  if (text === "else" || text === "catch" || text === "case")
    parser.fail(messages.clauseDetached(token, text));
  if (token.kind !== "word" || STATEMENT_WORDS.has(text)) return;
  const next = parser.peek();
  if (text === "foreach" && atCompoundStatement(parser))
    parser.fail(habits.keywordForeign(token, text, "for", true));
  if (text === "import" && ["{", "*"].includes(next.text)) parser.fail(habits.importForeign(token));
  if (!onlyStartsOperand(next)) return;
  if (FOREIGN_IMPORTS.has(text)) parser.fail(habits.importForeign(token));
  if (text === "export") parser.fail(habits.exportForeign(token));
  // A name cannot stand before an operand, so `Say "hello"` has a slip in its keyword.
  const isName = !PREFIX_OPERATORS.has(text) && !next.startsLine;
  const meant = FOREIGN_KEYWORDS.get(text) ?? (isName ? nearestName(text, STATEMENT_WORDS) : undefined);
  if (meant) parser.fail(habits.keywordForeign(token, text, meant, false));
}

function parseBraceStatement(parser: Parser): Statement {
  const brace = parser.token;
  const isDoubled = parser.text[brace.end] === "{";
  const key = isDoubled ? parser.after(parser.peek()) : parser.peek();
  if ((key.kind === "word" || key.kind === "string") && parser.after(key).text === ":") {
    if (isDoubled) return parseSimpleStatement(parser, parseExpressionStatement);
    parser.fail(messages.dictAsStatement(brace));
  }
  const block = parseBlock(parser);
  if (parser.at(":=")) parser.fail(messages.patternAssigned(block));
  return block;
}

function parseSimpleStatement(parser: Parser, parse: (parser: Parser) => Statement): Statement {
  const { text } = parser.token;
  const simple = parse(parser);
  const kind = simple.kind === "ExpressionStatement" ? simple.expression.kind : undefined;
  const isModified = POSTFIX_WORDS.has(parser.token.text) && !atCompoundStatement(parser);
  if (isModified && (text === "let" || text === "const")) {
    parser.fail(messages.declarationModified(parser.token, parser.token.text));
  }
  const statement = isModified ? parsePostfixModifier(parser, simple) : simple;
  const endsInOwnBlock = !isModified && (kind === "Do" || kind === "Await" || kind === "Spawn");
  if (kind === "Do" && parser.at("while") && !parser.token.startsLine && !atCompoundStatement(parser)) {
    parser.fail(habits.doWhile(parser.token));
  }
  if (endsInOwnBlock) parser.eat(";");
  else endStatement(parser);
  return Object.assign(statement, { end: parser.previousEnd });
}

export function endStatement(parser: Parser): void {
  if (parser.eat(";") || parser.at("}") || parser.atEnd()) return;
  const { token } = parser;
  const startsStatement = token.startsLine
    ? token.kind === "word" || token.text === "#"
    : STATEMENT_WORDS.has(token.text) && !POSTFIX_WORDS.has(token.text) && token.text !== "while";
  if (!startsStatement) parser.failExpecting("`;`");
  parser.report(messages.semicolonMissing(parser.previousEnd));
}

/** A simple statement, without its postfix modifier and `;`. */
function parseCommand(parser: Parser): Statement {
  const { text, start, end } = parser.token;
  switch (text) {
    case "next":
    case "last":
    case "continue":
      parser.advance();
      return { kind: "Jump", start, end, keyword: text };
    case "return": {
      parser.advance();
      const value = atCommandEnd(parser) ? null : parseExpression(parser);
      return { kind: "Return", start, end: parser.previousEnd, value };
    }
    case "throw":
    case "die": {
      parser.advance();
      const value = parseExpression(parser);
      return { kind: "Throw", start, end: parser.previousEnd, value };
    }
    case "say":
    case "print":
    case "warn": {
      parser.advance();
      const values = atCommandEnd(parser) ? [] : parseValues(parser);
      return { kind: "Output", start, end: parser.previousEnd, keyword: text, values };
    }
    case "debug": {
      parser.advance();
      const level = parseExpression(parser);
      const values = parser.eat(",") ? parseValues(parser) : [];
      return { kind: "Debug", start, end: parser.previousEnd, level, values };
    }
    case "assert": {
      parser.advance();
      const test = parseExpression(parser);
      return { kind: "Assert", start, end: parser.previousEnd, test };
    }
    default:
      return parseExpressionStatement(parser);
  }
}

function parseExpressionStatement(parser: Parser): Statement {
  const { start } = parser.token;
  const expression = parseExpression(parser);
  return { kind: "ExpressionStatement", start, end: parser.previousEnd, expression };
}

function atCommandEnd(parser: Parser): boolean {
  return parser.at(";") || parser.at("}") || parser.atEnd() || POSTFIX_WORDS.has(parser.token.text);
}

function parseValues(parser: Parser): Expression[] {
  const values: Expression[] = [];
  do values.push(parseExpression(parser));
  while (parser.eat(","));
  return values;
}
