import { expect, test } from "vitest";
import { parseProgram } from "../syntax/parse.js";
import { SourceFile } from "../syntax/source.js";
import { locate } from "./diagnostic.js";
import * as habitMessages from "./habit-messages.js";
import * as lexicalMessages from "./lexical-messages.js";
import { renderDiagnostic } from "./render.js";
import * as syntaxMessages from "./syntax-messages.js";

/** Programs that provoke each message, under the name of the function that builds it. */
const EXAMPLES = {
  characterUnexpected: ["say 1 § 2;", "say 1 − 2;", "say \u200B1;"],
  nameHasSigil: ["say $total;"],
  commentUnclosed: ["say 1; /* to do"],
  numberMalformed: ["say 1e3;", "say 12px;"],
  quoteUnclosed: ['say "hello;', 'say """hello;', "say `hello;"],
  stringSpansLines: ['say "one\ntwo";'],
  quotesCurly: ["say “hello”;"],
  escapeUnknown: ['say "\\q";'],
  escapeIncomplete: ['say "\\u{41}";'],
  escapeNotByte: ["say '\\u00e9';"],
  escapeIsSurrogate: ['say "\\uD83D";'],
  regexpUnclosed: ["say a ~ /b;"],
  regexpFlagsUnknown: ["say /a/m;"],

  tokenUnexpected: [
    "say 1 + * 2;",
    "f( 1 2 );",
    "say `${ a b }`;",
    "for ( a of b ) {}",
    "from std.time import Time;",
    "f( fn a, b -> 1 );",
    "f( a -> 1 );",
    'say "a" "b";',
    "let a := [ 1;",
  ],
  inputIncomplete: ["if ( a ) {\n\tf();\n\tg();\n"],
  semicolonMissing: ["say 1\nsay 2;"],
  braceUnmatched: ["say 1; }"],
  clauseDetached: ["if ( a ) {}; else {}", "catch {}", "case 1: f();"],
  statementAsValue: ['f() or die "no";', "let a := if ( b ) { 1 } else { 2 };"],
  dictAsStatement: ["do { { a: 1 } };"],
  nameReserved: ["let true := 1;"],
  keyInvalid: ['say { 1: "one" };'],
  chainMixed: ["say 1 ▷ ^^ + 1 ◁ 2;"],
  targetInvalid: ["f() := 1;", "1++;", "say \\( a + b );"],
  patternAssigned: ["{ name } := source;"],
  modifierUnknown: ["let a := b but strong;"],
  weakMisplaced: ["return a but weak;", "f( a but weak );"],
  weakOnCompound: ["a += b but weak;"],
  weakOnPathTest: ['a @? "b" := c but weak;'],
  declarationModified: ["let a := 1 if b;"],
  parameterRequiredAfterOptional: ["function f ( a?, b ) {}"],
  collectorRepeated: ["function f ( ... a, b ) {}"],
  importStarUncertain: ["from a try import *;", "from a import * if b;"],
  traitMemberInvalid: ["trait T { let a; }", "trait T { static method m () {} }"],
  fieldStatic: ["class A { static let a; }"],
  methodOutsideClass: ["method m () {}"],
  defaultNotLast: ["switch ( a ) {\n\tdefault: f();\n\tcase 1: g();\n}"],
  nestingTooDeep: ["[".repeat(300)],
  argumentsTooMany: [`f( ${"1, ".repeat(10_001)});`],
  parametersTooMany: [`function f ( ${"a, ".repeat(10_001)}) {}`],
  errorsTooMany: ["let a = 1;\n".repeat(101)],

  operatorForeign: ["if ( a && b ) {}", "say a || b;", "say a % 2;"],
  assignmentForeign: ["a %= 2;"],
  arrowForeign: ["a.map( x => x + 1 );", "f( () => 1 );"],
  notIn: ["say a not in b;", "if ( a not in b ) {}"],
  keywordForeign: [
    "if ( a ) {} elsif ( b ) {}",
    "def f () {}",
    'Say "hello";',
    "foreach ( let a in b ) { say a; }",
    "class A { function m () {} }",
  ],
  declarationUsesEquals: ["let x = 1;"],
  typeAfterName: ["let x: number := 1;"],
  returnTypeAfterColon: ["function f (): Number {}"],
  entrySeparatorForeign: ["say { a => 1 };"],
  targetIsMethod: ["lamp.lit := true;"],
  taskUnbraced: ["await f();"],
  bodyUnbraced: ["if ( a ) say 1;"],
  conditionUnparenthesised: ["while a < 3 {}"],
  unlessBlock: ["unless ( a ) {}"],
  forCounting: ["for ( let i := 0; i < 3; i++ ) {}"],
  doWhile: ["do { f(); } while ( a );"],
  finallyForeign: ["try {} catch {} finally {}"],
  lambdaHasBlock: ["let f := fn x -> { say x; };"],
  spreadInLiteral: ["say [ ...a ];"],
  superNotCalled: ["super.speak();"],
  methodKeywordMissing: ["class A { speak () {} }", "class A { constructor () {} }"],
  importForeign: ['import { a } from "b";', "use std/time;"],
  exportForeign: ["export function f () {}"],
};

test("every message has an example", () => {
  const builders = Object.entries({ ...lexicalMessages, ...syntaxMessages, ...habitMessages })
    .filter(([, value]) => typeof value === "function")
    .map(([name]) => name);
  expect(Object.keys(EXAMPLES).sort()).toEqual(builders.sort());
});

test.each(Object.entries(EXAMPLES))("%s", (builder, programs) => {
  const rendered = programs.map((text) => {
    const source = new SourceFile("example.zzs", text);
    const { problems } = parseProgram(source);
    if (builder !== "errorsTooMany") expect(problems).toHaveLength(1);
    return renderDiagnostic(locate(problems.at(-1), source));
  });
  expect(rendered.join("\n\n")).toMatchSnapshot();
});
