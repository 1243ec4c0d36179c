import { define, failure, numberText } from "../../core.js";

/** Each digit, written with the units' letters. */
const DIGITS = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];

/** What stands for I, V and X in each place, from the thousands down. */
const PLACES = ["M", "CDM", "XLC", "IVX"];

const TWELFTHS = ["", "·", ":", "∴", "∷", "⁙"];

function wholeNumeral(whole: number): string {
  return Array.from(String(whole).padStart(PLACES.length, "0"), (digit, place) =>
    DIGITS[Number(digit)]?.replace(/./g, (letter) => PLACES[place]?.["IVX".indexOf(letter)] ?? ""),
  ).join("");
}

export const roman = define("roman", ["Number"], (number) => {
  const twelfths = Math.round(Math.abs(number) * 12);
  const whole = Math.floor(twelfths / 12);
  if (!(whole < 4000)) {
    throw failure(`A Roman integer part must be between 1 and 3999, got ${numberText(number)}`);
  }
  const fraction = (twelfths % 12 >= 6 ? "S" : "") + TWELFTHS[twelfths % 6];
  return (number < 0 ? "-" : "") + (wholeNumeral(whole) + fraction || "N");
});
