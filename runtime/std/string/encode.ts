/** Text to bytes and back. Encoding writes no byte-order mark; decoding obeys one, and drops it. */
import { BinaryString, define, encodeUtf8, failure } from "../../core.js";
import { bytesFor, bytesOfLatin1, latin1Of, stringFor } from "../internal/bytes.js";

export const ENCODING_UTF8 = "UTF-8";
export const ENCODING_UTF16 = "UTF-16";
export const ENCODING_UTF32 = "UTF-32";
export const ENCODING_LATIN = "ISO-8859-1";

interface Codec {
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

function codecNamed(name: string): Codec {
  const plain = name.toUpperCase().replace(/[\s_-]/g, "");
  if (plain === "UTF8") return { encode: encodeUtf8, decode: (bytes) => strictly("UTF-8", bytes) };
  if (/^UTF16([BL]E)?$/.test(plain)) return utf16(plain.endsWith("LE"));
  if (/^UTF32([BL]E)?$/.test(plain)) return utf32(plain.endsWith("LE"));
  if (/^(ISO88591|LATIN1?)$/.test(plain)) return { encode: encodeLatin1, decode: latin1Of };
  throw failure(`Unsupported encoding: ${name}; expected UTF-8, UTF-16, UTF-32 or ISO-8859-1`);
}

function strictly(label: string, bytes: Uint8Array): string {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    throw failure(`Invalid ${label.replace(/[BL]E$/, "")} in BinaryString`);
  }
}

function encodeLatin1(text: string): Uint8Array {
  const beyond = /[\u{100}-\u{10ffff}]/u.exec(text)?.[0].codePointAt(0);
  if (beyond === undefined) return bytesOfLatin1(text);
  const number = beyond.toString(16).toUpperCase().padStart(4, "0");
  throw failure(`Character U+${number} cannot be encoded as ISO-8859-1`);
}

/** The units of a text, in the order that its byte-order mark or else its encoding's name gives. */
function unitsIn(bytes: Uint8Array, width: 2 | 4, isNamedLittle: boolean): [DataView, isLittle: boolean] {
  if (bytes.length % width !== 0) {
    throw failure(`UTF-${width * 8} input length must be a multiple of ${width} bytes`);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isSwapped = bytes.length > 0 && view[`getUint${width === 2 ? 16 : 32}`](0, !isNamedLittle) === 0xfeff;
  return [view, isNamedLittle !== isSwapped];
}

function utf16(isLittle: boolean): Codec {
  return {
    encode(text) {
      const view = new DataView(new ArrayBuffer(text.length * 2));
      for (let index = 0; index < text.length; index++) {
        view.setUint16(index * 2, text.charCodeAt(index), isLittle);
      }
      return new Uint8Array(view.buffer);
    },
    decode: (bytes) => strictly(unitsIn(bytes, 2, isLittle)[1] ? "UTF-16LE" : "UTF-16BE", bytes),
  };
}

function utf32(isLittle: boolean): Codec {
  return {
    encode(text) {
      const characters = [...text];
      const view = new DataView(new ArrayBuffer(characters.length * 4));
      characters.forEach((character, index) =>
        view.setUint32(index * 4, character.codePointAt(0) ?? 0, isLittle),
      );
      return new Uint8Array(view.buffer);
    },
    decode(bytes) {
      const [view, isFoundLittle] = unitsIn(bytes, 4, isLittle);
      let text = "";
      for (let offset = 0; offset < bytes.length; offset += 4) {
        const point = view.getUint32(offset, isFoundLittle);
        if (point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) {
          throw failure(`Invalid UTF-32 in BinaryString, at byte ${offset}`);
        }
        if (offset > 0 || point !== 0xfeff) text += String.fromCodePoint(point);
      }
      return text;
    },
  };
}

export const encode = define(
  "encode",
  [stringFor("encode"), "String?"],
  (text, name = ENCODING_UTF8) => new BinaryString(codecNamed(name).encode(text)),
);

export const decode = define("decode", [bytesFor("decode"), "String?"], (bytes, name = ENCODING_UTF8) =>
  codecNamed(name).decode(bytes),
);
