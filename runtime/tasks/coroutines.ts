/** An async function compiles to a generator, which yields each task that it awaits. */
import { failure } from "../errors/exceptions.js";
import { nodeProcess } from "../host/node.js";
import type { Dict, Value, ZuzuFunction } from "../values/value.js";
import { runUntil, schedule } from "./scheduler.js";
import { Task, toTask } from "./task.js";

export type Coroutine<Result = Value> = Generator<Task, Result, Value>;

/** Makes a task of a generator. It starts when its turn comes, which is once its creator waits for something. */
export function spawn(coroutine: Coroutine): Task {
  const task = new Task();
  let isRunning = false;
  /** A cancellation that came while the task itself was running, to be thrown at its next `await`. */
  let interruption: object | undefined;

  const advance = (isFailure: boolean, input: unknown): void => {
    task.$$awaited = undefined;
    if (!task.$$isDone) task.$$status = "running";
    let step: IteratorResult<Task, Value>;
    try {
      isRunning = true;
      step = isFailure ? coroutine.throw(input) : coroutine.next(input as Value);
    } catch (error) {
      const isPassedOn = isFailure && error === input && lastStatus === "cancelled";
      return void task.$$settle(isPassedOn ? "cancelled" : "rejected", error);
    } finally {
      isRunning = false;
    }
    const { done, value } = step;
    if (done && !(value instanceof Task)) return void task.$$settle("fulfilled", value);
    if (interruption && !done) {
      const reason = interruption;
      interruption = undefined;
      return advance(true, reason);
    }
    const awaited = (task.$$awaited = value as Task);
    if (!task.$$isDone) task.$$status = awaited.$$status === "sleeping" ? "sleeping" : "waiting";
    awaited.$$whenDone(() => {
      if (task.$$awaited !== awaited) return;
      lastStatus = awaited.$$status;
      // A returned task stands for the result.
      if (done) task.$$settleAs(awaited);
      else advance(lastStatus !== "fulfilled", awaited.$$result);
    });
  };
  let lastStatus = task.$$status;

  task.$$abort = (reason) => {
    if (isRunning) interruption = reason;
    else advance(true, reason);
  };
  schedule(() => {
    if (!task.$$isDone) advance(false, null);
  });
  return task;
}

/** The call only makes the generator, so even the checks on its arguments wait until the task starts. */
export function asyncFunction(body: (...args: Value[]) => Coroutine): ZuzuFunction {
  const start = function (this: Value, ...args: Value[]): Task {
    return spawn(body.apply(this, args));
  };
  Object.defineProperties(start, { name: { value: body.name }, length: { value: body.length } });
  return Object.assign(start, body, { $$isAsync: true });
}

/** Turns a class's generator methods into async ones. */
export function asyncMethods(holder: object, ...properties: string[]): void {
  for (const property of properties) {
    const value = asyncFunction((holder as Dict)[property] as () => Coroutine);
    Object.defineProperty(holder, property, { value });
  }
}

export function isAsync(callback: Value): callback is ZuzuFunction {
  return typeof callback === "function" && "$$isAsync" in callback;
}

/** `await` at the top level of a module. If nothing is left that could finish the task, it says so. */
export function awaitable(value: Value): Promise<Value> {
  const task = toTask(value);
  const stuck = failure("The awaited task can never finish: every task is waiting for another");
  const giveUp = (): void => void task.$$settle("rejected", stuck);
  const host = nodeProcess()?.once("beforeExit", giveUp);
  return task.then().finally(() => host?.off("beforeExit", giveUp)) as Promise<Value>;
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
