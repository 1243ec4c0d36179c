import fs from "node:fs";
import { generate } from "@babel/generator";
import fc from "fast-check";
import { parseAst } from "rollup/parseAst";
import { expect, test, vi } from "vitest";
import { compile } from "../index.js";
import * as js from "../lowering/js.js";
import { print } from "./generate.js";

vi.mock("./generate.js", { spy: true });

const CASES = new URL("../../fixtures/cases/", import.meta.url);
const FORMAT = { compact: false, importAttributesKeyword: "with", jsescOption: { minimal: true } };

const withoutBlankLines = (code) => code.split("\n").filter((line) => line !== "");

test("the printer writes what Babel's generator does, blank lines apart", () => {
  let compared = 0;
  for (const name of fs.readdirSync(CASES, { recursive: true }).filter((file) => /\.zz[sm]$/.test(file))) {
    const { code } = compile(fs.readFileSync(new URL(name, CASES)), { filename: name });
    if (code === null) continue;
    const [program] = vi.mocked(print).mock.lastCall;
    const expected = generate({ type: "File", program }, FORMAT).code;
    expect(withoutBlankLines(print(program).code), name).toEqual(withoutBlankLines(expected));
    compared++;
  }
  expect(compared).toBeGreaterThan(200);
});

const { expression, statement } = fc.letrec((tie) => {
  const part = tie("expression");
  const parts = fc.array(fc.oneof(part, part.map(js.spread)), { maxLength: 2 });
  const body = fc.array(tie("statement"), { maxLength: 2 });
  const name = fc.constantFrom("a", "b", "é").map(js.id);
  const key = fc.oneof(fc.constantFrom("p", "not a name", "__proto__"), part);
  const oneOf = (list) => fc.constantFrom(...list.split(" "));
  const built = (build, ...inputs) => fc.tuple(...inputs).map((values) => build(...values));
  const target = fc.oneof(name, built(js.member, part, key));
  // `yield` and `await` may stand only in the function that holds the whole tree.
  const inner = fc.oneof(name, fc.constant(js.object([])), fc.constant(js.member(js.object([]), "p")));
  const innerBody = inner.map((value) => ({ params: [], body: [js.statement(value)] }));
  const pattern = fc.constant(js.objectPattern([js.property("a", js.withDefault(js.id("a"), js.nil()))]));
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      name,
      fc.constantFrom(0, 1.5, -2, 1e21, Infinity).map(js.number),
      fc.string({ unit: "binary", maxLength: 3 }).map(js.string),
      built(js.template, fc.array(fc.oneof(part, oneOf("` ${ \\ \n 😀")), { maxLength: 3 })),
      built(js.binary, part, oneOf("** * / % + - << >>> < >= instanceof === != & ^ |"), part),
      built(js.logical, part, oneOf("&& || ??"), part),
      built(js.unary, oneOf("- + ! ~ typeof void"), part),
      built(js.update, oneOf("++ --"), target, fc.boolean()),
      built(js.conditional, part, part, part),
      built(js.assign, target, part, oneOf("= += ??=")),
      built(js.assign, pattern, part),
      built(js.member, part, key),
      built(js.optionalMember, part, key),
      built(js.call, part, parts),
      built(js.call, part, parts).map(js.pure),
      built(js.callMethodUnlessNull, part, oneOf("p"), parts),
      built(js.construct, part, parts),
      built(js.array, parts),
      built(js.object, fc.array(built(js.property, key, part), { maxLength: 2 })),
      built(js.arrow, fc.constantFrom([], [js.id("a")], [js.rest(js.id("a"))]), inner),
      built(js.functionExpression, innerBody),
      built(js.classExpression, part, fc.array(built(js.method, oneOf("p then"), innerBody, fc.boolean()))),
      built(js.yielding, part, fc.boolean()),
      built(js.awaiting, part),
    ),
    statement: fc.oneof(
      { maxDepth: 2 },
      part.map(js.statement),
      part.map(js.returns),
      built(js.declareAll, oneOf("var"), fc.array(fc.tuple(name, part), { minLength: 1, maxLength: 2 })),
      built(js.when, part, body, body),
      built(js.loop, part, body),
      built(js.forOf, built(js.declare, oneOf("var"), name), part, body),
      built(js.counted, built(js.declare, oneOf("var"), name, part), part, part, body),
      built(js.switches, part, fc.array(built(js.switchCase, part, body), { maxLength: 2 })),
      built(js.tries, body, fc.option(fc.constant(js.id("error"))), body),
      built(js.triesFinally, body, body),
    ),
  };
});

/** The tree that a parser finds, without its positions and spellings. */
function meaningOf(code) {
  const tree = parseAst(`async function* whole() {${code}\n}`);
  return JSON.stringify(tree, (key, value) =>
    /^(start|end|raw|_rollupAnnotations)$/.test(key) ? undefined : value,
  );
}

test.for([
  ["expressions", expression.map(js.statement)],
  ["statements", statement],
])("random %s mean the same as when Babel's generator prints them", ([, statements]) => {
  fc.assert(
    fc.property(statements, (made) => {
      const program = js.program([made], false);
      expect(meaningOf(print(program).code)).toBe(meaningOf(generate(program, FORMAT).code));
    }),
    { seed: 7, numRuns: 1500 },
  );
});

test("blank lines part imports, definitions, long statements and methods, at any depth", () => {
  const source = `say 1; say 2;
    function make () { class Inner { method a () {} method b () {} } }
    say 3; if ( make() ) { say 4; say 5; } say 6;`;
  const lines = compile(source, { filename: "a.zzs" }).code.split("\n");
  const afterGaps = lines.filter((_, position) => lines[position - 1] === "");
  expect(afterGaps).toEqual([
    "startScript(import.meta.url);",
    "export function make() {",
    "    a() {",
    "    b() {",
    'say("3");',
    'say("6");',
  ]);
});
