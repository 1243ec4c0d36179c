/** Zuzu counts a String in code points, and JavaScript in UTF-16 units. They differ only past U+FFFF. */

/** The unit offset of each code point, and then of the end. Null when the two counts agree. */
type Offsets = Uint32Array | null;

/** Up to this length, looking at a string is cheaper than remembering it. */
const SHORT = 24;
/** Strings over this length are remembered apart, so that a stream of lines cannot push out a document. */
const LONG = 1024;
const REMEMBERED = 6;
/** A prime, so that it falls in turn on each of several strings that are walked in step. */
const INTERN_PERIOD = 251;

interface Measured {
  text: string;
  offsets: Offsets;
}

const lines: Measured[] = [];
const documents: Measured[] = [];
const NO_KEYS = {};
let latestText = "";
let latestOffsets: Offsets = null;
let untilIntern = INTERN_PERIOD;

/** For `Object.is`, V8 compares the addresses at the site. For `===` on strings it makes a call. */
function offsetsOf(text: string): Offsets {
  return Object.is(text, latestText) && --untilIntern > 0 ? latestOffsets : recall(text);
}

function recall(text: string): Offsets {
  if (text.length <= SHORT) return mayHavePair(text) ? measure(text) : null;
  const remembered = text.length > LONG ? documents : lines;
  if (--untilIntern <= 0) intern(text);
  let position = 0;
  while (position < remembered.length && remembered[position]?.text !== text) position++;
  const entry = remembered[position] ?? {
    text,
    offsets: /[\ud800-\udbff]/.test(text) ? measure(text) : null,
  };
  // The one used longest ago is last, and is the next to go.
  for (position = Math.min(position, REMEMBERED - 1); position > 0; position--) {
    remembered[position] = remembered[position - 1] as Measured;
  }
  remembered[0] = entry;
  latestText = entry.text = text;
  return (latestOffsets = entry.offsets);
}

/**
 * `===` reads through two long strings that are alike, unless V8 has interned both. It interns a string that
 * is used as a key, so doing that now and then keeps the comparisons here constant in time.
 */
function intern(text: string): void {
  untilIntern = INTERN_PERIOD;
  if (text.length <= LONG) return;
  Reflect.has(NO_KEYS, text);
  for (const entry of documents) if (entry.text.length === text.length) Reflect.has(NO_KEYS, entry.text);
}

/** A pair takes two units, so one of them is at an odd offset. A lone surrogate changes no count. */
function mayHavePair(text: string): boolean {
  for (let unit = 1; unit < text.length; unit += 2) {
    if ((text.charCodeAt(unit) & 0xf800) === 0xd800) return true;
  }
  return false;
}

function measure(text: string): Uint32Array {
  const offsets = new Uint32Array(text.length + 1);
  let count = 0;
  for (let unit = 0; unit < text.length; unit += (text.codePointAt(unit) ?? 0) > 0xffff ? 2 : 1) {
    offsets[count++] = unit;
  }
  offsets[count] = text.length;
  return offsets.subarray(0, count + 1);
}

export function textLength(text: string): number {
  if (text.length <= SHORT && !mayHavePair(text)) return text.length;
  const offsets = offsetsOf(text);
  return offsets === null ? text.length : offsets.length - 1;
}

/** The code point at a whole `index`, which counts from the end if it is negative. */
export function characterAt(text: string, index: number): string | null {
  const offsets = offsetsOf(text);
  return offsets === null && index >= 0 && index < text.length
    ? text.charAt(index)
    : findCharacter(text, index, offsets);
}

function findCharacter(text: string, index: number, offsets: Offsets): string | null {
  const length = offsets === null ? text.length : offsets.length - 1;
  const position = index < 0 ? index + length : index;
  if (position < 0 || position >= length) return null;
  if (offsets === null) return text.charAt(position);
  const start = offsets[position] as number;
  const end = offsets[position + 1] as number;
  return end - start === 1 ? text.charAt(start) : text.slice(start, end);
}

/** The code points from `from` up to `to`. Neither may be negative; either may lie past the end. */
export function textSlice(text: string, from: number, to: number): string {
  const offsets = offsetsOf(text);
  return offsets === null ? text.slice(from, to) : text.slice(offsets[from] ?? text.length, offsets[to]);
}

/** The unit offset of the code point at `index`, or the length in units if there is none. */
export function unitOffset(text: string, index: number): number {
  const offsets = offsetsOf(text);
  return offsets === null ? Math.min(index, text.length) : (offsets[index] ?? text.length);
}

/** The index of the code point at a unit offset. An `indexOf` result of -1 stays -1. */
export function codePointIndex(text: string, offset: number): number {
  const offsets = offset <= 0 ? null : offsetsOf(text);
  if (offsets === null) return offset;
  let low = 0;
  let high = offsets.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((offsets[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Orders by code point, giving -1, 0 or 1. JavaScript's `<` would put U+1F600 before U+FF21. */
export function compareText(left: string, right: string, from = 0): number {
  const shared = Math.min(left.length, right.length);
  for (let unit = from; unit < shared; unit++) {
    const a = left.charCodeAt(unit);
    const b = right.charCodeAt(unit);
    if (a !== b) return codePointRank(a) < codePointRank(b) ? -1 : 1;
  }
  return Math.sign(left.length - right.length);
}

export function codePointRank(unit: number): number {
  return (unit & 0xf800) === 0xd800 ? unit + 0x10000 : unit;
}
