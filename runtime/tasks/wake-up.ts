/** The ways to have the host call the scheduler back. Each returns a function that withdraws the request. */
import { nodeProcess } from "../host/node.js";

export type Withdrawal = () => void;

const LONGEST_DELAY = 2 ** 31 - 1;

function hostDelay(milliseconds: number): number {
  return Math.max(0, Math.min(Math.ceil(milliseconds), LONGEST_DELAY));
}

/** As soon as the running JavaScript returns, and before the host has a turn. */
export function wakeAtOnce(wake: () => void): Withdrawal {
  let isWanted = true;
  void Promise.resolve().then(() => isWanted && wake());
  return () => (isWanted = false);
}

/** After the host has had a turn. The process stays alive for it. */
export function wakeAfter(milliseconds: number, wake: () => void): Withdrawal {
  if (milliseconds <= 0 && nodeProcess()) {
    const immediate = setImmediate(wake);
    return () => clearImmediate(immediate);
  }
  const timeout = setTimeout(wake, hostDelay(milliseconds));
  return () => clearTimeout(timeout);
}

/**
 * Only if something else keeps the process alive. Node fires an unreferenced timer that is due even in its
 * last turn, so whether a task ran after the program's end would be a matter of luck. An immediate set by
 * that timer needs a further turn. The timer then repeats, lest Node wait for input before the immediate.
 */
export function wakeIfAliveAfter(milliseconds: number, wake: () => void): Withdrawal {
  if (!nodeProcess()) return wakeAfter(milliseconds, wake);
  let immediate: NodeJS.Immediate | undefined;
  let timer = setTimeout(() => {
    timer = setInterval(() => undefined, 1).unref();
    immediate = setImmediate(() => {
      clearInterval(timer);
      wake();
    }).unref();
  }, hostDelay(milliseconds)).unref();
  return () => {
    clearTimeout(timer);
    clearImmediate(immediate);
  };
}
