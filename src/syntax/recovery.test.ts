import { expect, test } from "vitest";
import { parseProgram } from "./parse.js";
import { SourceFile } from "./source.js";

const problemsIn = (text) => parseProgram(new SourceFile("test.zzs", text)).problems;

test.each([
  "let a := 1 + ;",
  "let a := f(1, 2;",
  "let a := [1, 2;",
  "let a := (1 + 2));",
  "let a := { b: 1;",
  "let a := { b: 1; c: 2 };",
  "let a := {\n  b: 1\n  c: 2,\n  if: 3\n};",
  "let a := 1 +\nif ( a ) { f(); }",
  "say 1\nif ( a ) {\n  f();\n}",
  "say 1\nfor ( let a in b ) { f(); }",
  "from a import b\nif ( a ) { f(); }",
  'say "open;',
  'say "open;\nsay "closed";',
  'say "one\ntwo";',
  "say `open;\nsay `closed`;",
  "say `open ${a};",
  "say `a ${ b + } it's`;",
  "say `a ${ b `;",
  "say 1 + * `it's ${ a }`;",
  "say 1 + * a ~ /it's/;",
  "say 1 + ; # it's a comment",
  "say a ~ /open;",
  "say 1 § 2;",
  "if ( a + ) {\n  f();\n} else {\n  g();\n}",
  "if ( a {\n  f();\n  g();\n}",
  "if ( a ) \n  f();\n}",
  "if ( a ) { f(); };\nelse { g(); }",
  "if ( a ) or ( b ) { f(); }",
  "for ( let i := 0; i < 3; i++ ) {\n  f();\n}",
  "for let a in b {\n  f();\n}",
  "foreach ( a as b ) {\n  f();\n}",
  "function f ( a b c ) {\n  return 1;\n}",
  "function f {\n  return 1;\n}",
  "function f ( a: Number ) -> Number { return a; }",
  "def f ( a ) { return a; }",
  "f( function () {\n  g( ;\n  h();\n} );",
  "a.map( ( b, c ) => { return b; } );",
  "a.map( fn b -> {\n  say b;\n  say b;\n} );",
  "class A extends {\n  method m () { }\n}",
  "class A {\n  constructor ( a ) { f(); }\n  method m () { }\n}",
  "class A {\n  method m ( { f(); }\n  method n () { }\n}",
  "switch ( a + ) {\n  case 1: f();\n  default: g();\n}",
  "switch ( a ) {\n  case 1 f();\n  case 2: g();\n}",
  "switch ( a ) {\n  case 1: f()\n  default: g();\n}",
  "try { f(); } catch ( a b c ) { g(); }",
  "class A {\n  method m () {\n    if ( a ) {\n  method n () { }\n  method o () { }\n}",
  "class A {\n  method m () { }\nsay 1;\nsay 2;",
  "say total: ${ a }`;\nsay `b: ${ b }`;",
  "}",
])("one mistake gives one error, and hides no other: %j", (mistake) => {
  const text = `${mistake}\nlet fine := 1;\nlet last_one = 2;\n`;
  expect(problemsIn(text).map(({ name }) => name)).toEqual([expect.any(String), "declaration-uses-equals"]);
});

test("the body of a broken header is still checked", () => {
  expect(problemsIn("while ( a + ) { let b = 1; }")).toHaveLength(2);
});

test("blocks that never close give one error", () => {
  expect(problemsIn("class A { method m () { if ( a ) { f();\n").map(({ name }) => name)).toEqual([
    "input-incomplete",
  ]);
});

test.each([
  ["let a = 1\nvar b := 2;", "let a := 1;\nlet b := 2;"],
  ["var a = 1;", "let a := 1;"],
  [
    "if ( a&&b || c % 2 === 1 ) {} elsif ( a !== b ) {}",
    "if ( a and b or c mod 2 == 1 ) {} else if ( a != b ) {}",
  ],
  ['say name || "anon", a ?? b;', 'say name or? "anon", a ?: b;'],
  ["unless ( a or b ) {}", "if ( not ( a or b ) ) {}"],
  ["if a > 1 {} else say 1;", "if ( a > 1 ) {} else { say 1; }"],
  ["a.b := await f();", "a{b} := await { f() };"],
  ["say “a”, 1e-3, 0X1f, 1_000, .5, 5., $b − 1;", 'say "a", 1E-3, 0x1f, 1000, 0.5, 5, b - 1;'],
  ["say { a => 1, 2: fn b => b };", 'say { a: 1, "2": fn b -> b };'],
  ["function f (): T {}", "function f () -> T {}"],
  ["for ( const a of b ) {}", "for ( const a in b ) {}"],
])("one round of fixes mends %j", (text, mended) => {
  const edits = problemsIn(text).flatMap(({ fix }) => fix ?? []);
  const result = edits
    .sort((a, b) => a.span.start - b.span.start)
    .reduceRight((rest, { span, text }) => rest.slice(0, span.start) + text + rest.slice(span.end), text);
  expect(result).toBe(mended);
  expect(problemsIn(mended)).toEqual([]);
});
