/** Zuzu counts a String in code points, and JavaScript in UTF-16 units. They differ only past U+FFFF. */
import { codePointFrom, unitAt, unitCount, unitSlice, unitText } from "./units.js";

/** The unit offset of each code point, and then of the end. Null when the two counts agree. */
export type Offsets = Uint32Array | null;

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

export function offsetsOf(text: string): Offsets {
  return Object.is(text, latestText) && --untilIntern > 0 ? latestOffsets : recall(text);
}

function recall(text: string): Offsets {
  if (unitCount(text) <= SHORT) return mayHavePair(text) ? measure(text) : null;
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
  for (let unit = 1, units = unitCount(text); unit < units; unit += 2) {
    if ((unitAt(text, unit) & 0xf800) === 0xd800) return true;
  }
  return false;
}

function measure(text: string): Uint32Array {
  const units = unitCount(text);
  const offsets = new Uint32Array(units + 1);
  let count = 0;
  for (let unit = 0; unit < units; unit += codePointFrom(text, unit) > 0xffff ? 2 : 1)
    offsets[count++] = unit;
  offsets[count] = units;
  return offsets.subarray(0, count + 1);
}

export function textLength(text: string): number {
  const units = unitCount(text);
  if (units <= SHORT && !mayHavePair(text)) return units;
  const offsets = offsetsOf(text);
  return offsets === null ? units : offsets.length - 1;
}

/** The code point at a whole `index`, which counts from the end if it is negative. */
export function characterAt(text: string, index: number): string | null {
  const offsets = offsetsOf(text);
  return index >= 0 && index < (offsets === null ? unitCount(text) : offsets.length - 1)
    ? characterWithin(text, offsets, index)
    : outsideCharacter(text, index);
}

export function characterWithin(text: string, offsets: Offsets, index: number): string {
  if (offsets === null) return unitText(text, index);
  const start = offsets[index] as number;
  return offsets[index + 1] === start + 1 ? unitText(text, start) : unitSlice(text, start, start + 2);
}

function outsideCharacter(text: string, index: number): string | null {
  const position = index < 0 ? index + textLength(text) : -1;
  return position < 0 ? null : characterAt(text, position);
}

/** The code points from `from` up to `to`. Neither may be negative; either may lie past the end. */
export function textSlice(text: string, from: number, to: number): string {
  const offsets = offsetsOf(text);
  return offsets === null
    ? unitSlice(text, from, to)
    : unitSlice(text, offsets[from] ?? unitCount(text), offsets[to]);
}

/** The unit offset of the code point at `index`, or the length in units if there is none. */
export function unitOffset(text: string, index: number): number {
  const offsets = offsetsOf(text);
  return offsets === null ? Math.min(index, unitCount(text)) : (offsets[index] ?? unitCount(text));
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
  const shared = Math.min(unitCount(left), unitCount(right));
  for (let unit = from; unit < shared; unit++) {
    const a = unitAt(left, unit);
    const b = unitAt(right, unit);
    if (a !== b) return codePointRank(a) < codePointRank(b) ? -1 : 1;
  }
  return Math.sign(unitCount(left) - unitCount(right));
}

export function codePointRank(unit: number): number {
  return (unit & 0xf800) === 0xd800 ? unit + 0x10000 : unit;
}
