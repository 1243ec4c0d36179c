/** Longer names are not compared, which bounds the quadratic cost. */
const MAX_LENGTH = 100;

/** The candidate that `name` is most likely a slip for, if any is near enough. The earliest wins a tie. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = fold(name);
  if (wanted.length > MAX_LENGTH) return undefined;
  let nearest: string | undefined;
  // One slip in three characters. Any two short names are one slip apart, so those must match.
  let bound = Math.floor(wanted.length / 3) + 1;
  for (const candidate of candidates) {
    const folded = fold(candidate);
    if (candidate === name || Math.abs(folded.length - wanted.length) >= bound) continue;
    const distance = editDistance(wanted, folded);
    if (distance < bound) [nearest, bound] = [candidate, distance];
  }
  return nearest;
}

/** Case and inner underscores are free, so that `toString` finds `to_String`. */
function fold(name: string): string[] {
  return Array.from(name.toLowerCase().replace(/(?<=[^_])_(?=[^_])/g, ""));
}

/** Counts insertions, deletions, substitutions, and swaps of neighbours. */
function editDistance(a: readonly string[], b: readonly string[]): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const substitution = (above[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? (twoAbove[j - 1] ?? 0) + 1 : Infinity;
      row.push(Math.min((above[j + 1] ?? 0) + 1, (row[j] ?? 0) + 1, substitution, swap));
    }
    [twoAbove, above] = [above, row];
  }
  return above[b.length] ?? 0;
}
