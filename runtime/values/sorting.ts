/** Sorting text by code point, which every loop over a Dict needs. */
import { codePointRank, compareText } from "./code-points.js";
import { unitAt, unitCount } from "./units.js";

const FEW = 10;
const BUCKET_BITS = 7;
/** The rank of the unit after a text's last. */
const END = -1;

/**
 * Sorts in place. A radix sort on one unit at a time reads no shared prefix twice, and takes less than half the
 * time of JavaScript's own sort, which would also misplace U+E000 to U+FFFF.
 */
export function sortTexts(texts: string[]): string[] {
  if (texts.length <= FEW) sortFew(texts, 0, texts.length, 0);
  else new RadixSort(texts).run();
  return texts;
}

/** In each method, the texts from `start` up to `end` agree in their first `depth` units. */
class RadixSort {
  readonly #texts: string[];
  readonly #before: string[];
  /** For each text, the rank of its next unit, and then its bucket. */
  readonly #ranks: number[];
  /** For each bucket, its size, and then where its next text goes. Bucket 0 is for the texts that have ended. */
  readonly #places: number[] = [];
  /** A start, an end and a depth for each run that is still to be sorted. */
  readonly #pending: number[];

  constructor(texts: string[]) {
    this.#texts = texts;
    this.#before = texts.slice();
    this.#ranks = new Array<number>(texts.length);
    this.#pending = [0, texts.length, 0];
  }

  run(): void {
    const pending = this.#pending;
    while (pending.length > 0) {
      const depth = pending.pop() as number;
      const end = pending.pop() as number;
      this.#split(pending.pop() as number, end, depth);
    }
  }

  #split(start: number, end: number, depth: number): void {
    let lowest = 0x20000;
    let highest = END;
    let hasEnded = false;
    for (let position = start; position < end; position++) {
      const text = (this.#before[position] = this.#texts[position] as string);
      const rank = (this.#ranks[position] =
        depth < unitCount(text) ? codePointRank(unitAt(text, depth)) : END);
      if (rank === END) hasEnded = true;
      else if (rank < lowest) lowest = rank;
      if (rank > highest) highest = rank;
    }
    if (highest === END) return;
    if (highest === lowest && !hasEnded) return void this.#pending.push(start, end, depth + 1);

    // Ranks that lie far apart share buckets, each of which is split again at the same depth.
    const shift = Math.max(0, 32 - Math.clz32(highest - lowest) - BUCKET_BITS);
    const buckets = 2 + ((highest - lowest) >> shift);
    this.#distribute(start, end, lowest, shift, buckets);
    const agreed = shift > 0 ? depth : depth + 1;
    for (let bucket = 1; bucket < buckets; bucket++) {
      const from = this.#places[bucket - 1] as number;
      const to = this.#places[bucket] as number;
      if (to - from > FEW) this.#pending.push(from, to, agreed);
      else if (to - from > 1) sortFew(this.#texts, from, to, agreed);
    }
  }

  /** Leaves in `#places` where each bucket ends. */
  #distribute(start: number, end: number, lowest: number, shift: number, buckets: number): void {
    const ranks = this.#ranks;
    const places = this.#places;
    for (let bucket = 0; bucket < buckets; bucket++) places[bucket] = 0;
    for (let position = start; position < end; position++) {
      const rank = ranks[position] as number;
      const bucket = (ranks[position] = rank === END ? 0 : 1 + ((rank - lowest) >> shift));
      (places[bucket] as number)++;
    }
    for (let bucket = 0, place = start; bucket < buckets; bucket++) {
      const size = places[bucket] as number;
      places[bucket] = place;
      place += size;
    }
    for (let position = start; position < end; position++) {
      this.#texts[(places[ranks[position] as number] as number)++] = this.#before[position] as string;
    }
  }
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
