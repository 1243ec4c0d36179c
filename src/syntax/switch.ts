import * as messages from "../diagnostics/syntax-messages.js";
import type { Binary, Case, Switch } from "./ast.js";
import { atMethodWord, parseExpression } from "./expressions.js";
import { nameAt, parseBareWord } from "./names.js";
import { isOfFamily, type BinaryOperator } from "./operators.js";
import type { Parser } from "./parser.js";
import { recovering } from "./recovery.js";
import type { Span } from "./source.js";
import { atBlockEnd, parseStatements, skipSeparators } from "./statements.js";
import { INFIX_OPERATORS, OPERAND_OPENERS, PREFIX_OPERATORS } from "./vocabulary.js";

interface Comparator {
  readonly operator: BinaryOperator;
  readonly keepsValue: boolean;
  /** Absent for the implied `==`. */
  readonly span?: Span;
}

const EQUAL: Comparator = { operator: "equal", keepsValue: false };

export function parseSwitch(parser: Parser): Switch {
  const keyword = parser.advance();
  const { subject, comparator } = parser.enclosed("(", ")", () => ({
    subject: parseExpression(parser),
    comparator: parser.eat(":") ? parseComparator(parser) : EQUAL,
  }));
  const cases = parser.enclosed("{", "}", () => parseCases(parser, comparator));
  return {
    kind: "Switch",
    start: keyword.start,
    end: parser.previousEnd,
    subject,
    topic: nameAt(keyword, "^^"),
    cases,
  };
}

function parseComparator(parser: Parser): Comparator {
  const { text, start, end } = parser.token;
  const operator = INFIX_OPERATORS.get(text) ?? parser.failExpecting("an operator");
  const keepsValue = isOfFamily(operator, "logical") && parser.text[end] === "?";
  parser.resumeAt(keepsValue ? end + 1 : end);
  return { operator, keepsValue, span: parser.spanFrom(start) };
}

function parseCases(parser: Parser, comparator: Comparator): Case[] {
  const cases: Case[] = [];
  let fallback: Span | undefined;
  for (skipSeparators(parser); !atBlockEnd(parser); skipSeparators(parser)) {
    const label = parser.token;
    if (fallback) parser.report(messages.defaultNotLast(fallback, label));
    if (label.text === "default") fallback = label;
    const tests = recovering(parser, () => parseLabel(parser, comparator));
    const start = parser.previousEnd;
    const statements = parseStatements(parser, [], atLabel);
    const end = statements.at(-1)?.end ?? start;
    const body = { kind: "Block", start, end, body: statements } as const;
    if (tests) cases.push({ kind: "Case", start: label.start, end, tests, body });
  }
  return cases;
}

function atLabel(parser: Parser): boolean {
  return parser.at("case") || (parser.at("default") && parser.peek().text === ":");
}

function parseLabel(parser: Parser, comparator: Comparator): Binary[] {
  const tests: Binary[] = [];
  if (!parser.eat("default")) {
    if (!parser.eat("case")) parser.failExpecting("`case` or `default`");
    do tests.push(parseTest(parser, comparator));
    while (parser.eat(","));
  }
  parser.expect(":");
  return tests;
}

function parseTest(parser: Parser, shared: Comparator): Binary {
  const { start } = parser.token;
  const { operator, keepsValue, span } = atOwnComparator(parser) ? parseComparator(parser) : shared;
  const right = atMethodWord(parser, operator) ? parseBareWord(parser) : parser.nested(parseExpression);
  const whole = parser.spanFrom(start);
  return {
    kind: "Binary",
    start,
    end: whole.end,
    operator,
    operatorSpan: span ?? whole,
    keepsValue,
    left: nameAt(whole, "^^"),
    right,
  };
}

/** `case < 3:` and `case ~ /x/:` bring an operator. `case -1:` and `case /x/:` are plain values. */
function atOwnComparator(parser: Parser): boolean {
  const { text, kind } = parser.token;
  if (!INFIX_OPERATORS.has(text)) return false;
  if (kind === "word") return parser.peek().text !== ":" && parser.peek().text !== ",";
  return text === "~" || !(PREFIX_OPERATORS.has(text) || OPERAND_OPENERS.has(text));
}
