import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeSource, encodeLike } from "./source-text.js";

test.for([
  ["a stray byte", [0x61, 0xff, 0x62], 1],
  ["a sequence cut short at the end", [0x61, 0x62, 0xef, 0xbf], 2],
  ["a bad byte after a mark and a real U+FFFD", [0xef, 0xbb, 0xbf, 0xef, 0xbf, 0xbd, 0xef, 0x61], 1],
  ["a lone surrogate in UTF-16", [0xff, 0xfe, 0x61, 0, 0, 0xd8, 0x61, 0], 1],
  ["half a UTF-16 unit", [0xfe, 0xff, 0, 0x61, 0], 1],
])("locates %s", ([, bytes, start]) => {
  expect(decodeSource(Uint8Array.from(bytes)).problem).toMatchObject({
    name: "file-not-text",
    span: { start },
  });
});

test("a bare CR ends a line only in a file that has no LF", () => {
  expect(decodeSource(new TextEncoder().encode("// a\rsay 1;\r")).text).toBe("// a\nsay 1;\n");
  expect(decodeSource('say "\r";\n').text).toBe('say "\r";\n');
});

test("any bytes either come back unchanged, or are refused at a place in the text", () => {
  const bytes = fc.array(
    fc.constantFrom(0, 10, 13, 0x61, 0xbb, 0xbd, 0xbf, 0xd8, 0xdc, 0xef, 0xfd, 0xfe, 0xff),
    {
      maxLength: 8,
    },
  );
  const property = fc.property(bytes, (values) => {
    const content = Uint8Array.from(values);
    const { text, problem } = decodeSource(content);
    if (problem) expect(text[problem.span.start]).toBe("\uFFFD");
    else expect(encodeLike(content, text)).toEqual(content);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
