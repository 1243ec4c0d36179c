/**
 * A string's UTF-16 units. V8 has a dozen forms of string, and looks `length` or a method up afresh at a site that
 * has met more than four of them, as a shared helper soon does. These ways need no lookup.
 */

export function unitCount(text: string): number {
  return ("" + text).length;
}

export function unitAt(text: string, offset: number): number {
  return String.prototype.charCodeAt.call(text, offset);
}

export function unitText(text: string, offset: number): string {
  return String.prototype.charAt.call(text, offset);
}

export function unitSlice(text: string, from: number, to: number | undefined): string {
  return String.prototype.slice.call(text, from, to);
}

/** The code point that starts at an offset within the text. */
export function codePointFrom(text: string, offset: number): number {
  return String.prototype.codePointAt.call(text, offset) as number;
}
