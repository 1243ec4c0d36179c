/** The transfer encoding of RFC 2045. */
import { BinaryString, define, dictOf, failure, type PairList, typeOf } from "../../core.js";
import { bytesOfLatin1, latin1Of } from "../internal/bytes.js";

const DEFAULTS = { line_length: 76, newline: "\r\n", binary: false, strict: false };

type Options = typeof DEFAULTS;

function readOptions(given: PairList): Options {
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULTS, name)) throw failure(`quoted_printable option '${name}' is not supported`);
    const expected = typeOf(DEFAULTS[name as keyof Options]);
    if (typeOf(value) !== expected) throw failure(`quoted_printable ${name} option expects ${expected}`);
  }
  const options = { ...DEFAULTS, ...dictOf(given) };
  if (options.line_length >= 4) return options;
  throw failure("quoted_printable line_length option must be at least 4");
}

function escaped(character: string): string {
  return `=${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

/** One piece for each byte. White space is escaped at the end of a line, where transport may strip it. */
function piecesOf(line: string): string[] {
  let blanksStart = line.length;
  while (line[blanksStart - 1] === " " || line[blanksStart - 1] === "\t") blanksStart--;
  return Array.from(line, (character, index) =>
    index < blanksStart && /[\t -<>-~]/.test(character) ? character : escaped(character),
  );
}

function encodeLine(line: string, { line_length: limit, newline }: Options): string {
  const pieces = piecesOf(line);
  // A piece that is not the last must leave room for the `=` of a soft break.
  const fits = (index: number, column: number): boolean =>
    column + (pieces[index]?.length ?? 0) <= (index < pieces.length - 1 ? limit - 1 : limit);
  let text = "";
  let column = 0;
  pieces.forEach((piece, index) => {
    // Nor does white space stand bare before a soft break.
    if ((piece === " " || piece === "\t") && !fits(index + 1, column + 1))
      pieces[index] = piece = escaped(piece);
    if (!fits(index, column)) {
      text += `=${newline}`;
      column = 0;
    }
    text += piece;
    column += piece.length;
  });
  return text;
}

export const encode = define("encode", ["BinaryString", "named"], ({ bytes }, named) => {
  const options = readOptions(named);
  const lines = options.binary ? [latin1Of(bytes)] : latin1Of(bytes).split(/\r\n?|\n/);
  return lines.map((line) => encodeLine(line, options)).join(options.newline);
});

export const decode = define("decode", ["StrictString", "named"], (text, named) => {
  const { strict } = readOptions(named);
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length;
  const foreign = text.search(/\P{ASCII}/u);
  if (foreign >= 0)
    throw failure(`Cannot decode quoted-printable: non-ASCII input on line ${lineAt(foreign)}`);
  const plain = text.replace(
    /=(?:([\da-f]{2})|[ \t]*(?:\r\n?|\n))?/gi,
    (escape, hex: string | undefined, at: number) => {
      if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16));
      if (escape !== "=") return "";
      if (strict) throw failure(`Found a malformed quoted-printable escape on line ${lineAt(at)}`);
      return escape;
    },
  );
  return new BinaryString(bytesOfLatin1(plain));
});
