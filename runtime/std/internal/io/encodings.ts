/** Text as people save it: in UTF-8, or in UTF-16 behind a byte-order mark. */
import { failure } from "../../../core.js";

export interface Encoding {
  readonly name: "UTF-8" | "UTF-16LE" | "UTF-16BE";
  /** The byte-order mark that the text starts with, which is no part of the text. */
  readonly mark: readonly number[];
  readonly newline: readonly number[];
}

export const UTF_8: Encoding = { name: "UTF-8", mark: [], newline: [0x0a] };

const MARKED: readonly Encoding[] = [
  { name: "UTF-8", mark: [0xef, 0xbb, 0xbf], newline: [0x0a] },
  { name: "UTF-16LE", mark: [0xff, 0xfe], newline: [0x0a, 0] },
  { name: "UTF-16BE", mark: [0xfe, 0xff], newline: [0, 0x0a] },
];

function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

export function markedEncoding(start: Uint8Array): Encoding {
  return MARKED.find(({ mark }) => startsWith(start, mark)) ?? UTF_8;
}

/** The encoding of the text that begins with `start`. `subject` names its source, for messages. */
export function encodingOf(start: Uint8Array, subject: string): Encoding {
  if (startsWith(start, [0xff, 0xfe, 0, 0]) || startsWith(start, [0, 0, 0xfe, 0xff])) {
    throw failure(`Cannot read ${subject}: it is UTF-32; save it as UTF-8`);
  }
  const encoding = markedEncoding(start);
  if (encoding === UTF_8 && looksLikeUtf16(start.subarray(0, 64))) {
    throw failure(`Cannot read ${subject}: it seems to be UTF-16 with no byte-order mark; save it as UTF-8`);
  }
  return encoding;
}

/** ASCII in UTF-16 is valid UTF-8, with a NUL in every other place. A few such bytes could be chance. */
function looksLikeUtf16(sample: Uint8Array): boolean {
  const isNulAt = (parity: number): boolean =>
    sample.every((byte, index) => (byte === 0) === (index % 2 === parity));
  return sample.length >= 8 && (isNulAt(0) || isNulAt(1));
}

/** The text of `bytes` from `start` to `end`, or undefined if they are not valid in the encoding. */
export function decode(bytes: Buffer, start: number, end: number, { name }: Encoding): string | undefined {
  if (name === "UTF-8") {
    // This is much the faster way, but it puts U+FFFD for bad bytes.
    const text = bytes.toString("utf8", start, end);
    if (!text.includes("\ufffd")) return text;
  }
  try {
    return new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes.subarray(start, end));
  } catch {
    return undefined;
  }
}

/** The bytes of `text`, without the byte-order mark. */
export function encode(text: string, { name }: Encoding): Buffer {
  if (name === "UTF-8") return Buffer.from(text);
  const bytes = Buffer.from(text, "utf16le");
  return name === "UTF-16BE" ? bytes.swap16() : bytes;
}
