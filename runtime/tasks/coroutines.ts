/** An async function compiles to a generator, which yields each task that it awaits. */
import { noteAwait, Wait } from "../errors/awaits.js";
import { failure } from "../errors/exceptions.js";
import { nodeProcess } from "../host/node.js";
import { properties, type PropertyFrame } from "../host/properties.js";
import type { Dict, Value, ZuzuFunction } from "../values/value.js";
import { runUntil, schedule } from "./scheduler.js";
import { cancelTasks, isThenable, type Outcome, Task, toTask } from "./task.js";

export type Coroutine<Result = Value> = Generator<Task, Result, Value>;

/** Drives a generator on behalf of its task. A cancelled task is done at once, but its `catch` blocks still run. */
class Driver {
  readonly #task: Task;
  readonly #coroutine: Coroutine;
  #isRunning = false;
  #hasReturned = false;
  /** Counts the resumptions, so that one which a cancellation has overtaken can tell. */
  #turn = 0;
  /** A cancellation that came while the task itself was running, to be thrown at its next `await`. */
  #interruption: object | undefined;
  /** The scope properties of the block in which it is suspended. */
  #frame: PropertyFrame | undefined;

  constructor(task: Task, coroutine: Coroutine) {
    this.#task = task;
    this.#coroutine = coroutine;
  }

  start(): void {
    if (!this.#task.$$isDone) this.#resume("fulfilled", null);
  }

  interrupt(reason: object): void {
    if (this.#isRunning) this.#interruption = reason;
    else this.#resume("cancelled", reason);
  }

  #resume(outcome: Outcome, input: unknown): void {
    const task = this.#task;
    // `return other_task()` stands for that task's outcome.
    if (this.#hasReturned) return void task.$$settle(outcome, input);
    this.#turn++;
    task.$$awaited = undefined;
    if (!task.$$isDone) task.$$status = "running";
    let step: IteratorResult<Task, Value>;
    const outerFrame = properties.current;
    try {
      this.#isRunning = true;
      properties.current = this.#frame;
      step = outcome === "fulfilled" ? this.#coroutine.next(input as Value) : this.#coroutine.throw(input);
    } catch (error) {
      return void task.$$settle(outcome === "cancelled" && error === input ? "cancelled" : "rejected", error);
    } finally {
      this.#isRunning = false;
      this.#frame = properties.current;
      properties.current = outerFrame;
    }
    this.#hasReturned = step.done ?? false;
    if (step.value instanceof Task) this.#waitFor(step.value);
    else if (isThenable(step.value)) this.#waitFor(toTask(step.value));
    else task.$$settle("fulfilled", step.value);
  }

  #waitFor(awaited: Task): void {
    const reason = this.#interruption;
    if (reason) {
      this.#interruption = undefined;
      cancelTasks([awaited], reason);
      return this.#resume("cancelled", reason);
    }
    if (!this.#task.$$isDone) {
      this.#task.$$awaited = awaited;
      this.#task.$$status = awaited.$$status === "sleeping" ? "sleeping" : "waiting";
    }
    const turn = this.#turn;
    awaited.$$whenDone(() => {
      if (turn === this.#turn) this.#resume(awaited.$$status as Outcome, awaited.$$result);
    });
  }
}

/** Makes a task of a generator. It starts when its turn comes, which is once its creator waits for something. */
export function spawn(coroutine: Coroutine): Task {
  const task = new Task();
  const driver = new Driver(task, coroutine);
  task.$$abort = (reason) => driver.interrupt(reason);
  schedule(() => driver.start());
  return task;
}

/** The call only makes the generator, so even the checks on its arguments wait until the task starts. */
export function asyncFunction(body: (...args: Value[]) => Coroutine): ZuzuFunction {
  const start = function (this: Value, ...args: Value[]): Task {
    return spawn(body.apply(this, args));
  };
  Object.defineProperties(start, { name: { value: body.name }, length: { value: body.length } });
  return Object.assign(start, body, { $$isAsync: true, $$body: body });
}

/** Turns a class's generator methods into async ones. */
export function asyncMethods(holder: object, ...names: string[]): void {
  for (const property of names) {
    const value = asyncFunction((holder as Dict)[property] as () => Coroutine);
    Object.defineProperty(holder, property, { value });
  }
}

export function isAsync(callback: Value): callback is ZuzuFunction {
  return typeof callback === "function" && "$$isAsync" in callback;
}

/** `await` in an async function: `yield* waitFor(task)`. */
export function waitFor(value: Value): Wait {
  return new Wait(toTask(value));
}

/**
 * `await` at the top level of a module. If nothing is left that could finish the task, it says so. The result
 * comes in a box, as a promise would wait for one that is a Task or has a `then`.
 */
export async function awaitable(value: Value): Promise<{ readonly value: Value }> {
  const task = toTask(value);
  // Made here, where the stack still shows the `await`.
  const stuck = task.$$isDone
    ? undefined
    : failure("The awaited task can never finish: every task is waiting for another");
  // Node says "beforeExit" again only after a further turn.
  const giveUp = (): void => void setImmediate(() => task.$$settle("rejected", stuck));
  const host = stuck && nodeProcess()?.once("beforeExit", giveUp);
  await task.$$done();
  host?.off("beforeExit", giveUp);
  if (task.$$status !== "fulfilled") throw noteAwait(task.$$result, task);
  return { value: task.$$result as Value };
}

/** `await` in code that cannot be suspended. Other tasks run meanwhile, but the host does not. */
export function blockOn(value: Value): Value {
  const task = toTask(value);
  if (!runUntil(() => task.$$isDone)) {
    throw failure(
      "Cannot wait for this task here, as it depends on the host or on the caller; use an async function",
    );
  }
  if (task.$$status !== "fulfilled") throw task.$$result;
  return task.$$result as Value;
}
