/** References that are let go together, oldest first. Most blocks have one or two, for which an array is dear. */
import { type Count, release } from "./counts.js";

/** The newest link of a ring, whose `next` is the oldest. */
export class Holds {
  declare next: Holds;

  constructor(
    readonly count: Count,
    earlier: Holds | undefined,
  ) {
    this.next = earlier ? earlier.next : this;
    if (earlier) earlier.next = this;
  }
}

export function releaseAll(newest: Holds): void {
  let link = newest;
  do release((link = link.next).count);
  while (link !== newest);
}
