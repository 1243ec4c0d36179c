import { eachMapping, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { compile } from "../index.js";

const SOURCE = `#!/usr/bin/env zuzu
=pod

A manual, with 😀 in it.

=cut
from std/string import trim;
let banner := """two
lines""";
function alpha ( a ) { return a; }
function beta ( a, b ) { return b; }
class Crate { let size; method open () { return size; } }
function delete ( items, 𝒳, gamma ) {
	/* 😀😀 */ let total := alpha(items) + beta( "😀", 𝒳 );
	for ( const item in items ) { total += item.weight( gamma ); }
	if ( total > 9 ) { die \`😀 \${ trim(gamma) } \${ items[𝒳] }\`; }
	return new Crate( size: do { let inner := 7; inner * 8; } );
}
`;

/** A fragment of the code, and the source that it must lead to. */
const PAIRS = [
  ["function delete$", "function delete"],
  ["let total", "let total"],
  ["alpha(items)", "alpha(items)"],
  ['beta("😀"', 'beta( "😀"'],
  ['"😀", 𝒳', '"😀", 𝒳'],
  ["for (const item", "for ( const item"],
  ["weight(gamma)", "weight( gamma )"],
  ["if (total", "if ( total"],
  ["throw thrown(", "die `"],
  ["trim(gamma)", "trim(gamma)"],
  ["at(items, 𝒳)", "items[𝒳]"],
  ["let inner", "let inner"],
  ["inner * 8", "inner * 8"],
  ["new Crate", "new Crate"],
  ["open()", "open ()"],
];

function positionOf(fragment, text) {
  expect(text).toContain(fragment);
  const before = text.slice(0, text.indexOf(fragment)).split("\n");
  return { line: before.length, column: before.at(-1).length };
}

describe.for([
  ["LF", SOURCE],
  ["CRLF", SOURCE.replaceAll("\n", "\r\n")],
  ["UTF-16", Buffer.from(`\uFEFF${SOURCE}`, "utf16le")],
])("the map of a source in %s", ([, source]) => {
  const { code, map } = compile(source, { filename: "a.zzs" });
  const trace = new TraceMap(map);

  test.for(PAIRS)("leads from %s to %s", ([generated, original]) => {
    expect(originalPositionFor(trace, positionOf(generated, code))).toMatchObject(
      positionOf(original, SOURCE),
    );
  });

  test("gives each name where the source has it", () => {
    const [generated, original] = [code, SOURCE].map((text) => text.split("\n"));
    const spellings = new Map();
    eachMapping(trace, ({ name, originalLine, originalColumn, generatedLine, generatedColumn }) => {
      if (name === null) return;
      expect(original[originalLine - 1].slice(originalColumn).slice(0, name.length)).toBe(name);
      const word = /^[$\p{ID_Continue}]+/u.exec(generated[generatedLine - 1].slice(generatedColumn))?.[0];
      if (word) spellings.set(word, name);
    });
    expect(Object.fromEntries(spellings)).toMatchObject({
      delete$: "delete",
      𝒳: "𝒳",
      total: "total",
      weight: "weight",
      Crate: "Crate",
    });
    for (const [word, name] of spellings) expect(word.replaceAll("$", "")).toBe(name);
  });
});
