import { typeError } from "../errors/exceptions.js";
import { toText } from "./coercion.js";
import { isKind, type Value } from "./value.js";

/** An immutable run of bytes. It takes over the array that it is given. */
export class BinaryString {
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get $$kind(): "BinaryString" {
    return "BinaryString";
  }

  /** The bytes themselves, which must not be changed. */
  get bytes(): Uint8Array {
    return this.#bytes;
  }

  [Symbol.iterator](): Iterator<number> {
    return this.#bytes.values();
  }
}

/** A literal, given as a string with one character for each byte. */
export function binary(characters: string): BinaryString {
  return new BinaryString(Uint8Array.from(characters, (character) => character.charCodeAt(0)));
}

const singleBytes: BinaryString[] = [];

/** A typed array is slow to make, so a walk through bytes shares these. */
export function oneByte(byte: number): BinaryString {
  return (singleBytes[byte] ??= new BinaryString(Uint8Array.of(byte)));
}

export function encodeUtf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** Bytes that are not UTF-8 become U+FFFD. */
export function decodeUtf8Loosely(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

/** To make one costs more than to decode a short text. */
let strictDecoder: InstanceType<typeof TextDecoder> | undefined;

export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return (strictDecoder ??= new TextDecoder("utf-8", { ignoreBOM: true, fatal: true })).decode(bytes);
  } catch {
    throw typeError("The BinaryString is not valid UTF-8");
  }
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** A BinaryString's bytes, or any other value's text as UTF-8. */
export function bytesOf(value: Value): Uint8Array {
  return isKind(value, "BinaryString") ? value.bytes : encodeUtf8(toText(value));
}

/** Text for a key or a standard function. Unlike the operators, those read a BinaryString, as in `split( line, ',' )`. */
export function asText(value: Value): string {
  return typeof value === "string" ? value : otherAsText(value);
}

function otherAsText(value: Value): string {
  return isKind(value, "BinaryString") ? decodeUtf8(value.bytes) : toText(value);
}
