/** `std/task`: timers, combinators, channels and cancellation. */
import {
  asText,
  cancellation,
  cancelTasks,
  define,
  failure,
  fulfilledTask,
  isKind,
  numberText,
  raised,
  rejectedTask,
  schedule,
  setTimer,
  Task,
  TimeoutException,
  toTask,
  type Value,
  waitingTask,
} from "../core.js";

export { Task };
export { CancelledException, ChannelClosedException, TimeoutException } from "../core.js";
export { CancellationSource, CancellationToken } from "./internal/task/cancellation.js";
export { Channel } from "./internal/task/channel.js";

export const resolved = define("resolved", ["Any?"], (value) =>
  value instanceof Task ? value : fulfilledTask(value),
);

export const failed = define("failed", ["Any?"], (reason) =>
  rejectedTask(isKind(reason, "Object") ? reason : failure(asText(reason ?? "Task failed"))),
);

export const sleep = define("sleep", ["Number?"], (seconds = 0) => {
  const task = waitingTask("sleeping");
  task.$$abort = setTimer(seconds * 1000, () => task.$$settle("fulfilled", null));
  return task;
});

const yieldTurn = define("yield", [], () => {
  const task = waitingTask();
  schedule(() => task.$$settle("fulfilled", null));
  return task;
});
export { yieldTurn as yield };

/** A task that waits for others, and hears of each as it finishes. Cancelling it cancels them. */
function combine(parts: readonly Task[], onDone: (part: Task, whole: Task) => void): Task {
  const whole = waitingTask();
  whole.$$awaited = parts;
  for (const part of parts) {
    part.$$whenDone(() => {
      if (!whole.$$isDone) onDone(part, whole);
    });
  }
  return whole;
}

function tasksOf(values: readonly Value[], where: string): Task[] {
  return values.map((value) => toTask(value, where));
}

export const all = define("all", ["Array"], (values) => {
  const parts = tasksOf(values, "all");
  let unfinished = parts.length;
  if (unfinished === 0) return fulfilledTask([]);
  return combine(parts, (part, whole) => {
    if (part.$$status !== "fulfilled") {
      whole.$$settleAs(part);
      cancelTasks(parts, cancellation(null));
    } else if (--unfinished === 0) {
      const results = parts.map((finished) => finished.$$result);
      whole.$$settle("fulfilled", results);
    }
  });
});

export const race = define("race", ["Array"], (values) => {
  const parts = tasksOf(values, "race");
  if (parts.length === 0) return rejectedTask(failure("race expects at least one task"));
  return combine(parts, (winner, whole) => {
    whole.$$settleAs(winner);
    cancelTasks(parts, cancellation("race loser cancelled"));
  });
});

export const timeout = define("timeout", ["Number", "Any"], (seconds, value) => {
  const task = toTask(value, "timeout");
  // Made here, where the stack still shows the call.
  const lateness = raised(new TimeoutException({ message: `timeout after ${numberText(seconds)}s` }));
  const limited = combine([task], () => limited.$$settleAs(task));
  const clearTimer = setTimer(seconds * 1000, () => {
    // A result that has arrived is not thrown away: it may be a channel's message.
    if (task.$$isDone) return;
    limited.$$settle("rejected", lateness);
    cancelTasks([task], lateness);
  });
  limited.$$whenDone(clearTimer);
  return limited;
});
