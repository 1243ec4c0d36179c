/** Every position and length here counts code points. */
import {
  arityError,
  asText,
  BinaryString,
  codePointFrom,
  codePointIndex,
  define,
  describe,
  failure,
  isKind,
  iterate,
  joinBytes,
  ordinalAt,
  regexp,
  type Regexp,
  substring,
  textLength,
  textSlice,
  toInteger,
  toRegexp,
  typeError,
  unitOffset,
  type Value,
} from "../core.js";
import { characterOf } from "./internal/characters.js";
import { format } from "./internal/format.js";
import { splitText } from "./internal/split.js";

export { to_binary, to_string } from "../core.js";

// A parser calls these three for each character. Written out, they are small enough for V8 to inline.

export function substr(subject: Value, start: Value, length?: Value): string {
  if (arguments.length < 2 || arguments.length > 3) throw arityError("substr", arguments.length, 2, 3);
  return substring(subject, start, length);
}

export function index(subject: Value, wanted: Value, start?: Value): number {
  if (arguments.length < 2 || arguments.length > 3) throw arityError("index", arguments.length, 2, 3);
  const text = asText(subject);
  const needle = asText(wanted);
  const from = start == null ? 0 : toInteger(start);
  return codePointIndex(text, text.indexOf(needle, from > 0 ? unitOffset(text, from) : 0));
}

export function ord(subject: Value, at?: Value): number {
  if (arguments.length < 1 || arguments.length > 2) throw arityError("ord", arguments.length, 1, 2);
  return (
    (at === undefined && typeof subject === "string" && codePointFrom(subject, 0)) || ordinalAt(subject, at)
  );
}

export const rindex = define("rindex", ["String", "String", "Integer?"], (text, needle, start) => {
  const latest = start === undefined ? text.length : unitOffset(text, Math.max(start, 0));
  return codePointIndex(text, text.lastIndexOf(needle, latest));
});

export const contains = define("contains", ["String", "String"], (text, needle) => text.includes(needle));

export const starts_with = define("starts_with", ["String", "String"], (text, prefix) =>
  text.startsWith(prefix),
);

export const ends_with = define("ends_with", ["String", "String"], (text, suffix) => text.endsWith(suffix));

export const chr = define("chr", ["Number"], (codePoint) => characterOf(codePoint, "chr"));

/** The pattern with more flags than its own. */
function withFlags(pattern: Regexp, flags = ""): RegExp {
  let all = pattern.flags;
  for (const flag of flags) {
    if (!"gims".includes(flag)) throw failure(`Unknown regexp flag '${flag}': expected g, i, m or s`);
    if (!all.includes(flag)) all += flag;
  }
  return (all === pattern.flags ? pattern : regexp(pattern.source, all)).toRegExp();
}

/** A String pattern is a regexp too. In the replacement, `$1` is the first capture. */
export const replace = define(
  "replace",
  ["String", "Regexp", "String", "String?"],
  (text, pattern, replacement, flags) => text.replace(withFlags(pattern, flags), replacement),
);

export const search = define(
  "search",
  ["String", "Regexp", "String?"],
  (text, pattern, flags) => withFlags(pattern, flags).exec(text)?.[0],
);

export const matches = define("matches", ["String", "Regexp", "String?"], (text, pattern, flags) =>
  withFlags(pattern, flags).test(text),
);

export const pattern_to_regexp = define("pattern_to_regexp", ["String", "Boolean?"], (pattern, ignoresCase) =>
  regexp(pattern, ignoresCase ? "i" : ""),
);

export const quotemeta = define("quotemeta", ["String"], (text) =>
  text.replace(/[\\/^$.|?*+()[\]{}"']/g, "\\$&"),
);

export const sprint = define("sprint", ["String", "...Any"], format);

export const repeat = define("repeat", ["Number", "Any", "Any?"], (count, text, separator) => {
  if (!(count >= 0 && count < Infinity)) {
    throw failure(`repeat: the count must be finite and not negative, got ${asText(count)}`);
  }
  const isBinary = isKind(text, "BinaryString");
  if (separator != null && isKind(separator, "BinaryString") !== isBinary) {
    throw typeError("repeat cannot mix String and BinaryString values");
  }
  const times = Math.floor(count);
  if (isBinary) return repeatBytes(times, text, separator as BinaryString | undefined);
  const unit = asText(text);
  return times === 0 ? "" : unit + (asText(separator) + unit).repeat(times - 1);
});

function repeatBytes(times: number, text: BinaryString, separator?: BinaryString): BinaryString {
  const unit = separator ? joinBytes([text.bytes, separator.bytes]) : text.bytes;
  const bytes = new Uint8Array(unit.length * times);
  for (let offset = 0; offset < bytes.length; offset += unit.length) bytes.set(unit, offset);
  return new BinaryString(bytes.subarray(0, bytes.length - (separator?.bytes.length ?? 0)));
}

/** With a positive `limit` there are at most that many parts, and the last holds the rest of the text. */
export const split = define("split", ["String", "Any", "Integer?"], (text, separator, limit = 0) => {
  const isPattern = isKind(separator, "Regexp") || separator instanceof RegExp;
  const cut = isPattern ? withFlags(toRegexp(separator), "g") : asText(separator);
  return splitText(text, cut, limit > 0 ? limit : Infinity);
});

function items(values: Value, where: string): Iterable<Value> {
  if (Array.isArray(values)) return values as Value[];
  if (isKind(values, "Set") || isKind(values, "Bag") || isKind(values, "Object")) return iterate(values);
  throw typeError(`'${where}' must be an Array, got ${describe(values)}`);
}

export const join = define("join", ["String", items], (separator, values) => {
  const texts: string[] = [];
  for (const value of values) texts.push(asText(value));
  return texts.join(separator);
});

export const trim = define("trim", ["String"], (text) => text.trim());

export const pad = define("pad", ["String", "Integer", "String?", "String?"], (text, width, fill, side) => {
  if (side !== undefined && side !== "left" && side !== "right") {
    throw failure(`pad: the side must be "left" or "right", got "${side}"`);
  }
  const missing = width - textLength(text);
  if (missing <= 0) return text;
  const unit = fill || " ";
  const size = textLength(unit);
  const padding = unit.repeat(Math.floor(missing / size)) + textSlice(unit, 0, missing % size);
  return side === "left" ? padding + text : text + padding;
});

export const chomp = define("chomp", ["String"], (text) => {
  if (text.endsWith("\r\n")) return text.slice(0, -2);
  return text.endsWith("\n") || text.endsWith("\r") ? text.slice(0, -1) : text;
});

/** The words in lower case. One ends at white space, `_` or `-`, and where a capital follows a small letter. */
function wordsOf(text: string): string[] {
  return text
    .split(/[\s_-]+|(?<=[\p{Ll}\p{N}]\p{M}*)(?=\p{Lu})/u)
    .filter((word) => word !== "")
    .map((word) => word.toLowerCase());
}

function capitalised(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

export const title = define("title", ["String"], (text) => wordsOf(text).map(capitalised).join(" "));

export const snake = define("snake", ["String"], (text) => wordsOf(text).join("_"));

export const kebab = define("kebab", ["String"], (text) => wordsOf(text).join("-"));

export const camel = define("camel", ["String"], (text) =>
  wordsOf(text)
    .map((word, position) => (position === 0 ? word : capitalised(word)))
    .join(""),
);
