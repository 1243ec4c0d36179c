/** British English, with the serial comma. */
import {
  define,
  describe,
  display,
  failure,
  isCollection,
  iterate,
  numberText,
  typeError,
  unwrapped,
  type Value,
} from "../../core.js";

const UNITS = [
  ...["nought", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven"],
  ...["twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"],
];

const TENS = ["", "", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"];

const SCALES = [
  { size: 1e9, word: "billion" },
  { size: 1e6, word: "million" },
  { size: 1e3, word: "thousand" },
  { size: 100, word: "hundred" },
];

const IRREGULAR_ORDINALS: Readonly<Record<string, string>> = {
  nought: "zeroth",
  one: "first",
  two: "second",
  three: "third",
  five: "fifth",
  eight: "eighth",
  nine: "ninth",
  twelve: "twelfth",
};

function collection(value: Value, where: string): Value[] {
  if (isCollection(unwrapped(value))) return [...iterate(value)];
  throw typeError(`'${where}' must be a Collection, got ${describe(value)}`);
}

export const english_list = define("english_list", [collection, "String?"], (values, conjunction = "and") => {
  const items = values.map(display);
  if (items.length < 2) return items[0];
  const last = items.pop();
  return `${items.join(", ")}${items.length > 1 ? "," : ""} ${conjunction} ${last}`;
});

function wholeWords(whole: number): string {
  const scale = SCALES.find(({ size }) => whole >= size);
  if (!scale) {
    return UNITS[whole] ?? `${TENS[Math.floor(whole / 10)]}${whole % 10 > 0 ? `-${UNITS[whole % 10]}` : ""}`;
  }
  const rest = whole % scale.size;
  const start = `${wholeWords((whole - rest) / scale.size)} ${scale.word}`;
  return rest === 0 ? start : `${start}${rest < 100 ? " and" : ","} ${wholeWords(rest)}`;
}

function numberWords(number: number): string {
  const size = Math.abs(number);
  if (!(size <= Number.MAX_SAFE_INTEGER)) throw failure(`Cannot write ${numberText(number)} in words`);
  const decimals = Array.from(numberText(size).split(".")[1] ?? "", (digit) => UNITS[Number(digit)]);
  const fraction = decimals.length > 0 ? ` point ${decimals.join(" ")}` : "";
  return (number < 0 ? "negative " : "") + wholeWords(Math.trunc(size)) + fraction;
}

export const english_number = define("english_number", ["Number", "Number?"], (number, cutoff = Infinity) =>
  Math.abs(number) > cutoff ? numberText(number) : numberWords(number),
);

function ordinalSuffix(number: number): string {
  const lastTwo = Math.trunc(Math.abs(number)) % 100;
  return lastTwo >= 10 && lastTwo < 20 ? "th" : (["th", "st", "nd", "rd"][lastTwo % 10] ?? "th");
}

export const english_ordinal = define(
  "english_ordinal",
  ["Number", "Number?"],
  (number, cutoff = Infinity) => {
    if (Math.abs(number) > cutoff) return numberText(number) + ordinalSuffix(number);
    if (!Number.isInteger(number)) return `${numberWords(number)}th`;
    return numberWords(number).replace(
      /\w+$/,
      (word) => IRREGULAR_ORDINALS[word] ?? `${word.replace(/y$/, "ie")}th`,
    );
  },
);
