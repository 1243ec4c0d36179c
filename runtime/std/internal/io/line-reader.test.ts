import fc from "fast-check";
import { expect, test } from "vitest";
import { LineReader } from "./line-reader.js";

/** A reader whose source gives at most `step` bytes at a time, as a pipe may. */
function trickling(bytes: Buffer, step: number) {
  let position = 0;
  return new LineReader((space) => {
    const count = bytes.copy(space, 0, position, position + step);
    position += count;
    return count;
  }, "the input");
}

function linesOf(reader: LineReader, isRaw = false) {
  const lines = [];
  reader.each((line) => lines.push(line), isRaw);
  return lines;
}

const encoders = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

// In UTF-16, U+010A and U+0A00 hold the byte of a line feed.
const unit = fc.constantFrom("a", "é", "😀", "\n", "\r", "\r\n", "\u010a", "\u0a00", "\u0100", "\ufffd");

test.each(Object.keys(encoders))("%s gives the same lines however its bytes arrive", (name) => {
  const property = fc.property(
    fc.string({ unit, maxLength: 40 }),
    fc.integer({ min: 1, max: 9 }),
    (text, step) => {
      const expected = text.replaceAll("\r\n", "\n").match(/[^\n]*\n|[^\n]+/g) ?? [];
      expect(linesOf(trickling(encoders[name](text), step))).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("raw lines add up to the input", () => {
  const byte = fc.constantFrom(0, 0x0a, 0x0d, 0x41, 0xfe, 0xff);
  const property = fc.property(fc.array(byte), fc.integer({ min: 1, max: 9 }), (bytes, step) => {
    const lines = linesOf(trickling(Buffer.from(bytes), step), true);
    expect(lines.flatMap((line) => [...line])).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a line may be longer than the buffer", () => {
  const lines = ["short\n", `${"é".repeat(200_000)}\n`, "end"];
  expect(linesOf(trickling(Buffer.from(lines.join("")), 50_000))).toEqual(lines);
});

test("the first line is given without waiting for a second", () => {
  let reads = 0;
  const reader = new LineReader((space) => (reads++, space.write("y\n")), "the terminal");
  expect([reader.next(false), reads]).toEqual(["y\n", 1]);
});
