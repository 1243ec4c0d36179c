import { toText } from "../values/coercion.js";
import { toRegexp } from "../values/regexp.js";
import type { Value, ZuzuFunction } from "../values/value.js";

export type Captures = (string | null)[];

/** A plain Array of the match and its groups. A group that took no part is null. */
export function capturesOf(found: RegExpMatchArray): Captures {
  const captures: Captures = [];
  for (let group = 0; group < found.length; group++) captures.push(found[group] ?? null);
  return captures;
}

/** The first match, or every match if the pattern has the flag `g`. */
function findMatches(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (let found = pattern.exec(text); found; found = pattern.global ? pattern.exec(text) : null) {
    matches.push(found);
    if (found[0] === "") pattern.lastIndex += (text.codePointAt(found.index) ?? 0) > 0xffff ? 2 : 1;
  }
  return matches;
}

/** `subject ~ pattern` */
export function match(subject: Value, pattern: Value): Captures | Captures[] | false {
  const text = toText(subject);
  const native = toRegexp(pattern).toRegExp();
  if (native.global) {
    const matches = findMatches(text, native);
    return matches.length > 0 && matches.map(capturesOf);
  }
  const found = native.exec(text);
  return found !== null && capturesOf(found);
}

/** `subject ~ pattern`, where only its truth is wanted. */
export function isMatch(subject: Value, pattern: Value): boolean {
  const text = toText(subject);
  return toRegexp(pattern).toRegExp().test(text);
}

/** The new value of `subject ~= pattern -> replacement`. */
export function substitute(subject: Value, pattern: Value, replacer: ZuzuFunction): string {
  const text = toText(subject);
  let result = "";
  let copied = 0;
  for (const found of findMatches(text, toRegexp(pattern).toRegExp())) {
    result += text.slice(copied, found.index) + toText(replacer(capturesOf(found)));
    copied = found.index + found[0].length;
  }
  return result + text.slice(copied);
}
