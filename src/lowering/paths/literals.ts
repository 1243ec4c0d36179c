/** Parsing a literal path at compile time, with the parser that the runtime uses. */
import { nearestName } from "../../../runtime/errors/nearest-name.js";
import { ZZ_FUNCTION_NAMES } from "../../../runtime/std/internal/path/function-names.js";
import { ZZ_GRAMMAR } from "../../../runtime/std/internal/path/grammars.js";
import { parsePath } from "../../../runtime/std/internal/path/parser.js";
import { PathSyntaxError } from "../../../runtime/std/internal/path/scanner.js";
import type { Query } from "../../../runtime/std/internal/path/syntax.js";
import { pathFunctionUnknown, pathMalformed } from "../../diagnostics/path-messages.js";
import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { Context } from "../context.js";

/** Reports the path's mistakes. Undefined if it is no literal, or is malformed. */
export function parseLiteral(node: ast.Expression, context: Context): Query | undefined {
  const text = literalText(node);
  if (text === undefined) return undefined;
  const spanAt = (offset: number): Span => characterIn(node, offset, context.source.text);
  try {
    return parsePath(text, ZZ_GRAMMAR, (name, start, end) => {
      if (ZZ_FUNCTION_NAMES.some((known) => known === name)) return;
      const span = { start: spanAt(start).start, end: spanAt(end).start };
      context.problems.push(pathFunctionUnknown(span, name, nearestName(name, ZZ_FUNCTION_NAMES)));
    });
  } catch (error) {
    if (!(error instanceof PathSyntaxError)) throw error;
    const { message, offset } = error;
    context.problems.push(
      pathMalformed(spanAt(offset), message, text.slice(Math.max(offset - 1, 0), offset + 1)),
    );
    return undefined;
  }
}

function literalText(node: ast.Expression): string | undefined {
  if (node.kind === "StringLiteral") return node.value;
  return node.kind === "TemplateLiteral" && node.holes.length === 0 ? node.texts[0] : undefined;
}

/** Where the unit at `offset` of a literal's value was written. Past the last, that is the closing quote. */
function characterIn(literal: Span, offset: number, source: string): Span {
  const opener = /^[^"`]*("""|```|["`])/.exec(source.slice(literal.start, literal.end));
  if (!opener) return { start: literal.start, end: literal.end };
  const isRaw = opener[1]?.length === 3;
  const unit = isRaw ? /\r\n|[^]/y : /\\u.{4}|\\x..|\\.|\r\n|[^]/y;
  unit.lastIndex = literal.start + opener[0].length;
  for (let passed = 0; passed < offset; passed++) unit.test(source);
  const start = unit.lastIndex;
  const isAstral = (source.codePointAt(start) ?? 0) > 0xffff;
  return { start, end: start + (isAstral ? 2 : (unit.exec(source)?.[0].length ?? 1)) };
}
