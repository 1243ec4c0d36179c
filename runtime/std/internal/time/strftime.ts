/** POSIX's `strftime`, in English. */
import { dayOfYear, isoWeek, isoWeekday, MONTHS, type Wall, WEEKDAYS } from "./calendar.js";
import { offsetText } from "./zone.js";

/** An instant, as it is seen in a zone. */
export interface Reading {
  readonly epoch: number;
  readonly wall: Wall;
  readonly offset: number;
  readonly zoneName: string;
}

/** A directive, and its flag: `-` for no padding, `_` for spaces, `0` for zeros, or the colon of `%:z`. */
export const DIRECTIVE = /%([-_0:]?)(.)/gs;

/** The directives that stand for several others. */
export const SHORTHANDS: Readonly<Partial<Record<string, string>>> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  n: "\n",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  t: "\t",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

type Numeric = readonly [width: number, padding: string, read: (wall: Wall) => number];

const NUMBERS: Readonly<Partial<Record<string, Numeric>>> = {
  C: [2, "0", (wall) => Math.floor(wall.getUTCFullYear() / 100)],
  d: [2, "0", (wall) => wall.getUTCDate()],
  e: [2, " ", (wall) => wall.getUTCDate()],
  g: [2, "0", (wall) => Math.abs(isoWeek(wall).year) % 100],
  G: [4, "0", (wall) => isoWeek(wall).year],
  H: [2, "0", (wall) => wall.getUTCHours()],
  I: [2, "0", (wall) => wall.getUTCHours() % 12 || 12],
  j: [3, "0", (wall) => dayOfYear(wall) + 1],
  k: [2, " ", (wall) => wall.getUTCHours()],
  l: [2, " ", (wall) => wall.getUTCHours() % 12 || 12],
  m: [2, "0", (wall) => wall.getUTCMonth() + 1],
  M: [2, "0", (wall) => wall.getUTCMinutes()],
  S: [2, "0", (wall) => wall.getUTCSeconds()],
  u: [1, "0", isoWeekday],
  U: [2, "0", (wall) => Math.floor((dayOfYear(wall) + 7 - wall.getUTCDay()) / 7)],
  V: [2, "0", (wall) => isoWeek(wall).week],
  w: [1, "0", (wall) => wall.getUTCDay()],
  W: [2, "0", (wall) => Math.floor((dayOfYear(wall) + 8 - isoWeekday(wall)) / 7)],
  y: [2, "0", (wall) => Math.abs(wall.getUTCFullYear()) % 100],
  Y: [4, "0", (wall) => wall.getUTCFullYear()],
};

const WORDS: Readonly<Partial<Record<string, (reading: Reading, flag: string) => string | undefined>>> = {
  a: ({ wall }) => WEEKDAYS[wall.getUTCDay()]?.slice(0, 3),
  A: ({ wall }) => WEEKDAYS[wall.getUTCDay()],
  b: ({ wall }) => MONTHS[wall.getUTCMonth()]?.slice(0, 3),
  B: ({ wall }) => MONTHS[wall.getUTCMonth()],
  p: ({ wall }) => (wall.getUTCHours() < 12 ? "AM" : "PM"),
  P: ({ wall }) => (wall.getUTCHours() < 12 ? "am" : "pm"),
  s: ({ epoch }) => `${Math.floor(epoch)}`,
  z: ({ offset }, flag) => offsetText(offset, flag === ":" ? ":" : ""),
  Z: ({ zoneName }) => zoneName,
  "%": () => "%",
};

/** An unknown directive is left as it is. */
export function strftime(pattern: string, reading: Reading): string {
  return pattern.replace(DIRECTIVE, (directive, flag: string, letter: string) => {
    const [shorthand, numeric] = [SHORTHANDS[letter], NUMBERS[letter]];
    if (shorthand) return strftime(shorthand, reading);
    if (!numeric) return WORDS[letter]?.(reading, flag) ?? directive;
    const [width, usualPadding, read] = numeric;
    const number = read(reading.wall);
    const padding = flag === "-" ? "" : flag === "_" ? " " : flag === "0" ? "0" : usualPadding;
    return (number < 0 ? "-" : "") + `${Math.abs(number)}`.padStart(width, padding);
  });
}
