/**
 * Runs tasks in turn, and keeps their timers. It has a queue of its own, and not the promise queue, so that
 * `poll` and `eval` can drive it without returning to the host.
 */
import { pause } from "../host/node.js";
import { Queue } from "../collections/queue.js";
import { Timers } from "./timers.js";
import { wakeAfter, wakeAtOnce, wakeIfAliveAfter, type Withdrawal } from "./wake-up.js";

type Job = () => void;

/** The host gets a turn this often, so that busy tasks cannot starve its input and output. */
const SLICE_MILLISECONDS = 5;
/** Reading the clock costs as much as a small job. */
const JOBS_BETWEEN_CLOCK_READINGS = 8;
/** A time that never comes, but that is worth keeping the process alive for. */
const FAR_FUTURE = Number.MAX_SAFE_INTEGER;

const ready = /* @__PURE__ */ new Queue<Job>();
const timers = /* @__PURE__ */ new Timers();
/** How many outside the scheduler wait for a task. Without one, no task keeps the process alive. */
let waiters = 0;
/** How many requests, child processes and the like are under way for tasks. */
let hostWork = 0;
let isRunning = false;
/** Whether a waiter's task has finished in this slice. */
let hasWoken = false;
let sliceEnd = 0;
/** Whether a slice has started since the host was last seen to have a turn. */
let isHostOwedTurn = false;
let wakeUp: { readonly due: number; readonly isAwaited: boolean; readonly withdraw: Withdrawal } | undefined;

export function schedule(job: Job): void {
  ready.push(job);
  arrangeWakeUp();
}

/** Returns a function that clears the timer. */
export function setTimer(milliseconds: number, job: Job): () => void {
  const due = performance.now() + (milliseconds > 0 ? milliseconds : 0);
  const timer = timers.add(Math.min(due, FAR_FUTURE), job);
  arrangeWakeUp();
  return () => {
    timers.remove(timer);
    arrangeWakeUp();
  };
}

/** Notes that JavaScript waits for a task. The function that it returns notes that the wait is over. */
export function beginWait(): () => void {
  waiters++;
  arrangeWakeUp();
  return () => {
    waiters--;
    hasWoken = true;
    arrangeWakeUp();
  };
}

/** Notes work that the host does for a task, as `beginWait` does a wait. */
export function beginHostWork(): () => void {
  hostWork++;
  arrangeWakeUp();
  return () => {
    hostWork--;
    arrangeWakeUp();
  };
}

/** Gives each task that is ready one turn. */
export function runReady(): void {
  whileRunning(() => {
    readyDueTimers();
    for (let count = ready.length; count > 0; count--) ready.shift()?.();
  });
}

/** Runs tasks, and sleeps through their timers, until `isDone`. False if only the host could bring that about. */
export function runUntil(isDone: () => boolean): boolean {
  for (;;) {
    runJobs(isDone, Infinity);
    if (isDone() || !timers.earliest) return isDone();
    pause(Math.max(0, timers.earliest.due - performance.now()));
  }
}

/** Moves the jobs of the timers that are due to the back of the queue, and returns the time. */
function readyDueTimers(): number {
  const now = performance.now();
  for (let timer; (timer = timers.earliest) && timer.due <= now; timers.remove(timer)) ready.push(timer.job);
  return now;
}

function runJobs(isDone: () => boolean, deadline: number): void {
  whileRunning(() => {
    readyDueTimers();
    for (let count = 1; ready.length > 0 && !isDone(); count++) {
      ready.shift()?.();
      if (count % JOBS_BETWEEN_CLOCK_READINGS === 0 && readyDueTimers() > deadline) break;
    }
  });
}

function whileRunning(run: () => void): void {
  const wasRunning = isRunning;
  isRunning = true;
  try {
    run();
  } finally {
    isRunning = wasRunning;
    arrangeWakeUp();
  }
}

function resumeSlice(): void {
  wakeUp = undefined;
  hasWoken = false;
  // Whoever was waiting goes on first. If the program then ends, the other tasks never run.
  supervise(() => runJobs(() => hasWoken, sliceEnd));
}

let supervise = (slice: Job): void => slice();

/** Has each slice of jobs run through `supervisor`, so that the REPL can stop a busy task. */
export function superviseSlices(supervisor: typeof supervise): void {
  supervise = supervisor;
}

/** To be called when the host has stopped code in mid-course, as that skips `finally`. */
export function recoverFromInterruption(): void {
  isRunning = false;
  arrangeWakeUp();
}

function startSlice(): void {
  if (!isHostOwedTurn) wakeIfAliveAfter(0, () => (isHostOwedTurn = false));
  isHostOwedTurn = true;
  sliceEnd = performance.now() + SLICE_MILLISECONDS;
  resumeSlice();
}

function arrangeWakeUp(): void {
  if (isRunning) return;
  const due = ready.length > 0 ? 0 : (timers.earliest?.due ?? (hostWork > 0 ? FAR_FUTURE : undefined));
  const isAwaited = waiters > 0;
  if (wakeUp && wakeUp.due === due && wakeUp.isAwaited === isAwaited) return;
  wakeUp?.withdraw();
  wakeUp = due === undefined ? undefined : { due, isAwaited, withdraw: requestWakeUp(due, isAwaited) };
}

function requestWakeUp(due: number, isAwaited: boolean): Withdrawal {
  const now = performance.now();
  if (!isAwaited) return wakeIfAliveAfter(due - now, startSlice);
  if (due > now) return wakeAfter(due - now, startSlice);
  if (now < sliceEnd) return wakeAtOnce(resumeSlice);
  // A rejected promise that the task was given must be awaited before the host's turn, or it counts as unhandled.
  return isHostOwedTurn ? wakeAfter(0, startSlice) : wakeAtOnce(startSlice);
}
