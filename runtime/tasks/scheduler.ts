/**
 * Runs tasks in turn, and keeps their timers. It has a queue of its own, and not the promise queue, so that
 * `poll` and `eval` can drive it without returning to the host.
 */
import { nodeProcess, pause } from "../host/node.js";

type Job = () => void;

export interface Timer {
  readonly due: number;
  /** Timers that fall due together fire in the order that they were set. */
  readonly order: number;
  job: Job | undefined;
}

/** After this many jobs the host gets a turn, so that busy tasks cannot starve its input and output. */
const SLICE = 4096;
const LONGEST_HOST_DELAY = 2 ** 31 - 1;

let ready: (Job | undefined)[] = [];
let nextReady = 0;
/** A binary heap, earliest first. A cleared timer stays in it, without its job, until it reaches the top. */
const timers: Timer[] = [];
let timerCount = 0;
/** How many outside the scheduler wait for a task. Without one, nothing here keeps the process alive. */
let waiters = 0;
let isPumping = false;
let hasWoken = false;
let cancelWakeUp: (() => void) | undefined;
let wakeUpDue = Infinity;

export function schedule(job: Job): void {
  ready.push(job);
  if (!isPumping) arrangeWakeUp();
}

export function setTimer(milliseconds: number, job: Job): Timer {
  const timer = { due: performance.now() + milliseconds, order: timerCount++, job };
  let position = timers.length;
  for (
    let parent;
    position > 0 && isEarlier(timer, timers[(parent = (position - 1) >> 1)]);
    position = parent
  ) {
    timers[position] = timers[parent] as Timer;
  }
  timers[position] = timer;
  if (!isPumping) arrangeWakeUp();
  return timer;
}

function isEarlier(timer: Timer | undefined, other: Timer | undefined): boolean {
  return (
    !!timer && !!other && (timer.due < other.due || (timer.due === other.due && timer.order < other.order))
  );
}

function removeEarliest(): void {
  const last = timers.pop();
  if (!last || timers.length === 0) return;
  let position = 0;
  for (;;) {
    const left = 2 * position + 1;
    const child = isEarlier(timers[left + 1], timers[left]) ? left + 1 : left;
    if (!isEarlier(timers[child], last)) break;
    timers[position] = timers[child] as Timer;
    position = child;
  }
  timers[position] = last;
}

/** When there is next something to do: at once, at a timer's time, or never. */
function nextDue(): number {
  if (nextReady < ready.length) return 0;
  while (timers[0] && !timers[0].job) removeEarliest();
  return timers[0]?.due ?? Infinity;
}

/** Runs one job, and says whether there was one. A timer fires when nothing else is ready, or now and then. */
function runNext(looksAtTimers: boolean): boolean {
  const timer = timers[0];
  if (
    timer &&
    (looksAtTimers || nextReady === ready.length) &&
    (!timer.job || timer.due <= performance.now())
  ) {
    removeEarliest();
    timer.job?.();
    return true;
  }
  const job = ready[nextReady];
  if (!job) return false;
  ready[nextReady++] = undefined;
  if (nextReady >= SLICE && nextReady * 2 >= ready.length) [ready, nextReady] = [ready.slice(nextReady), 0];
  job();
  return true;
}

function runJobs(limit: number, isDone: () => boolean): void {
  const wasPumping = isPumping;
  isPumping = true;
  try {
    for (let count = 0; count < limit && !isDone() && runNext(count % 64 === 0); count++);
  } finally {
    isPumping = wasPumping;
    if (!isPumping) arrangeWakeUp();
  }
}

function pump(): void {
  cancelWakeUp = undefined;
  wakeUpDue = Infinity;
  hasWoken = false;
  // Whoever was waiting goes on first. If the program then ends, the other tasks never run.
  runJobs(SLICE, () => hasWoken);
}

function arrangeWakeUp(isForced = false): void {
  const due = nextDue();
  if (due === wakeUpDue && !isForced) return;
  cancelWakeUp?.();
  cancelWakeUp = undefined;
  wakeUpDue = due;
  if (due === Infinity) return;
  const delay = Math.min(Math.ceil(due - performance.now()), LONGEST_HOST_DELAY);
  const isImmediate = delay <= 0 && waiters > 0 && nodeProcess() !== undefined;
  const handle = isImmediate ? setImmediate(pump) : setTimeout(pump, Math.max(0, delay));
  // In a browser the handle is a number.
  if (waiters === 0) (handle as Partial<NodeJS.Timeout>).unref?.();
  cancelWakeUp = () =>
    isImmediate ? clearImmediate(handle as NodeJS.Immediate) : clearTimeout(handle as NodeJS.Timeout);
}

/** Notes that JavaScript waits for a task. The function that it returns notes that the wait is over. */
export function beginWait(): () => void {
  if (waiters++ === 0 && !isPumping) arrangeWakeUp(true);
  return () => {
    hasWoken = true;
    if (--waiters === 0) arrangeWakeUp(true);
  };
}

/** Gives each task that is ready one turn. */
export function runReady(): void {
  const due = timers.filter((timer) => timer.due <= performance.now()).length;
  runJobs(ready.length - nextReady + due, () => false);
}

/** Runs tasks, and sleeps through their timers, until `isDone`. False if only the host could bring that about. */
export function runUntil(isDone: () => boolean): boolean {
  for (;;) {
    runJobs(Infinity, isDone);
    const due = nextDue();
    if (isDone() || due === Infinity) return isDone();
    pause(Math.max(0, due - performance.now()));
  }
}
