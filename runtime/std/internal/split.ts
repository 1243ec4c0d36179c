/**
 * Cuts `text` into at most `limit` parts. Empty parts are kept, but the empty text has none. A pattern must be
 * global; what it captures comes between the parts, and does not count towards the limit.
 */
export function splitText(text: string, separator: string | RegExp, limit: number): (string | null)[] {
  if (text === "") return [];
  if (typeof separator !== "string") return splitAtMatches(text, separator, limit);
  if (separator === "") return limit === Infinity ? [...text] : splitAtMatches(text, /(?:)/gu, limit);
  if (limit > text.length) return text.split(separator);
  const parts = text.split(separator, limit);
  const lastStart = parts.slice(0, -1).reduce((offset, part) => offset + part.length + separator.length, 0);
  parts[parts.length - 1] = text.slice(lastStart);
  return parts;
}

function splitAtMatches(text: string, pattern: RegExp, limit: number): (string | null)[] {
  const parts: (string | null)[] = [];
  let start = 0;
  for (let cuts = 1; cuts < limit;) {
    const found = pattern.exec(text);
    if (!found || found.index === text.length) break;
    const end = pattern.lastIndex;
    if (found[0] === "") pattern.lastIndex += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
    // An empty match where a part starts cuts nothing off.
    if (end === start) continue;
    parts.push(text.slice(start, found.index));
    for (let group = 1; group < found.length; group++) parts.push(found[group] ?? null);
    start = end;
    cuts++;
  }
  parts.push(text.slice(start));
  return parts;
}
