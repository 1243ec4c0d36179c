import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { locate } from "../diagnostics/diagnostic.js";
import { renderDiagnostic } from "../diagnostics/render.js";
import { MAX_ARGUMENTS, MAX_NESTING, MAX_PROBLEMS } from "./limits.js";
import { parseProgram } from "./parse.js";
import { SourceFile } from "./source.js";
import { STATEMENT_WORDS, STRUCTURE_WORDS, SYMBOLS } from "./vocabulary.js";

const problemNames = (text) =>
  parseProgram(new SourceFile("test.zzs", text)).problems.map(({ name }) => name);

test.each([
  ["operands", `say 1${" + 1".repeat(50_000)};`],
  ["fallbacks", `say a${" ?: a".repeat(20_000)};`],
  ["chain stages", `say 1${" ◁ 1".repeat(20_000)};`],
  ["arms", `if (a) {}${" else if (a) {}".repeat(5_000)}`],
  ["cases", `switch (a) { ${"case 1: f();".repeat(5_000)} }`],
  ["items", `say [${"a.b,".repeat(200_000)}];`],
  ["arguments", `f(${"1,".repeat(MAX_ARGUMENTS)});`],
  ["comments", "// a\n".repeat(200_000)],
  ["brackets", `say ${"[".repeat(MAX_NESTING)}${"]".repeat(MAX_NESTING)};`],
])("many %s", (_, text) => {
  expect(problemNames(text)).toEqual([]);
});

test.each([
  ...[
    "(",
    "[",
    "{",
    "- ",
    "\\",
    "a ** ",
    "a := ",
    "a ? b : ",
    "a ?: (",
    "-> ",
    "fn a -> ",
    "fn a := ",
    "let a := ",
  ],
  ...[
    "`${",
    "/${",
    "f(",
    "do {",
    "if (a) ",
    "class A {",
    "function f () {",
    "await ",
    "new (",
    "a ~= b -> ",
    "a ▷ (",
  ],
  ...["switch (a) { case 1: ", "try {", "<< ", "a.", "let { a := "],
])("endless %j is refused once", (opener) => {
  expect(problemNames(opener.repeat(20_000))).toEqual(["nesting-too-deep"]);
});

test("catch clauses and traits count as levels", () => {
  expect(problemNames(`try {}${" catch ( A e ) {}".repeat(3000)}`)).toEqual(["nesting-too-deep"]);
  expect(problemNames(`class A with T${", T".repeat(3000)} {}`)).toEqual(["nesting-too-deep"]);
});

test("suffixes add to the depth of what they follow", () => {
  const suffixes = ".b".repeat(100);
  expect(problemNames(`((a${suffixes})${suffixes})${suffixes};`)).toEqual(["nesting-too-deep"]);
  expect(problemNames(`f(a${suffixes}, a${suffixes}, a${suffixes});`)).toEqual([]);
});

test("errors are capped", () => {
  expect(problemNames("let a = 1;".repeat(10_000))).toHaveLength(MAX_PROBLEMS + 1);
});

describe("any text gives a program or well-placed problems", () => {
  const SAMPLE = `from std/string try import join as j if DEBUG;
class Pet extends Bag with Named { let String name with get := "é" but weak;
  async static method of ( a, b? ... PairList o ) -> Pet { return await { new self( name: a ) }; } }
let { a, (k): b := 1 } := {{ a: [ 1 ... 3 ], "b": << 0x1F, <<< 'x' >>> >> }};
for ( const x in a[1:] ) { next unless x ~ /[/]\${b}/i; say \`\${ x{k}.m( ...b ) }\` ▷ uc ^^; } else { } # done
switch ( a : eq ) { case "a", < 2: s ~= /a/g -> m[0]; default: try { die fn y -> ⌊y⌋; } catch { a++ } }`;
  const PIECES = [
    ...SYMBOLS,
    ...STATEMENT_WORDS,
    ...STRUCTURE_WORDS,
    ...'a 1 " \' """ ${ /* \n=a \r\n “ fn new do'.split(" "),
  ];
  const piece = fc.constantFrom(...PIECES);
  const mutation = fc.tuple(fc.nat(SAMPLE.length), fc.nat(12), fc.oneof(piece, fc.constant("")));
  const mutate = (text, [at, length, insertion]) => text.slice(0, at) + insertion + text.slice(at + length);

  test("the sample is valid", () => expect(problemNames(SAMPLE)).toEqual([]));

  test.each([
    ["characters", fc.string({ unit: "binary" })],
    ["tokens", fc.array(piece, { maxLength: 40, size: "max" }).map((pieces) => pieces.join(" "))],
    ["mutations", fc.array(mutation, { maxLength: 4 }).map((mutations) => mutations.reduce(mutate, SAMPLE))],
  ])("%s", (_, texts) => {
    const isHandled = (text) => {
      const source = new SourceFile("test.zzs", text);
      return parseProgram(source).problems.every((problem) => {
        const { start, end } = problem.span;
        return (
          0 <= start && start <= end && end <= text.length && renderDiagnostic(locate(problem, source)) !== ""
        );
      });
    };
    fc.assert(fc.property(texts, isHandled), { seed: 1, numRuns: 1000 });
  });
});
