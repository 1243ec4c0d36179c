/** Bytes as text and as arguments, without Node's `Buffer`, which a browser lacks. */
import { type Converter, isKind, typeError, typeOf } from "../../core.js";

/** Each byte as the character of that number. */
export function latin1Of(bytes: Uint8Array): string {
  let text = "";
  // A call takes only so many arguments.
  for (let start = 0; start < bytes.length; start += 8192) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + 8192)) as string;
  }
  return text;
}

export function bytesOfLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function base64Of(bytes: Uint8Array): string {
  return btoa(latin1Of(bytes));
}

export function unpaddedBase64Of(bytes: Uint8Array): string {
  return base64Of(bytes).slice(0, Math.ceil((bytes.length * 4) / 3));
}

/** A BinaryString parameter. Programs match its message, so that is worded as ZuzuScript's own library has it. */
export function bytesFor(caller: string, expected = "BinaryString"): Converter<Uint8Array> {
  return (value) => {
    if (isKind(value, "BinaryString")) return value.bytes;
    throw typeError(`${caller} expects ${expected}, got ${typeOf(value)}`);
  };
}

/** As `bytesFor`, for a String. */
export function stringFor(caller: string): Converter<string> {
  return (value) => {
    if (typeof value === "string") return value;
    throw typeError(`${caller} expects String, got ${typeOf(value)}`);
  };
}
