/** After an error, skips to where the next statement or class member starts. */
import { indentationAt } from "./characters.js";
import type { Parser } from "./parser.js";
import { roughLiteralEnd } from "./scan-quoted.js";
import { parseBlock } from "./statements.js";
import { StatementAbandoned } from "./token-stream.js";
import type { Token } from "./token.js";
import { STATEMENT_WORDS } from "./vocabulary.js";

/** Parses one statement or member. If that fails, gets past it and returns undefined. */
export function recovering<Result>(parser: Parser, parse: (parser: Parser) => Result): Result | undefined {
  const { token: first, depth, terminator, inCondition } = parser;
  const outerOpeners = parser.openers.length;
  try {
    return parse(parser);
  } catch (thrown) {
    if (!(thrown instanceof StatementAbandoned)) throw thrown;
    parser.depth = depth;
    parser.terminator = terminator;
    parser.inCondition = inCondition;
    skipRest(parser, first, parser.openers.splice(outerOpeners));
    return undefined;
  }
}

function skipRest(parser: Parser, first: Token, openers: readonly Token[]): void {
  const indentation = indentationAt(parser.text, first.start);
  let parentheses = openers.filter(({ text }) => text === "(").length;
  // Braces that were open at the error may never close. Those opened since are trusted to.
  let earlierBraces = openers.filter(({ text }) => text === "{").length;
  let laterBraces = 0;
  let previous: Token | undefined;

  const startsStatement = (token: Token): boolean => {
    if (token === first || !token.startsLine || token.kind !== "word" || laterBraces > 0) return false;
    if (token.text === "else" || token.text === "catch") return false;
    const isOutdented = indentationAt(parser.text, token.start) <= indentation;
    if (STATEMENT_WORDS.has(token.text) && parser.peek().text !== ":") return isOutdented;
    return isOutdented && earlierBraces === 0 && (previous?.text === "}" || previous?.kind === "invalid");
  };

  while (!parser.atEnd() && !startsStatement(parser.token)) {
    const { token } = parser;
    if (token.text === "}" && earlierBraces + laterBraces === 0) return;
    if (token.text === "{" && opensBody(previous) && parser.peek().text !== "case" && laterBraces === 0) {
      // The errors in a body are independent of the one in its header.
      if (!recovering(parser, parseBlock)) return;
      previous = { ...token, text: "}" };
      continue;
    }
    // What looks wrong in skipped text is usually the first error again, such as a string without its quote.
    if (previous) parser.retract(token.problems);
    skipToken(parser, previous);
    previous = token;
    if (token.text === "(") parentheses++;
    else if (token.text === ")") parentheses--;
    else if (token.text === "{") laterBraces++;
    else if (token.text === "}" && laterBraces > 0) laterBraces--;
    else if (token.text === "}") earlierBraces--;
    if (token.text !== ";" && token.text !== "{" && token.text !== "}") continue;
    parser.skipHashComments();
    if (token.text !== ";" || laterBraces > 0) continue;
    // `for ( a; b; c )` is one mistake, and so is `{ a: 1; b: 2 }`.
    const isOutside = parentheses <= 0 && earlierBraces === 0;
    const { startsLine, start, text } = parser.token;
    if (isOutside || (startsLine && text !== "}" && indentationAt(parser.text, start) <= indentation)) return;
  }
}

function opensBody(previous: Token | undefined): boolean {
  return previous?.text === ")" || previous?.text === "else";
}

/** Templates and regexps are skipped whole, since their text is not made of tokens. */
function skipToken(parser: Parser, previous: Token | undefined): void {
  const { text, start, end } = parser.token;
  const followsOperator = previous?.kind === "symbol" && !/^[)\]}⌋⌉]|\+\+|--|\^\^/.test(previous.text);
  if (text === "`" || text === "```") parser.resumeAt(roughLiteralEnd(parser.text, end, text));
  else if (text === "/" && followsOperator) parser.resumeAt(roughLiteralEnd(parser.text, start + 1, "/"));
  else parser.advance();
}
