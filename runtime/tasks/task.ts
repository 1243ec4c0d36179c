import { CancelledException, isException, raised, typeError } from "../errors/exceptions.js";
import { checkArity } from "../objects/calls.js";
import { type ClassInfo, Instance } from "../objects/instance.js";
import { toText } from "../values/coercion.js";
import { describe, isKind, type Value } from "../values/value.js";
import { beginHostWork, beginWait, runReady, schedule } from "./scheduler.js";

export type Outcome = "fulfilled" | "rejected" | "cancelled";
export type Status = "pending" | "running" | "sleeping" | "waiting" | Outcome;

/** Work that will finish later. Zuzu sees the plainly named methods, and JavaScript can `await` it. */
export class Task extends Instance {
  static override readonly $class: ClassInfo = { name: "Task", isBuiltIn: true };

  $$status: Status = "pending";
  $$isDone = false;
  /** The value, or what was thrown. */
  $$result: unknown = null;
  /** What it waits for, to which a cancellation passes. */
  $$awaited: Task | readonly Task[] | undefined;
  /** Stops its own work when it is cancelled. */
  $$abort: ((reason: object) => void) | undefined;
  #listeners: (() => void)[] | undefined;

  status(): Status {
    checkArity("status", arguments.length, 0);
    return this.$$status;
  }

  done(): boolean {
    checkArity("done", arguments.length, 0);
    return this.$$isDone;
  }

  is_done(): boolean {
    checkArity("is_done", arguments.length, 0);
    return this.$$isDone;
  }

  poll(): boolean {
    checkArity("poll", arguments.length, 0);
    if (!this.$$isDone) runReady();
    return this.$$isDone;
  }

  cancel(reason?: Value): this {
    checkArity("cancel", arguments.length, 0, 1);
    if (!this.$$isDone) cancelTasks([this], cancellation(reason));
    return this;
  }

  then<T, U = never>(
    onFulfilled?: ((value: Value) => T | PromiseLike<T>) | null,
    onRejected?: ((error: unknown) => U | PromiseLike<U>) | null,
  ): Promise<T | U> {
    return this.$$done()
      .then(() => {
        if (this.$$status !== "fulfilled") throw this.$$result;
        return this.$$result as Value;
      })
      .then(onFulfilled, onRejected);
  }

  /** Resolves once it is done, with whatever outcome. Until then it keeps the process alive. */
  $$done(): Promise<void> {
    const endWait = beginWait();
    return new Promise((resolve) => this.$$whenDone(() => resolve(endWait())));
  }

  catch<T = never>(onRejected?: ((error: unknown) => T | PromiseLike<T>) | null): Promise<Value | T> {
    return this.then<Value, T>(null, onRejected);
  }

  finally(onSettled?: (() => void) | null): Promise<Value> {
    return this.then<Value>().finally(onSettled);
  }

  /** The listener is always called later, from the scheduler, and never from inside this call. */
  $$whenDone(listener: () => void): void {
    if (this.$$isDone) schedule(listener);
    else if (this.#listeners) this.#listeners.push(listener);
    else this.#listeners = [listener];
  }

  /** Only the first outcome counts. */
  $$settle(outcome: Outcome, result: unknown): this {
    if (this.$$isDone) return this;
    this.$$isDone = true;
    this.$$status = outcome;
    this.$$result = result ?? null;
    this.$$abort = this.$$awaited = undefined;
    if (this.#listeners) for (const listener of this.#listeners) schedule(listener);
    this.#listeners = undefined;
    return this;
  }

  $$settleAs(finished: Task): void {
    this.$$settle(finished.$$status as Outcome, finished.$$result);
  }
}

/** What a cancelled task throws. */
export function cancellation(reason: Value): object {
  return isException(reason)
    ? reason
    : raised(new CancelledException({ message: toText(reason ?? "Task cancelled") }));
}

/** Marks the tasks and all that they wait for, then unwinds them from the innermost. The chain may be long. */
export function cancelTasks(tasks: readonly Task[], reason: object): void {
  const aborts: Task["$$abort"][] = [];
  const unvisited = [...tasks];
  for (let task; (task = unvisited.pop());) {
    if (task.$$isDone) continue;
    aborts.push(task.$$abort);
    const awaited = task.$$awaited ?? [];
    for (const part of awaited instanceof Task ? [awaited] : awaited) unvisited.push(part);
    task.$$settle("cancelled", reason);
  }
  for (const abort of aborts.reverse()) abort?.(reason);
}

export function fulfilledTask(value: Value): Task {
  return new Task().$$settle("fulfilled", value);
}

export function rejectedTask(error: unknown): Task {
  return new Task().$$settle("rejected", error);
}

/** A task that something other than a coroutine will settle. */
export function waitingTask(status: "waiting" | "sleeping" = "waiting"): Task {
  const task = new Task();
  task.$$status = status;
  return task;
}

function taskOfPromise(promise: PromiseLike<Value>): Task {
  const task = waitingTask();
  // A handler that returned the task would have the promise await it.
  Promise.resolve(promise).then(
    (value) => void task.$$settle("fulfilled", value),
    (error: unknown) => void task.$$settle("rejected", error),
  );
  return task;
}

/**
 * A task for work that the host does. The signal is aborted if the task is cancelled. The scheduler keeps the
 * process alive while the program waits, so long work should `unref` its handles: it then ends with the program.
 */
export function hostTask(start: (signal: AbortSignal) => PromiseLike<Value>): Task {
  const controller = new AbortController();
  const task = taskOfPromise(new Promise<Value>((resolve) => resolve(start(controller.signal))));
  task.$$abort = (reason) => controller.abort(reason);
  task.$$whenDone(beginHostWork());
  return task;
}

/** A Task, from any copy of the runtime, or a promise. */
export function isThenable(value: Value): value is PromiseLike<Value> {
  return (
    typeof (value as Partial<PromiseLike<Value>> | null)?.then === "function" &&
    (isKind(value, "Object") || isKind(value, "Foreign"))
  );
}

/** What `await` accepts: a Task, or a promise from JavaScript. */
export function toTask(value: Value, where = "await"): Task {
  if (value instanceof Task) return value;
  if (isThenable(value)) return taskOfPromise(value);
  throw typeError(`'${where}' needs a Task, got ${describe(value)}`);
}
