import { type BinaryString, requireType, type Value } from "../../core.js";
import { digestForms } from "../internal/digests.js";

/** That of zip, gzip and PNG, with its bits reversed. */
const POLYNOMIAL = 0xedb88320;

let remainders: Int32Array | undefined;

function remainderOf(byte: number): number {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
  return remainder;
}

function checksum(bytes: Uint8Array): Uint8Array {
  const table = (remainders ??= Int32Array.from({ length: 256 }, (_, byte) => remainderOf(byte)));
  const sum = ~bytes.reduce((crc, byte) => (crc >>> 8) ^ (table[(crc ^ byte) & 0xff] ?? 0), ~0);
  return Uint8Array.of(sum >>> 24, sum >>> 16, sum >>> 8, sum);
}

function input(value: Value): Uint8Array {
  return (requireType(value, "BinaryString", "value") as BinaryString).bytes;
}

export const [crc32, crc32_hex, crc32_b64] = digestForms("crc32", checksum, () => [input]);
