import { createHash, createHmac } from "node:crypto";
import { crc32 } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BinaryString } from "../../core.js";
import * as crc from "./crc32.js";
import * as md5 from "./md5.js";
import * as sha from "./sha.js";

const functions = { ...crc, ...md5, ...sha };
const bytes = fc.uint8Array({ maxLength: 300, size: "max" });
const settings = { seed: 1, numRuns: 20 };

function expectForms(name, inputs, digest) {
  const args = inputs.map((input) => new BinaryString(input));
  expect(Buffer.from(functions[name](...args).bytes)).toEqual(digest);
  expect(functions[`${name}_hex`](...args)).toBe(digest.toString("hex"));
  expect(functions[`${name}_b64`](...args)).toBe(digest.toString("base64").replaceAll("=", ""));
}

const SHAS = ["sha1", "sha224", "sha256", "sha384", "sha512"];

test.for(["md5", ...SHAS])("%s agrees with Node's", (name) => {
  const check = (data) => expectForms(name, [data], createHash(name).update(data).digest());
  fc.assert(fc.property(bytes, check), settings);
});

test.for(SHAS)("hmac_%s agrees with Node's", (name) => {
  const check = (data, key) =>
    expectForms(`hmac_${name}`, [data, key], createHmac(name, key).update(data).digest());
  fc.assert(fc.property(bytes, bytes, check), settings);
});

test("crc32 agrees with zlib's", () => {
  const check = (data) =>
    expectForms("crc32", [data], Buffer.from(crc32(data).toString(16).padStart(8, "0"), "hex"));
  fc.assert(fc.property(bytes, check), settings);
});

test("text is refused, as its bytes depend on an encoding", () => {
  expect(() => sha.sha256_hex("a")).toThrow("sha256_hex expects BinaryString, got String");
  expect(() => sha.hmac_sha1(new BinaryString(new Uint8Array()), "k")).toThrow("expects BinaryString key");
  expect(() => crc.crc32("a")).toThrow("must be BinaryString, got String");
});
