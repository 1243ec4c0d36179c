/** `if`, the loops, `try`, and the postfix modifiers. */
import * as habits from "../diagnostics/habit-messages.js";
import type { Block, Branch, Catch, Expression, For, If, Name, Statement, Try, While } from "./ast.js";
import { parseExpression } from "./expressions.js";
import { nameAt, parseDeclaredName, parseTypedName, startsOperand } from "./names.js";
import type { Parser } from "./parser.js";
import { parseBlock, parseStatement } from "./statements.js";
import type { Token } from "./token.js";
import { INFIX_OPERATORS, POSTFIX_WORDS, STATEMENT_WORDS } from "./vocabulary.js";

const FOREIGN_ELSE_IFS = new Set(["elsif", "elif", "elseif"]);

export function parseIf(parser: Parser): If {
  const { start } = parser.token;
  const branches = [parseBranch(parser)];
  let otherwise: Block | null = null;
  while (!otherwise) {
    parser.skipHashComments();
    const { token } = parser;
    if (FOREIGN_ELSE_IFS.has(token.text) && atCompoundStatement(parser)) {
      parser.report(habits.keywordForeign(token, token.text, "else if", true));
    } else if (!parser.eat("else")) {
      break;
    } else if (!parser.at("if")) {
      otherwise = parseBody(parser);
      continue;
    }
    branches.push(parseBranch(parser));
  }
  return { kind: "If", start, end: parser.previousEnd, branches, otherwise };
}

function parseBranch(parser: Parser): Branch {
  const { start } = parser.advance();
  const test = parseCondition(parser);
  const body = parseBody(parser);
  return { kind: "Branch", start, end: body.end, test, body };
}

/** `unless ( test ) { }` is refused, but reads well enough to look for errors inside it. */
export function parseUnlessBlock(parser: Parser): If {
  const keyword = parser.token;
  if (parser.peek().text !== "(") parser.fail(habits.unlessBlock(keyword));
  const headerEnd = parser.afterParentheses(parser.after(parser.peek()));
  const close =
    headerEnd?.text === "{" && !headerEnd.comments ? parser.text.lastIndexOf(")", headerEnd.start) : -1;
  parser.report(habits.unlessBlock(keyword, close < 0 ? undefined : close + 1));
  return parseIf(parser);
}

export function parseWhile(parser: Parser): While {
  const { test, body, start, end } = parseBranch(parser);
  return { kind: "While", start, end, test, body };
}

function parseTest(parser: Parser): Expression {
  parser.inCondition = true;
  const test = parseExpression(parser);
  parser.inCondition = false;
  return test;
}

function parseCondition(parser: Parser): Expression {
  if (parser.at("(") || parser.at("{") || !startsOperand(parser, parser.token)) {
    return parser.enclosed("(", ")", parseTest);
  }
  const { start } = parser.token;
  const test = parser.inside(parseTest, "{");
  const problem = habits.conditionUnparenthesised(parser.spanFrom(start), parser.at("{"));
  if (!parser.at("{")) parser.fail(problem);
  parser.report(problem);
  return test;
}

/** A block. A lone statement in its place is reported, and parsed. */
function parseBody(parser: Parser): Block {
  const first = parser.token;
  const { start, kind, text, startsLine } = first;
  if (kind !== "word" || INFIX_OPERATORS.has(text)) return parseBlock(parser);
  const statement = parser.nested(parseStatement);
  // On a line of its own, it may be the first of several that were meant to be in the body.
  parser.report(habits.bodyUnbraced(first, startsLine ? undefined : statement));
  return { kind: "Block", start, end: statement.end, body: [statement] };
}

export function parseFor(parser: Parser): For {
  const keyword = parser.advance();
  const { variable, declares, source } = parser.enclosed("(", ")", () => {
    const declares = atLoopVariable(parser) ? parseLoopDeclarer(parser) : undefined;
    const variable = declares === undefined ? nameAt(keyword, "^^") : parseLoopVariable(parser);
    const source = parseExpression(parser);
    if (parser.at(";")) parser.fail(habits.forCounting(keyword));
    return { variable, declares: declares === undefined ? "const" : declares, source };
  });
  const body = parseBody(parser);
  parser.skipHashComments();
  const otherwise = parser.eat("else") ? parseBody(parser) : null;
  return {
    kind: "For",
    start: keyword.start,
    end: parser.previousEnd,
    variable,
    declares,
    source,
    body,
    otherwise,
  };
}

function atLoopVariable(parser: Parser): boolean {
  if (parser.token.kind !== "word") return false;
  if (!parser.at("let") && !parser.at("const")) return parser.peek().text === "in";
  // `for ( let i := 0; … )` is parsed as an expression, up to the semicolon that gives it away.
  return ![":=", "="].includes(parser.after(parser.peek()).text);
}

function parseLoopDeclarer(parser: Parser): For["declares"] {
  if (parser.eat("let")) return "let";
  return parser.eat("const") ? "const" : null;
}

function parseLoopVariable(parser: Parser): Name {
  const variable = parseDeclaredName(parser);
  if (parser.at("of")) parser.report(habits.keywordForeign(parser.advance(), "of", "in", true));
  else if (!parser.eat("∈")) parser.expect("in");
  return variable;
}

export function parseTry(parser: Parser): Try {
  const { start } = parser.advance();
  const body = parseBlock(parser);
  const catches: Catch[] = [];
  for (parser.skipHashComments(); parser.at("catch"); parser.skipHashComments()) {
    // Each clause is tried inside the `else` of the one before.
    parser.reach(parser.depth + catches.length, parser.token);
    catches.push(parseCatch(parser));
  }
  if (parser.at("finally") && parser.peek().text === "{") {
    parser.report(habits.finallyForeign(parser.advance()));
    parseBlock(parser);
  }
  return { kind: "Try", start, end: parser.previousEnd, body, catches };
}

function parseCatch(parser: Parser): Catch {
  const keyword = parser.advance();
  const binding = parser.at("(")
    ? parser.enclosed("(", ")", () => (parser.at(")") ? null : parseTypedName(parser)))
    : null;
  const body = parseBlock(parser);
  const { name, type } = binding ?? { name: nameAt(keyword, "e"), type: null };
  return { kind: "Catch", start: keyword.start, end: body.end, type, name, body };
}

/**
 * Whether the current word is followed by `( … ) {` and statements. Without this check, an `if` statement
 * after a missing semicolon would be read as a postfix `if`, and its body as a key.
 */
export function atCompoundStatement(parser: Parser): boolean {
  if (parser.peek().text !== "(") return false;
  const brace = parser.afterParentheses(parser.after(parser.peek()));
  if (brace?.text !== "{") return false;
  return !POSTFIX_WORDS.has(parser.token.text) || holdsStatements(parser, brace);
}

/** Tells a body from the key in `say 1 if ( a ?: b ){key};`. */
function holdsStatements(parser: Parser, brace: Token): boolean {
  const first = parser.after(brace);
  if (first.text === "}") return true;
  if (parser.after(first).text === "}") return false;
  return (
    first.startsLine ||
    STATEMENT_WORDS.has(first.text) ||
    (parser.token.startsLine && parser.text[brace.start - 1] === " ")
  );
}

/** `if test` or `unless test`, the latter as `not test`. */
export function parsePostfixTest(parser: Parser): Expression | null {
  if ((!parser.at("if") && !parser.at("unless")) || atCompoundStatement(parser)) return null;
  const { text, start } = parser.advance();
  const operand = parser.nested(parseTest);
  return text === "if"
    ? operand
    : { kind: "Unary", start, end: parser.previousEnd, operator: "not", operand };
}

export function parsePostfixModifier(parser: Parser, statement: Statement): If | For {
  const { start } = statement;
  const body: Block = { kind: "Block", start, end: statement.end, body: [statement] };
  const test = parsePostfixTest(parser);
  if (test) {
    const end = parser.previousEnd;
    return {
      kind: "If",
      start,
      end,
      branches: [{ kind: "Branch", start, end, test, body }],
      otherwise: null,
    };
  }
  const variable = nameAt(parser.advance(), "^^");
  const source = parser.nested(parseExpression);
  return {
    kind: "For",
    start,
    end: parser.previousEnd,
    variable,
    declares: "const",
    source,
    body,
    otherwise: null,
  };
}
