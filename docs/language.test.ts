/** Keeps the tables of language.md complete. */
import fs from "node:fs";
import { expect, test } from "vitest";
import { builtInMethods } from "../runtime/core.js";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../src/syntax/operators.js";

const sections = fs.readFileSync(new URL("language.md", import.meta.url), "utf8").split(/^##+ /m);

/** The rows of a section's table, each as its cells. */
function rowsOf(section) {
  const lines = section.split("\n").filter((line) => line.startsWith("| "));
  return lines.slice(2).map((line) => line.split(/(?<!\\)\|/).slice(1));
}

const codeIn = (cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, code]) => code.replace("\\|", "|"));

test("each operator is in its tier", () => {
  const tiers = [];
  for (const [name, cell] of rowsOf(sections.find((section) => section.startsWith("Operators")))) {
    if (name.trim()) tiers.push([]);
    tiers.at(-1).push(...codeIn(cell));
  }
  const [, prefix, ...infix] = tiers;
  expect(prefix).toEqual(expect.arrayContaining(Object.values(UNARY_OPERATORS).flat()));
  const operators = Object.values(BINARY_OPERATORS);
  const tightest = Math.max(...operators.map(({ precedence }) => precedence));
  for (const { spellings, precedence, assignments = [] } of operators) {
    expect(infix[tightest - precedence]).toEqual(expect.arrayContaining(spellings));
    expect(infix.at(-1)).toEqual(expect.arrayContaining(assignments));
  }
});

test.for(["Array", "Set", "Bag", "Dict", "PairList"])("the methods of %s are those listed", (kind) => {
  const listed = sections
    .filter((section) => new RegExp(`^(Every collection|.*\\b${kind}\\b)`).test(section))
    .flatMap(rowsOf)
    .flatMap(([cell]) => codeIn(cell).map((call) => call.replace(/\(.*/, "")));
  expect(new Set(listed)).toEqual(new Set(builtInMethods(kind).keys()));
});
