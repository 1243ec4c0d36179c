/** `let`, `const` and imports. */
import * as habits from "../diagnostics/habit-messages.js";
import * as messages from "../diagnostics/syntax-messages.js";
import type {
  Binding,
  Destructuring,
  Expression,
  Import,
  ImportedName,
  Let,
  ModuleName,
  Name,
  PatternEntry,
} from "./ast.js";
import { parseKey } from "./collections.js";
import { parsePostfixTest } from "./control-flow.js";
import { parseExpression } from "./expressions.js";
import { declare, parseDeclaredName, parseTypedName, parseWord } from "./names.js";
import type { Parser } from "./parser.js";
import type { Span } from "./source.js";
import { endStatement } from "./statements.js";
import { parseWeakModifier } from "./targets.js";

export function parseLet(parser: Parser): Let | Destructuring {
  const { start, text } = parser.advance();
  const isConstant = text === "const";
  if (parser.at("{")) {
    const entries = parser.list("{", "}", parsePatternEntry);
    if (!eatInitializer(parser)) parser.failExpecting("`:=`");
    const source = parser.nested(parseExpression);
    return { kind: "Destructuring", start, end: parser.previousEnd, isConstant, entries, source };
  }
  const { name, type } = parseTypedName(parser);
  const { value, isWeak } = parseInitialValue(parser, name);
  return { kind: "Let", start, end: parser.previousEnd, isConstant, name, type, value, isWeak };
}

/** Consumes the `:=` of a declaration, or the `=` that other languages put there. */
export function eatInitializer(parser: Parser, name?: Name): boolean {
  if (name && parser.at(":") && parser.peek().kind === "word") {
    parser.fail(habits.typeAfterName(parser.token, name.name, parser.peek().text));
  }
  if (!parser.at("=")) return parser.eat(":=");
  parser.report(habits.declarationUsesEquals(parser.advance()));
  return true;
}

/** `:= value but weak`, where either half may be absent. */
export function parseInitialValue(parser: Parser, name: Name): Pick<Binding, "value" | "isWeak"> {
  const value = eatInitializer(parser, name) ? parser.nested(parseExpression) : null;
  const weak = parseWeakModifier(parser);
  if (weak && !value && (parser.at(":=") || parser.at("with"))) parser.fail(messages.weakMisplaced(weak));
  return { value, isWeak: weak !== null };
}

function parsePatternEntry(parser: Parser): PatternEntry {
  const { start, kind } = parser.token;
  let key: Expression | undefined;
  if (kind !== "word" || parser.peek().text === ":") {
    key = parseKey(parser);
    parser.expect(":");
  }
  const { name, type } = parseTypedName(parser);
  key ??= { kind: "StringLiteral", start: name.start, end: name.end, value: name.name };
  const { value, isWeak } = parseInitialValue(parser, name);
  return { kind: "PatternEntry", start, end: parser.previousEnd, key, name, type, value, isWeak };
}

export function parseImport(parser: Parser): Import {
  const { start } = parser.advance();
  const module = parseModuleName(parser);
  const isOptional = parser.eat("try");
  parser.expect("import");
  let star: Span | null = null;
  const names: ImportedName[] = [];
  do {
    if (parser.at("*")) star = parser.spanFrom(parser.advance().start);
    else names.push(parseImportedName(parser));
  } while (parser.eat(","));
  const condition = parsePostfixTest(parser);
  if (star && (isOptional || condition)) parser.report(messages.importStarUncertain(star, isOptional));
  endStatement(parser);
  return { kind: "Import", start, end: parser.previousEnd, module, isOptional, star, names, condition };
}

function parseModuleName(parser: Parser): ModuleName {
  const { start, end, kind, value } = parser.token;
  if (kind === "string") {
    parser.advance();
    return { start, end, name: value, isQuoted: true };
  }
  const segments: string[] = [];
  do segments.push(parseWord(parser, "a module name").name);
  while (parser.eat("/"));
  return { start, end: parser.previousEnd, name: segments.join("/"), isQuoted: false };
}

function parseImportedName(parser: Parser): ImportedName {
  const exported = parseWord(parser, "a name to import, or `*`");
  return { exported, local: parser.eat("as") ? parseDeclaredName(parser) : declare(parser, exported) };
}
