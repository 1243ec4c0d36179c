/** Gathers lines into entries, which are the pieces of code that the REPL runs. */
import { type ParsedModule, parseModule } from "../../pipeline.js";
import type { Statement } from "../../syntax/ast.js";
import { SourceFile } from "../../syntax/source.js";
import { INTERRUPTED, type Input } from "./input.js";

const UNFINISHED = new Set(["input-incomplete", "long-string-unclosed", "comment-unclosed"]);

/** A line that carries on the block, or the expression, above it. */
const CLAUSE = /^\s*(else|catch)\b/;
const OPERATOR = /^\s*([.▷◁?:]|\|>|<\||(_|and|or)\s)/;

/** The next entry, which may have syntax errors. Undefined at the end of the input. */
export async function readEntry(input: Input, name: string): Promise<ParsedModule | undefined> {
  const lines: string[] = [];
  let entry: ParsedModule | undefined;
  for (;;) {
    const line = await input.peek(entry !== undefined);
    if (line === undefined) return entry;
    if (line === INTERRUPTED) {
      input.take();
      [lines.length, entry] = [0, undefined];
      continue;
    }
    if (entry && !isUnfinished(entry) && !continues(entry, line)) return entry;
    input.take();
    if (!entry && line.trim() === "") continue;
    // A lone `;` ends any entry. If that leaves it unfinished, its errors are shown.
    if (entry && line.trim() === ";") return entry;
    lines.push(line);
    entry = parseEntry(name, lines.join("\n"));
    const mayGoOn = input.hasLine || (lines.length > 1 && takesClause(entry.program.body.at(-1)));
    if (!isUnfinished(entry) && !mayGoOn) return entry;
  }
}

/** In a file `{ a: 1 }` would be a block, but here it is more likely a Dict. */
function parseEntry(name: string, text: string): ParsedModule {
  const entry = parseModule(new SourceFile(name, text));
  if (entry.diagnostics.length === 0 || !/^\s*\{/.test(text)) return entry;
  const asValue = parseModule(new SourceFile(name, `(${text.replace(/;\s*$/, "")}\n)`));
  return asValue.diagnostics.length === 0 ? asValue : entry;
}

function isUnfinished({ diagnostics }: ParsedModule): boolean {
  return diagnostics.some(({ name }) => UNFINISHED.has(name));
}

function continues({ program, source }: ParsedModule, line: string): boolean {
  if (CLAUSE.test(line)) return takesClause(program.body.at(-1));
  return OPERATOR.test(line) && !source.text.trimEnd().endsWith(";");
}

/** The guide puts `else` and `catch` on the line after the `}`. */
function takesClause(statement: Statement | undefined): boolean {
  if (statement?.kind === "If" || statement?.kind === "For") return statement.otherwise === null;
  return statement?.kind === "ExpressionStatement" && statement.expression.kind === "Try";
}
