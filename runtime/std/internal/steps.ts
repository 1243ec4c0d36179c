/** Work that is written once and has two forms, blocking and async. It yields each step for the host to do. */
import { hostTask, type Task, type Value } from "../../core.js";

export type Steps<Step, Answer, Result> = Generator<Step, Result, Answer>;

export function runBlocking<Step, Answer, Result>(
  steps: Steps<Step, Answer, Result>,
  perform: (step: Step) => Answer,
): Result {
  try {
    let state = steps.next();
    while (!state.done) state = steps.next(perform(state.value));
    return state.value;
  } catch (error) {
    return abandon(steps, error);
  }
}

export function runAsTask<Step, Answer>(
  steps: Steps<Step, Answer, Value>,
  perform: (step: Step, signal: AbortSignal) => Promise<Answer>,
): Task {
  return hostTask(async (signal) => {
    try {
      let state = steps.next();
      while (!state.done) {
        const answer = await perform(state.value, signal);
        signal.throwIfAborted();
        state = steps.next(answer);
      }
      return state.value;
    } catch (error) {
      return abandon(steps, error);
    }
  });
}

/** Lets the work's `finally` blocks run. */
function abandon(steps: Steps<unknown, never, unknown>, error: unknown): never {
  steps.return(undefined);
  throw error;
}
