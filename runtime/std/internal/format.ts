/** `printf` formats. No library counts widths in code points and rounds as C does. */
import { display, failure, numberText, textLength, textSlice, toNumber, type Value } from "../../core.js";
import { characterOf } from "./characters.js";

interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly code: string;
}

/** JavaScript gives 100 digits at most, and `%g` may want four more than its precision. */
const MOST_DIGITS = 100;
const GREATEST_PRECISION = 95;

const CONVERSION = /%(?:%|([-0+ #]*)([1-9]\d*)?(?:\.(\d*))?([sdiuxXobfeEgGc]))/g;
const MOST_REMEMBERED = 200;
const parsed = /* @__PURE__ */ new Map<string, (string | Conversion)[]>();

/** A `%` that starts no conversion is ordinary text. */
function partsOf(template: string): (string | Conversion)[] {
  const parts: (string | Conversion)[] = [];
  let start = 0;
  for (const { 0: whole, 1: flags = "", 2: width, 3: precision, 4: code, index } of template.matchAll(
    CONVERSION,
  )) {
    const digits = precision === undefined ? undefined : Number(precision);
    parts.push(
      template.slice(start, index),
      code ? { flags, width: Number(width ?? 0), precision: digits, code } : "%",
    );
    start = index + whole.length;
  }
  return [...parts, template.slice(start)];
}

/** A missing argument is null. */
export function format(template: string, args: readonly Value[]): string {
  let parts = parsed.get(template);
  if (!parts) {
    if (parsed.size === MOST_REMEMBERED) parsed.clear();
    parsed.set(template, (parts = partsOf(template)));
  }
  let text = "";
  let used = 0;
  for (const part of parts) text += typeof part === "string" ? part : convert(args[used++], part);
  return text;
}

function convert(value: Value, conversion: Conversion): string {
  const { code, precision } = conversion;
  if (code === "c") return aligned(characterOf(Math.trunc(toNumber(value)), "sprint"), conversion);
  if (code !== "s") return convertNumber(toNumber(value), conversion);
  const text = display(value);
  return aligned(precision === undefined ? text : textSlice(text, 0, precision), conversion);
}

function aligned(text: string, { flags, width }: Conversion): string {
  if (width === 0) return text;
  const padding = " ".repeat(Math.max(width - textLength(text), 0));
  return flags.includes("-") ? text + padding : padding + text;
}

function convertNumber(given: number, conversion: Conversion): string {
  const { code, flags, width, precision } = conversion;
  const isInteger = "diuxXob".includes(code);
  const number = isInteger ? Math.trunc(given) : given;
  const size = Math.abs(number);
  const sign = number < 0 ? "-" : signOfPositive(conversion);
  if (!Number.isFinite(number)) return aligned(sign + numberText(size), conversion);

  const digits = isInteger ? integerDigits(size, conversion) : fractionDigits(size, conversion);
  const prefix = sign + (flags.includes("#") && size !== 0 ? radixPrefix(code, digits) : "");
  const fillsZeros = flags.includes("0") && !flags.includes("-") && !(isInteger && precision !== undefined);
  const text = prefix + (fillsZeros ? digits.padStart(width - prefix.length, "0") : digits);
  return aligned("XEG".includes(code) ? text.toUpperCase() : text, conversion);
}

function signOfPositive({ code, flags }: Conversion): string {
  if ("uxXob".includes(code)) return "";
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function radixPrefix(code: string, digits: string): string {
  if (code === "o") return digits.startsWith("0") ? "" : "0";
  return "xXb".includes(code) ? `0${code}` : "";
}

function integerDigits(size: number, { code, precision = 1 }: Conversion): string {
  const radix = code === "o" ? 8 : code === "b" ? 2 : code === "x" || code === "X" ? 16 : 10;
  return (Number.isSafeInteger(size) ? size : BigInt(size)).toString(radix).padStart(precision, "0");
}

function fractionDigits(size: number, { code, flags, precision = 6 }: Conversion): string {
  if (precision > GREATEST_PRECISION) {
    throw failure(`sprint: the precision of %${code} is at most ${GREATEST_PRECISION}, got ${precision}`);
  }
  const isShortest = code === "g" || code === "G";
  const text = (isShortest ? shortest : code === "f" ? fixed : exponential)(size, precision);
  if (flags.includes("#")) return text.includes(".") ? text : text.replace(/^\d+/, "$&.");
  return isShortest && text.includes(".") ? text.replace(/\.?0*(?=e|$)(e.*)?/, "$1") : text;
}

function fixed(size: number, precision: number): string {
  // From here on, `toFixed` gives an exponent.
  if (size >= 1e21) return `${BigInt(size)}${(0).toFixed(precision).slice(1)}`;
  return roundedToEven((digits) => size.toFixed(digits), precision);
}

function exponential(size: number, precision: number): string {
  return roundedToEven((digits) => size.toExponential(digits), precision).replace(/(?<=e[+-])\d$/, "0$&");
}

function shortest(size: number, precision: number): string {
  const decimals = Math.max(precision - 1, 0);
  const scientific = exponential(size, decimals);
  const exponent = Number(scientific.slice(scientific.indexOf("e") + 1));
  return exponent < -4 || exponent > decimals ? scientific : fixed(size, decimals - exponent);
}

/** JavaScript rounds an exact half up, where `printf` rounds it to the even digit. */
function roundedToEven(show: (digits: number) => string, precision: number): string {
  const longer = show(precision + 1);
  const half = /(?<=[02468])\.?5(?=e|$)/;
  const isHalf = half.test(longer) && show(MOST_DIGITS).replace(/(?<=\.\d*5)0*(?=e|$)/, "") === longer;
  return isHalf ? longer.replace(half, "") : show(precision);
}
