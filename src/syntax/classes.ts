/** Classes, traits and their members. */
import * as habits from "../diagnostics/habit-messages.js";
import * as messages from "../diagnostics/syntax-messages.js";
import type {
  Accessor,
  ClassDeclaration,
  Field,
  Member,
  Method,
  MethodPredeclaration,
  TraitDeclaration,
} from "./ast.js";
import { indentationAt } from "./characters.js";
import { parseInitialValue } from "./declarations.js";
import { parseRoutine } from "./functions.js";
import { parseDeclaredName, parseTypedName, parseWord } from "./names.js";
import type { Parser } from "./parser.js";
import { parseClassReference, parseTraitList } from "./postfix.js";
import { recovering } from "./recovery.js";
import { endStatement, skipSeparators } from "./statements.js";

const MEMBER_WORDS = new Set(["let", "const", "class", "method", "static", "async"]);
const ACCESSORS: readonly Accessor[] = ["get", "set", "has", "clear"];

export function parseClass(parser: Parser): ClassDeclaration {
  const { start } = parser.advance();
  const name = parseDeclaredName(parser);
  const parent = parser.eat("extends") ? parseClassReference(parser) : null;
  const traits = parseTraitList(parser);
  const members = parseMembers(parser, start);
  return { kind: "ClassDeclaration", start, end: parser.previousEnd, name, parent, traits, members };
}

export function parseTrait(parser: Parser): TraitDeclaration {
  const { start } = parser.advance();
  const name = parseDeclaredName(parser);
  const members: (Method | MethodPredeclaration)[] = [];
  for (const member of parseMembers(parser, start)) {
    if (member.kind === "Field") parser.report(messages.traitMemberInvalid(member.name, "field"));
    else if (member.kind === "ClassDeclaration")
      parser.report(messages.traitMemberInvalid(member.name, "class"));
    else if (member.isStatic) parser.report(messages.traitMemberInvalid(member.name, "static method"));
    else members.push(member);
  }
  return { kind: "TraitDeclaration", start, end: parser.previousEnd, name, members };
}

function parseMembers(parser: Parser, classStart: number): Member[] {
  if (parser.eat(";") || parser.at("}") || parser.atEnd()) return [];
  return parser.enclosed("{", "}", () => {
    const members: Member[] = [];
    parser.openClasses++;
    for (skipSeparators(parser); !atBodyEnd(parser, classStart); skipSeparators(parser)) {
      const member = recovering(parser, parseMember);
      if (member) members.push(member);
    }
    parser.openClasses--;
    return members;
  });
}

/** A line that is no member, and is not indented beyond the class, shows that the `}` is missing. */
function atBodyEnd(parser: Parser, classStart: number): boolean {
  const { text, start, startsLine } = parser.token;
  if (text === "}" || parser.atEnd()) return true;
  if (!startsLine || MEMBER_WORDS.has(text)) return false;
  return indentationAt(parser.text, start) <= indentationAt(parser.text, classStart);
}

function parseMember(parser: Parser): Member {
  if (parser.at("let") || parser.at("const")) return parseField(parser);
  if (parser.at("class")) return parseClass(parser);
  return parseMethod(parser);
}

function parseField(parser: Parser): Field {
  const { start, text } = parser.advance();
  const { name, type } = parseTypedName(parser);
  const accessors = parser.eat("with") ? parseAccessors(parser) : [];
  const { value, isWeak } = parseInitialValue(parser, name);
  endStatement(parser);
  return {
    kind: "Field",
    start,
    end: parser.previousEnd,
    isConstant: text === "const",
    name,
    type,
    accessors,
    value,
    isWeak,
  };
}

function parseAccessors(parser: Parser): Accessor[] {
  const accessors = new Set<Accessor>();
  do {
    const accessor = ACCESSORS.find((word) => parser.at(word));
    accessors.add(accessor ?? parser.failExpecting("`get`, `set`, `has` or `clear`"));
    parser.advance();
  } while (parser.eat(","));
  return [...accessors];
}

function parseMethod(parser: Parser): Method | MethodPredeclaration {
  const { start } = parser.token;
  let isAsync = parser.eat("async");
  const isStatic = parser.eat("static");
  isAsync ||= parser.eat("async");
  expectMethodKeyword(parser, isStatic);
  const name = parseWord(parser, "a method name");
  if (parser.eat(";"))
    return { kind: "MethodPredeclaration", start, end: parser.previousEnd, name, isStatic };
  return { kind: "Method", name, isStatic, ...parseRoutine(parser, start, isAsync) };
}

function expectMethodKeyword(parser: Parser, isStatic: boolean): void {
  if (parser.eat("method")) return;
  const { token } = parser;
  if (isStatic && (parser.at("let") || parser.at("const"))) parser.fail(messages.fieldStatic(token));
  if (["function", "fn", "def", "sub"].includes(token.text) && parser.peek().kind === "word") {
    parser.report(habits.keywordForeign(parser.advance(), token.text, "method", true));
  } else if (token.kind === "word" && parser.peek().text === "(") {
    parser.fail(habits.methodKeywordMissing(token, token.text));
  } else {
    parser.failExpecting("a field, a method or a class");
  }
}
