import { failure, toText } from "../../core.js";

export function characterOf(codePoint: number, caller: string): string {
  if (!Number.isInteger(codePoint) || codePoint < 0 || codePoint > 0x10ffff) {
    throw failure(`${caller}: a code point is an integer from 0 to 0x10FFFF, got ${toText(codePoint)}`);
  }
  if (codePoint >= 0xd800 && codePoint <= 0xdfff) {
    throw failure(`${caller}: ${codePoint} is a surrogate, which is not a character`);
  }
  return String.fromCodePoint(codePoint);
}
