/** Templates and regexps: text with `${ }` holes. */
import type { Problem } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/lexical-messages.js";
import type { Expression, RegexpLiteral, TemplateLiteral } from "./ast.js";
import { lineEnd, wordEnd } from "./characters.js";
import { parseExpression } from "./expressions.js";
import { scanToken } from "./lexer.js";
import { onlyStartsOperand } from "./names.js";
import type { Parser } from "./parser.js";
import { roughLiteralEnd, scanQuotedPiece, scanRegexpPiece, type Piece } from "./scan-quoted.js";
import { StatementAbandoned } from "./token-stream.js";
import { makeToken } from "./token.js";

export function parseTemplate(parser: Parser): TemplateLiteral {
  const { start, text: quote } = parser.token;
  const problems: Problem[] = [];
  const { texts, holes, end } = parsePieces(parser, quote, (offset) =>
    scanQuotedPiece(parser.text, offset, quote, problems),
  );
  for (const problem of problems) parser.report(problem);
  parser.resumeAt(end);
  return { kind: "TemplateLiteral", start, end, texts, holes };
}

export function parseRegexp(parser: Parser): RegexpLiteral {
  const { start } = parser.token;
  const state = { inClass: false };
  const {
    texts,
    holes,
    end: flagsStart,
  } = parsePieces(parser, "/", (offset) => scanRegexpPiece(parser.text, offset, state));
  const end = wordEnd(parser.text, flagsStart);
  const flags = parser.text.slice(flagsStart, end);
  if (!["", "i", "g", "ig", "gi"].includes(flags)) {
    parser.report(messages.regexpFlagsUnknown({ start: flagsStart, end }, flags));
  }
  parser.resumeAt(end);
  return { kind: "RegexpLiteral", start, end, texts, holes, flags };
}

function parsePieces(
  parser: Parser,
  quote: string,
  scanPiece: (offset: number) => Piece,
): { texts: string[]; holes: Expression[]; end: number } {
  const { start } = parser.token;
  let piece = scanPiece(start + quote.length);
  const texts = [piece.value];
  const holes: Expression[] = [];
  while (piece.endsAt === "hole") {
    holes.push(parseHole(parser, piece.end, start, quote));
    piece = scanPiece(parser.token.end);
    texts.push(piece.value);
  }
  // A template may span lines, so one that lacks its backtick runs on to the start of the next template.
  const ranOn = quote === "`" && spansLines(texts) && opensTemplate(parser, piece.end);
  if (piece.endsAt === "quote" && !ranOn) return { texts, holes, end: piece.end };

  parser.report(quote === "/" ? messages.regexpUnclosed(start) : messages.quoteUnclosed(start, quote));
  return abandonLiteral(parser, start, quote === "`" ? lineEnd(parser.text, start) : piece.end);
}

function spansLines(texts: readonly string[]): boolean {
  return texts.some((text) => text.includes("\n"));
}

/** Whether what follows a backtick reads as a template's text, since no operand could be followed by it. */
function opensTemplate(parser: Parser, offset: number): boolean {
  const next = scanToken(parser.text, offset);
  return next.start === offset && onlyStartsOperand(next);
}

/** Leaves the closing `}` as the current token, because what follows it is not made of tokens. */
function parseHole(parser: Parser, offset: number, literalStart: number, quote: string): Expression {
  const outerOpeners = parser.openers.length;
  try {
    parser.resumeAt(offset);
    const hole = parser.inside(parseExpression);
    if (!parser.at("}")) parser.failExpecting("`}`", makeToken("symbol", offset - 2, offset, "${"));
    return hole;
  } catch (thrown) {
    if (!(thrown instanceof StatementAbandoned)) throw thrown;
    parser.openers.length = outerOpeners;
    const end = roughLiteralEnd(parser.text, literalStart + quote.length, quote);
    return abandonLiteral(parser, literalStart, Math.max(end, parser.token.start));
  }
}

/** Puts one invalid token in the literal's place, so that recovery does not read its text as code. */
function abandonLiteral(parser: Parser, start: number, end: number): never {
  parser.replaceToken(makeToken("invalid", start, end));
  throw new StatementAbandoned();
}
