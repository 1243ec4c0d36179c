import fc from "fast-check";
import { expect, test } from "vitest";
import { BinaryString, named } from "../../core.js";
import * as base64 from "./base64.js";
import * as characters from "./encode.js";
import * as quotedPrintable from "./quoted_printable.js";

const settings = { seed: 1 };

test("Base64 agrees with Node's, past the length that is converted at once", () => {
  const check = (seed, length) => {
    const data = Buffer.alloc(length, seed);
    expect(base64.encode(new BinaryString(data))).toBe(data.toString("base64"));
    expect(base64.encode_urlsafe(new BinaryString(data))).toBe(data.toString("base64url"));
    expect(data.equals(base64.decode_urlsafe(data.toString("base64url")).bytes)).toBe(true);
  };
  fc.assert(fc.property(fc.uint8Array({ minLength: 1 }), fc.nat(20_000), check), settings);
});

test.for(["UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "UTF-32LE"])("any text survives %s", (name) => {
  // A first character that looks like a byte-order mark would be taken for one.
  const texts = fc.string({ unit: "binary" }).map((text) => `a${text}`);
  const check = (text) => characters.decode(characters.encode(text, name), name) === text;
  fc.assert(fc.property(texts, check), settings);
});

test("quoted-printable keeps every byte, within the line length and with no blank at a line's end", () => {
  const byte = fc.oneof(fc.constantFrom(9, 10, 13, 32, 61, 97), fc.nat(255));
  const check = (numbers, line_length) => {
    const data = Uint8Array.from(numbers);
    const text = quotedPrintable.encode(new BinaryString(data), named({ binary: true, line_length }));
    expect(text.split("\r\n").filter((line) => line.length > line_length || /\s$/.test(line))).toEqual([]);
    expect(quotedPrintable.decode(text, named({ strict: true })).bytes).toEqual(data);
  };
  fc.assert(
    fc.property(fc.array(byte, { size: "medium" }), fc.integer({ min: 4, max: 20 }), check),
    settings,
  );
});
