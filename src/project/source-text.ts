/** Turns a file's bytes into text, however an editor saved them, and back again. */
import type { Problem } from "../diagnostics/diagnostic.js";

const MAX_SOURCE_MEBIBYTES = 16;
export const MAX_SOURCE_BYTES = MAX_SOURCE_MEBIBYTES * 1024 * 1024;

const BYTE_ORDER_MARK = "\uFEFF";
const REPLACEMENT = "\uFFFD";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** A file that exists but could not be read. */
export interface Unreadable {
  readonly reason: string;
}

export type Content = string | Uint8Array | Unreadable;

export interface SourceText {
  /** Without a byte-order mark, and with each LF or CRLF as it was. */
  readonly text: string;
  /** Why the text is not to be compiled. */
  readonly problem?: Problem;
}

export function decodeSource(content: Content): SourceText {
  if (typeof content !== "string" && "reason" in content) {
    return refusal("file-unreadable", `this file cannot be read: ${content.reason}`);
  }
  if (content.length > MAX_SOURCE_BYTES) {
    const message = `this file is larger than the limit of ${MAX_SOURCE_MEBIBYTES} MiB`;
    return refusal("file-too-large", message, "split it into modules, or keep its data in another file");
  }
  if (typeof content === "string") return { text: withLineFeeds(withoutMark(content)) };

  const encoding = encodingOf(content);
  try {
    return { text: withLineFeeds(new TextDecoder(encoding, { fatal: true }).decode(content)) };
  } catch {
    const start = firstInvalidOffset(content, encoding);
    return {
      text: new TextDecoder(encoding).decode(content),
      problem: {
        name: "file-not-text",
        severity: "error",
        message: `these bytes are not valid ${encoding.toUpperCase()} text`,
        span: { start, end: start + 1 },
        help: "save the file as UTF-8",
      },
    };
  }
}

/** Encodes `text` as `original` was encoded, with its byte-order mark and bare CRs if it had them. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const encoding = encodingOf(original);
  const before = new TextDecoder(encoding, { ignoreBOM: true }).decode(original);
  const mark = before.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  return encode(mark + (hasOnlyReturns(before) ? text.replaceAll("\n", "\r") : text), encoding);
}

function refusal(name: string, message: string, help?: string): SourceText {
  const span = { start: 0, end: 0 };
  return { text: "", problem: { name, severity: "error", message, span, ...(help && { help }) } };
}

function hasOnlyReturns(text: string): boolean {
  return text.includes("\r") && !text.includes("\n");
}

/** Where a bare CR ends each line, the first comment would otherwise swallow the file. */
function withLineFeeds(text: string): string {
  return hasOnlyReturns(text) ? text.replaceAll("\r", "\n") : text;
}

function withoutMark(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

/** Without a mark, UTF-16 shows by the zero half of its first character. */
function encodingOf([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  const units = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) units.setUint16(i * 2, text.charCodeAt(i), encoding === "utf-16le");
  return new Uint8Array(units.buffer);
}

/** A valid file may hold U+FFFD too, so look for the first byte that does not survive a round trip. */
function firstInvalidOffset(bytes: Uint8Array, encoding: Encoding): number {
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const again = encode(text, encoding);
  const differing = bytes.findIndex((byte, i) => byte !== again[i]);
  const valid = differing < 0 ? bytes : bytes.subarray(0, differing);
  const before = new TextDecoder(encoding).decode(valid, { stream: true });
  return withoutMark(text).indexOf(REPLACEMENT, before.length);
}
