/** Operators, from the loosest to the tightest. Left-grouping runs are loops, so their length is free. */
import * as habits from "../diagnostics/habit-messages.js";
import * as messages from "../diagnostics/syntax-messages.js";
import type { Expression } from "./ast.js";
import { conciseFunction } from "./functions.js";
import { nameAt, parseBareWord, startsOperand } from "./names.js";
import { BINARY_OPERATORS, Precedence, type BinaryOperator } from "./operators.js";
import type { Parser } from "./parser.js";
import { parsePostfix } from "./postfix.js";
import { checkTarget, parseWeakModifier } from "./targets.js";
import {
  ARROWS,
  ASSIGNMENT_OPERATORS,
  BACKWARD_CHAINS,
  FOREIGN_ASSIGNMENTS,
  FOREIGN_OPERATORS,
  FORWARD_CHAINS,
  INFIX_OPERATORS,
  PREFIX_OPERATORS,
} from "./vocabulary.js";

export function parseExpression(parser: Parser): Expression {
  const { start } = parser.token;
  const left = parseChain(parser);
  const { text } = parser.token;
  const operator = ASSIGNMENT_OPERATORS.get(text);
  if (operator === undefined) {
    const applied = FOREIGN_ASSIGNMENTS.get(text);
    if (applied) parser.fail(habits.assignmentForeign(parser.token, applied));
    if (text === "not" && parser.peek().text === "in") {
      parser.fail(habits.notIn({ start: parser.token.start, end: parser.peek().end }));
    }
    if (text === "=>") parser.fail(habits.arrowForeign(parser.token));
    return text === "~=" ? parseSubstitution(parser, start, left) : left;
  }
  const target = checkTarget(parser, left, "assign");
  parser.advance();
  const value = parser.nested(parseExpression);
  const weak = parseWeakModifier(parser);
  if (weak && operator !== "store") parser.report(messages.weakOnCompound(weak, text));
  else if (weak && left.kind === "Binary" && left.operator === "pathExists") {
    parser.report(messages.weakOnPathTest(weak));
  }
  return {
    kind: "Assignment",
    start,
    end: parser.previousEnd,
    operator,
    target,
    value,
    isWeak: weak !== null,
  };
}

function parseSubstitution(parser: Parser, start: number, left: Expression): Expression {
  const target = checkTarget(parser, left, "assign");
  parser.advance();
  const pattern = parser.nested(parseChain);
  if (!ARROWS.has(parser.token.text)) parser.failExpecting("`->` and a replacement");
  const replacer = conciseFunction(parser, nameAt(parser.advance(), "m"), false);
  return { kind: "Substitution", start, end: parser.previousEnd, target, pattern, replacer };
}

function parseChain(parser: Parser): Expression {
  const { start } = parser.token;
  const head = parseConditional(parser);
  const firstLink = parser.token;
  const isForward = FORWARD_CHAINS.has(firstLink.text);
  if (!isForward && !BACKWARD_CHAINS.has(firstLink.text)) return head;

  const operands = [head];
  let isMixed = false;
  while (FORWARD_CHAINS.has(parser.token.text) || BACKWARD_CHAINS.has(parser.token.text)) {
    const link = parser.advance();
    if (!isMixed && FORWARD_CHAINS.has(link.text) !== isForward) {
      isMixed = true;
      parser.report(messages.chainMixed(link, firstLink));
    }
    operands.push(parser.nested(parseConditional));
  }
  const [first = head, ...stages] = isForward ? operands : operands.reverse();
  return { kind: "Chain", start, end: parser.previousEnd, first, stages };
}

function parseConditional(parser: Parser): Expression {
  const { start } = parser.token;
  const first = parseBinary(parser, Precedence.Or);
  if (!parser.at("?:") && !parser.at("??")) return parseBranches(parser, start, first);
  const operands = [first];
  while (parser.at("?:") || parser.at("??")) {
    const operator = parser.advance();
    if (operator.text === "??") parser.report(habits.operatorForeign(operator, "?:", parser.text));
    const operandStart = parser.token.start;
    operands.push(
      parser.nested(() => parseBranches(parser, operandStart, parseBinary(parser, Precedence.Or))),
    );
  }
  return { ...groupFallbacks(operands), start, end: parser.previousEnd };
}

/** `?:` groups to the right, but any grouping means the same. So a long run is halved, which keeps the tree shallow. */
function groupFallbacks(operands: readonly Expression[]): Expression {
  if (operands.length === 1) return operands[0] as Expression;
  const split = operands.length > LONGEST_UNSPLIT_RUN ? operands.length >> 1 : 1;
  const value = groupFallbacks(operands.slice(0, split));
  const fallback = groupFallbacks(operands.slice(split));
  return { kind: "Fallback", start: value.start, end: fallback.end, value, fallback };
}

const LONGEST_UNSPLIT_RUN = 8;

/** The `? a : b` that may follow `test`. */
function parseBranches(parser: Parser, start: number, test: Expression): Expression {
  if (!parser.eat("?")) return test;
  const whenTrue = parser.nested(parseExpression);
  parser.expect(":");
  const whenFalse = parser.nested(parseConditional);
  return { kind: "Conditional", start, end: parser.previousEnd, test, whenTrue, whenFalse };
}

function parseBinary(parser: Parser, loosest: number): Expression {
  const { start } = parser.token;
  let left = parseUnary(parser);
  for (;;) {
    const { token } = parser;
    const operator = INFIX_OPERATORS.get(token.text) ?? FOREIGN_OPERATORS.get(token.text);
    if (operator === undefined || token.text === parser.terminator) return left;
    const { precedence, groupsRight, family } = BINARY_OPERATORS[operator];
    if (precedence < loosest) return left;
    // The label of a switch, after a statement that lacks its semicolon.
    if (operator === "withDefaults" && parser.peek().text === ":") return left;

    if (FOREIGN_OPERATORS.has(token.text)) reportForeignOperator(parser, operator);
    const keepsValue = family === "logical" && parser.text[token.end] === "?";
    if (keepsValue) parser.resumeAt(token.end + 1);
    else parser.advance();
    const operatorSpan = parser.spanFrom(token.start);
    const right = atMethodWord(parser, operator)
      ? parseBareWord(parser)
      : parseRightOperand(parser, groupsRight ? precedence : precedence + 1);
    left = {
      kind: "Binary",
      start,
      end: parser.previousEnd,
      operator,
      operatorSpan,
      keepsValue,
      left,
      right,
    };
  }
}

function parseRightOperand(parser: Parser, loosest: number): Expression {
  return parser.nested(() => parseBinary(parser, loosest));
}

function reportForeignOperator(parser: Parser, meant: BinaryOperator): void {
  const { spellings, family } = BINARY_OPERATORS[meant];
  // Outside a test, `name || "anon"` is wanted for its value, which only `or?` gives.
  const suffix = family === "logical" && !parser.inCondition ? "?" : "";
  parser.report(habits.operatorForeign(parser.token, `${spellings[0] ?? ""}${suffix}`, parser.text));
}

/** `pet can bark` names the method, but `pet can tricks[0]` computes the name. */
export function atMethodWord(parser: Parser, operator: BinaryOperator): boolean {
  return (
    operator === "can" &&
    parser.token.kind === "word" &&
    !["(", "[", "{", ".", "_"].includes(parser.peek().text)
  );
}

export function parseUnary(parser: Parser): Expression {
  const { start, text, kind } = parser.token;
  const operator = PREFIX_OPERATORS.get(text);
  if (operator !== undefined && (kind === "symbol" || wordHasOperand(parser))) {
    parser.advance();
    const operand = parser.nested(parseUnary);
    return { kind: "Unary", start, end: parser.previousEnd, operator, operand };
  }
  if (text === "++" || text === "--") {
    parser.advance();
    const target = checkTarget(parser, parser.nested(parseUnary), "step");
    return {
      kind: "Increment",
      start,
      end: parser.previousEnd,
      step: text === "++" ? 1 : -1,
      isPrefix: true,
      target,
    };
  }
  if (text === "\\") {
    parser.advance();
    const target = checkTarget(parser, parser.nested(parseUnary), "refer");
    return { kind: "Reference", start, end: parser.previousEnd, target };
  }
  return parsePostfix(parser);
}

/**
 * A word such as `length` is an operator whenever an operand follows, even where it is also a variable:
 * `length - 1` measures -1. It is a name in `length * 2`, and if declared, in `length / 2` and `length++`.
 */
function wordHasOperand(parser: Parser): boolean {
  const next = parser.peek();
  if (parser.declaredKeywords.has(parser.token.text)) {
    if (next.text === "/" || next.text === "/=") return false;
    if (next.text === "++" || next.text === "--") return startsOperand(parser, parser.after(next));
  }
  return startsOperand(parser, next);
}
