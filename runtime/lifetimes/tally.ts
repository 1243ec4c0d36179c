/** Up to this many items, a search of a list is quicker than a Map. */
const FEW = 12;

/** Items with repeats. Most objects hold only a few others, so it starts as a list. */
export class Tally<T> {
  #few: T[] | undefined;
  #many: Map<T, number> | undefined;

  constructor(first: T) {
    this.#few = [first];
  }

  add(item: T): void {
    if (this.#many) return void this.#many.set(item, (this.#many.get(item) ?? 0) + 1);
    const few = this.#few ?? [];
    if (few.push(item) <= FEW) return;
    this.#few = undefined;
    this.#many = new Map();
    for (const earlier of few) this.add(earlier);
  }

  has(item: T): boolean {
    return this.#few?.includes(item) ?? this.#many?.has(item) ?? false;
  }

  /** Takes away one of `item`, and says whether there was one. */
  remove(item: T): boolean {
    if (this.#few) {
      const position = this.#few.indexOf(item);
      if (position >= 0) this.#few.splice(position, 1);
      return position >= 0;
    }
    const times = this.#many?.get(item) ?? 0;
    if (times > 1) this.#many?.set(item, times - 1);
    else this.#many?.delete(item);
    return times > 0;
  }

  /** Each item as often as it is there. It must not be changed. */
  list(): readonly T[] {
    if (this.#few) return this.#few;
    const items: T[] = [];
    this.#many?.forEach((times, item) => {
      for (let copy = 0; copy < times; copy++) items.push(item);
    });
    return items;
  }
}

export function withItem<T>(tally: Tally<T> | undefined, item: T): Tally<T> {
  tally?.add(item);
  return tally ?? new Tally(item);
}

const NONE: readonly never[] = [];

export function itemsOf<T>(tally: Tally<T> | undefined): readonly T[] {
  return tally ? tally.list() : NONE;
}
