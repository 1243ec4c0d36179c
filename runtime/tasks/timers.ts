export interface Timer {
  readonly due: number;
  /** Timers that fall due together fire in the order that they were set. */
  readonly order: number;
  readonly job: () => void;
  /** Where it is in the heap, so that it can be removed without a search. */
  position: number;
}

function isEarlier(timer: Timer, other: Timer): boolean {
  return timer.due < other.due || (timer.due === other.due && timer.order < other.order);
}

/** A binary heap of timers, earliest first. */
export class Timers {
  readonly #heap: Timer[] = [];
  #count = 0;

  get earliest(): Timer | undefined {
    return this.#heap[0];
  }

  add(due: number, job: () => void): Timer {
    const timer = { due, order: this.#count++, job, position: this.#heap.length };
    this.#heap.push(timer);
    this.#settle(timer);
    return timer;
  }

  /** Does nothing to a timer that has gone already. */
  remove(timer: Timer): void {
    if (this.#heap[timer.position] !== timer) return;
    const last = this.#heap.at(-1) ?? timer;
    this.#swap(timer, last);
    this.#heap.pop();
    if (last !== timer) this.#settle(last);
  }

  /** Moves a timer up or down to where it belongs. */
  #settle(timer: Timer): void {
    for (;;) {
      const parent = timer.position > 0 ? this.#heap[(timer.position - 1) >> 1] : undefined;
      const left = this.#heap[2 * timer.position + 1];
      const right = this.#heap[2 * timer.position + 2];
      const child = left && right && isEarlier(right, left) ? right : left;
      if (parent && isEarlier(timer, parent)) this.#swap(timer, parent);
      else if (child && isEarlier(child, timer)) this.#swap(timer, child);
      else return;
    }
  }

  #swap(timer: Timer, other: Timer): void {
    const { position } = timer;
    this.#heap[(timer.position = other.position)] = timer;
    this.#heap[(other.position = position)] = other;
  }
}
