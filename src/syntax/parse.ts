import type { Problem } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/syntax-messages.js";
import type { Program, Statement } from "./ast.js";
import { Parser } from "./parser.js";
import type { SourceFile } from "./source.js";
import { parseStatements } from "./statements.js";
import { FileAbandoned } from "./token-stream.js";

/**
 * Parses a whole file. The problems come in source order. When there are any, the program lacks the
 * statements that could not be read, so later passes would only report their consequences.
 */
export function parseProgram(source: SourceFile): { program: Program; problems: Problem[] } {
  const parser = new Parser(source.text);
  const body: Statement[] = [];
  try {
    parser.begin();
    for (parseStatements(parser, body); !parser.atEnd(); parseStatements(parser, body)) {
      const brace = parser.advance();
      // After another error, a spare `}` most likely belongs to something that was skipped.
      if (parser.problems.length === 0) parser.report(messages.braceUnmatched(brace));
    }
  } catch (thrown) {
    if (!(thrown instanceof FileAbandoned)) throw thrown;
  }
  const { hasShebang, comments, problems } = parser;
  return {
    program: { kind: "Program", start: 0, end: source.text.length, body, hasShebang, comments },
    problems: problems.sort((a, b) => a.span.start - b.span.start),
  };
}
