import fs from "node:fs";
import { generate } from "@babel/generator";
import { expect, test, vi } from "vitest";
import { compile } from "../index.js";
import { print } from "./generate.js";

vi.mock("./generate.js", { spy: true });

const CASES = new URL("../../fixtures/cases/", import.meta.url);
const FORMAT = { compact: false, importAttributesKeyword: "with", jsescOption: { minimal: true } };

const withoutBlankLines = (code) => code.split("\n").filter((line) => line !== "");

test("the printer writes what Babel's own does, blank lines apart", () => {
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
