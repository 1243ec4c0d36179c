/** Lays out one source line for a terminal, and finds the cells that lie under a place in it. */

export interface Excerpt {
  readonly text: string;
  /** Terminal cells before the underline. */
  readonly indent: number;
  /** Terminal cells in the underline; at least one. */
  readonly width: number;
}

const TAB_STOP = 4;
/** A longer line is cut down to a window of about this many UTF-16 units. */
const WINDOW = 120;
/** How much of the window comes before the place. */
const LEAD = 40;

/** `start` and `end` are offsets in the line. `widthOf` gives the cells that a code point takes. */
export function excerptOf(lineText: string, start: number, end: number, widthOf = roughWidth): Excerpt {
  const isLong = lineText.length > WINDOW;
  const from = isLong
    ? wholeCharacter(lineText, Math.max(0, Math.min(start - LEAD, lineText.length - WINDOW)))
    : 0;
  const to = wholeCharacter(lineText, Math.min(lineText.length, from + WINDOW));

  let text = from > 0 ? "…" : "";
  let cells = text.length;
  let indent = cells;
  let underlineEnd = cells;
  for (const { segment, index } of new Intl.Segmenter().segment(lineText.slice(from, to))) {
    const shown = segment === "\t" ? " ".repeat(TAB_STOP - (cells % TAB_STOP)) : withoutControls(segment);
    text += shown;
    cells += segment === "\t" ? shown.length : cellsOf(shown, widthOf);
    if (from + index + segment.length <= start) indent = cells;
    if (from + index < end) underlineEnd = cells;
  }
  return {
    text: to < lineText.length ? `${text}…` : text,
    indent,
    width: Math.max(1, underlineEnd - indent),
  };
}

/** Steps back from the middle of a surrogate pair. */
function wholeCharacter(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}

/** Control and direction characters would act on the terminal instead of showing. */
export function withoutControls(text: string): string {
  return text.replaceAll("\uFEFF", "").replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu, "\uFFFD");
}

function cellsOf(grapheme: string, widthOf: typeof roughWidth): number {
  if (/^[\p{Mn}\p{Me}\p{Cf}]*$/u.test(grapheme)) return 0;
  if (/\p{Emoji_Presentation}|\p{Emoji}\uFE0F/u.test(grapheme)) return 2;
  return widthOf(grapheme.codePointAt(0) ?? 0);
}

/** The main blocks of wide characters. The compiler has the whole table, which the runtime does without. */
function roughWidth(codePoint: number): number {
  const wide = /[\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60\u{20000}-\u{3FFFF}]/u;
  return wide.test(String.fromCodePoint(codePoint)) ? 2 : 1;
}
