/** Turning a data file's bytes into text and back, with nothing that a browser lacks. */
import { encodeUtf8, failure } from "../../../core.js";
import { encodingOf, markedEncoding, UTF_8 } from "../io/encodings.js";

export type Decoder = InstanceType<typeof TextDecoder>;

/** A strict decoder, for any name that the web knows an encoding by. */
export function decoderFor(charset: string): Decoder {
  try {
    return new TextDecoder(charset.replace(/^cp(?=125\d$)/i, "windows-").replace(/^latin-/i, "latin"), {
      fatal: true,
    });
  } catch {
    throw failure(`Unknown encoding '${charset}'`);
  }
}

export function withoutMark(text: string): string {
  return text.startsWith("\ufeff") ? text.slice(1) : text;
}

/** A byte-order mark overrules `charset`. `subject` names the source, for messages. */
export function textOf(bytes: Uint8Array, subject: string, charset?: string): string {
  const isUtf16 = charset !== undefined && decoderFor(charset).encoding.startsWith("utf-16");
  const marked = isUtf16 ? markedEncoding(bytes) : encodingOf(bytes, subject);
  const name = marked === UTF_8 ? (charset ?? UTF_8.name) : marked.name;
  try {
    // Without `stream`, some releases of Node read windows-1252 as ISO-8859-1.
    const decoder = decoderFor(name);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw failure(`Cannot read ${subject}: line ${firstBadLine(bytes, name)} is not valid ${name}`);
  }
}

function firstBadLine(bytes: Uint8Array, charset: string): number {
  const decoder = decoderFor(charset);
  let line = 1;
  try {
    for (let start = 0; start < bytes.length;) {
      // The byte after a line feed ends the same character in UTF-16LE, and so is taken by itself.
      const end = bytes[start - 1] === 0x0a ? start + 1 : bytes.indexOf(0x0a, start) + 1 || bytes.length;
      if (decoder.decode(bytes.subarray(start, end), { stream: true }).includes("\n")) line++;
      start = end;
    }
  } catch {
    // The count has stopped at the bad line.
  }
  return line;
}

export type Encoder = (text: string) => Uint8Array;

/** Writes Unicode's encodings, and those with one byte to a character. It adds no byte-order mark. */
export function encoderFor(charset: string): Encoder {
  const { encoding } = decoderFor(charset);
  if (encoding === "utf-8") return encodeUtf8;
  if (encoding.startsWith("utf-16")) return (text) => encodeUtf16(text, encoding === "utf-16le");
  const byteOf = singleBytes(encoding);
  return (text) =>
    Uint8Array.from(text, (character) => {
      const byte = byteOf.get(character);
      if (byte === undefined) throw failure(`Cannot write '${character}' in the encoding ${charset}`);
      return byte;
    });
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

function singleBytes(encoding: string): Map<string, number> {
  const byteOf = new Map<string, number>();
  for (let byte = 0; byte < 256; byte++) {
    const character = new TextDecoder(encoding).decode(Uint8Array.of(byte), { stream: true });
    if (character !== "\ufffd") byteOf.set(character, byte);
  }
  return byteOf;
}
