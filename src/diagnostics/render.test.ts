import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { SourceFile } from "../syntax/source.js";
import { locate } from "./diagnostic.js";
import { renderDiagnostic } from "./render.js";

function render(text, marked, details = {}, options = {}) {
  const start = text.lastIndexOf(marked);
  const span = { start, end: start + marked.length };
  const problem = { name: "a-b", severity: "error", message: "message", span, ...details };
  return renderDiagnostic(locate(problem, new SourceFile("a.zzs", text)), options);
}

const excerpt = (text, marked) =>
  render(text, marked)
    .split("\n")
    .slice(3)
    .map((line) => line.slice(4));

test("all the parts, with and without colour", () => {
  const text = `const limit := 10;${"\n".repeat(9)}  limit := 20;`;
  const related = { span: { start: 6, end: 11 }, label: "declared here" };
  const details = { severity: "warning", related, notes: ["a note"], help: "a way out" };
  const plain = render(text, "limit", details);
  expect(plain.split("\n")).toEqual([
    "warning[a-b]: message",
    "  --> a.zzs:10:3",
    "   |",
    " 1 | const limit := 10;",
    "   |       ----- declared here",
    "   :",
    "10 |   limit := 20;",
    "   |   ^^^^^",
    "note: a note",
    "help: a way out",
  ]);
  const coloured = render(text, "limit", details, { colour: true });
  expect(coloured).not.toBe(plain);
  expect(stripVTControlCharacters(coloured)).toBe(plain);
});

test.each([
  ["tabs", "\ta\tx", "x", ["    a   x", "        ^"]],
  ["wide characters", "名前 := 値", "値", ["名前 := 値", "        ^^"]],
  ["combining marks", "e\u0301e\u0301 x", "x", ["e\u0301e\u0301 x", "   ^"]],
  ["joined emoji", "👩‍👩‍👧 x", "x", ["👩‍👩‍👧 x", "   ^"]],
  ["a byte-order mark", "\uFEFFa x", "x", ["a x", "  ^"]],
  ["control characters", "\u001B[2J x", "x", ["\uFFFD[2J x", "     ^"]],
  ["several lines", "a { b\r\n}", "{ b\r\n}", ["a { b", "  ^^^"]],
  ["the end of the line", "ab", "", ["ab", "  ^"]],
])("the underline is right under %s", (_, text, marked, lines) => {
  expect(excerpt(text, marked)).toEqual(lines);
});

test("a long line is cut down to the part that matters", () => {
  const [line, underline] = excerpt(`${"a".repeat(100_000)}x${"b".repeat(100_000)}`, "x");
  expect(line).toMatch(/^…a{40}xb{79}…$/);
  expect(underline.indexOf("^")).toBe(line.indexOf("x"));
});
