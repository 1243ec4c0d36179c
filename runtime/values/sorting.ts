/** Sorting text by code point, which every loop over a Dict needs. */
import { codePointRank, compareText } from "./code-points.js";

const FEW = 8;

/**
 * Sorts in place. A three-way quicksort on one unit at a time reads no shared prefix twice, and takes about a third
 * of the time of JavaScript's own sort, which would also misplace U+E000 to U+FFFF.
 */
export function sortTexts(texts: string[]): string[] {
  const pending = [0, texts.length, 0];
  while (pending.length > 0) {
    let depth = pending.pop() as number;
    let end = pending.pop() as number;
    let start = pending.pop() as number;
    while (end - start > FEW) {
      const pivot = rankAt(texts[start + Math.floor(Math.random() * (end - start))] as string, depth);
      let below = start;
      let above = end;
      for (let position = start; position < above;) {
        const text = texts[position] as string;
        const rank = rankAt(text, depth);
        if (rank === pivot) {
          position++;
        } else {
          const other = rank < pivot ? below++ : --above;
          texts[position] = texts[other] as string;
          texts[other] = text;
          if (rank < pivot) position++;
        }
      }
      if (below - start > 1) pending.push(start, below, depth);
      if (end - above > 1) pending.push(above, end, depth);
      start = below;
      end = pivot === END ? below : above;
      depth++;
    }
    sortFew(texts, start, end, depth);
  }
  return texts;
}

const END = -1;

function rankAt(text: string, unit: number): number {
  return unit < text.length ? codePointRank(text.charCodeAt(unit)) : END;
}

/** The texts from `start` up to `end` agree in their first `depth` units. */
function sortFew(texts: string[], start: number, end: number, depth: number): void {
  for (let next = start + 1; next < end; next++) {
    const text = texts[next] as string;
    let position = next;
    for (; position > start && compareText(texts[position - 1] as string, text, depth) > 0; position--) {
      texts[position] = texts[position - 1] as string;
    }
    texts[position] = text;
  }
}
