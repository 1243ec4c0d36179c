/**
 * A task runs on a stack of its own, so a failure's stack ends at the async function in which it arose. Each
 * `await` that the failure then passes through adds its own place here.
 */
import type { Task } from "../tasks/task.js";
import type { Value } from "../values/value.js";

interface Trail {
  /** Made at the `await`, for the sake of its stack. */
  readonly site: Error;
  readonly earlier: Trail | undefined;
  readonly length: number;
}

/** A cancellation may unwind any number of tasks, and each place costs as much as an exception. */
const LONGEST_TRAIL = 32;

/** For a failure, its latest trail. For a task, the trail that its failure had when it left the task. */
let trails: WeakMap<object, Trail | undefined> | undefined;

/** Call it where the awaiting code is on the stack. */
export function noteAwait(error: unknown, task: Task): unknown {
  if (!(error instanceof Error)) return error;
  trails ??= new WeakMap();
  // A task may be awaited many times, and the earlier awaits are no part of this one's trail.
  if (!trails.has(task)) trails.set(task, trails.get(error));
  const earlier = trails.get(task);
  const length = (earlier?.length ?? 0) + 1;
  if (length <= LONGEST_TRAIL) trails.set(error, { site: new Error(), earlier, length });
  return error;
}

/** The awaits that a failure has passed through, innermost first. */
export function awaitSitesOf(error: object): Error[] {
  const sites: Error[] = [];
  for (let trail = trails?.get(error); trail; trail = trail.earlier) sites.unshift(trail.site);
  return sites;
}

/**
 * `yield* new Wait(task)` is `yield task`, but a failure comes back through `throw`, with the awaiting function
 * on the stack. A generator could do the same, at twice the cost.
 */
export class Wait {
  #hasYielded = false;

  constructor(readonly task: Task) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(value?: Value): IteratorResult<Task, Value> {
    if (this.#hasYielded) return { done: true, value };
    this.#hasYielded = true;
    return { done: false, value: this.task };
  }

  throw(error: unknown): never {
    throw noteAwait(error, this.task);
  }
}
