import type { SqlValue } from "./values.js";

export type Row = SqlValue[];

export interface Column {
  readonly name: string;
  /** As the table declares it. An expression has none. */
  readonly type: string | null;
}

/** Most results are shorter than this, and so hold no lock once they have been executed. */
const READ_AHEAD = 256;

/** The rows of one execution, fetched as they are wanted. */
export class Cursor {
  readonly first: Row | undefined;
  #source: Iterator<Row> | undefined;
  #rows: Row[] = [];
  #position = 0;
  /** Kept until the rows that came before it have been taken. */
  #error: unknown;

  constructor(
    readonly columns: readonly Column[],
    source: Iterator<Row>,
    private readonly onFinish: () => void,
  ) {
    this.#source = source;
    this.#fetch(READ_AHEAD);
    this.first = this.#rows[0];
    if (this.#error) throw this.#error;
  }

  get isOpen(): boolean {
    return this.#source !== undefined;
  }

  next(): Row | undefined {
    if (this.#position === this.#rows.length) {
      this.#rows = [];
      this.#position = 0;
      this.#fetch(READ_AHEAD);
    }
    if (this.#position < this.#rows.length) return this.#rows[this.#position++];
    if (this.#error) throw this.#error;
    return undefined;
  }

  /** Takes the remaining rows into memory, so that the database is free to change. */
  detach(): void {
    this.#fetch(Infinity);
  }

  close(): void {
    if (!this.#source) return;
    const source = this.#source;
    this.#source = undefined;
    source.return?.();
    this.onFinish();
  }

  #fetch(count: number): void {
    try {
      for (let fetched = 0; this.#source && fetched < count; fetched++) {
        const step = this.#source.next();
        if (step.done) this.close();
        else this.#rows.push(step.value);
      }
    } catch (error) {
      this.#error = error;
      this.close();
    }
  }
}
