/** What the scanners ask about single characters and lines. */

export const BYTE_ORDER_MARK = "\uFEFF";

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isAsciiLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

const IS_ASCII_WORD_PART = Uint8Array.from({ length: 0x80 }, (_, code) =>
  Number(isAsciiLetter(code) || isDigit(code) || code === 0x5f),
);

export function startsWord(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  if (code < 0x80) return isAsciiLetter(code) || code === 0x5f;
  const wordStart = /[\p{L}\p{Nl}_]/uy;
  wordStart.lastIndex = offset;
  return wordStart.test(text);
}

/** The offset after the run of name characters at `offset`. */
export function wordEnd(text: string, offset: number): number {
  let end = offset;
  let code = text.charCodeAt(end);
  while (code < 0x80 && IS_ASCII_WORD_PART[code] === 1) code = text.charCodeAt(++end);
  if (!(code >= 0x80)) return end;
  const wordRest = /[\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}_\u200C\u200D]*/uy;
  wordRest.lastIndex = end;
  wordRest.test(text);
  return wordRest.lastIndex;
}

/** The whole code point at `offset`, or "" at the end. */
export function characterAt(text: string, offset: number): string {
  const code = text.codePointAt(offset);
  return code === undefined ? "" : String.fromCodePoint(code);
}

/** The offset of the next LF or CRLF, or of the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  if (end < 0) return text.length;
  return end > offset && text[end - 1] === "\r" ? end - 1 : end;
}

export function endsLine(text: string, offset: number): boolean {
  return (
    offset >= text.length || text[offset] === "\n" || (text[offset] === "\r" && text[offset + 1] === "\n")
  );
}

/** The number of spaces and tabs that open the line on which `offset` lies. */
export function indentationAt(text: string, offset: number): number {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  let end = start;
  while (text[end] === " " || text[end] === "\t") end++;
  return end - start;
}
