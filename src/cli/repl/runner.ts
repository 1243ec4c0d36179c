/** Runs one entry at a time, shows its outcome, and lets Ctrl-C stop it. */
import {
  describeUncaught,
  literalOf,
  runReady,
  say,
  superviseSlices,
  type Value,
  wantsColour,
  warn,
} from "../../../runtime/core.js";
import { CompileFailure } from "../../evaluator/functions.js";
import type { Session } from "../../evaluator/session.js";
import type { ParsedModule } from "../../pipeline.js";
import { printDiagnostics } from "../print-diagnostics.js";
import { runInterruptibly } from "./interruption.js";

/**
 * The host starts a thread for each stretch of interruptible code, and for an instant around it Ctrl-C ends the
 * process. So when an entry has had this many slices of tasks, only one in each interval is made interruptible.
 */
const FREELY_GUARDED_SLICES = 50;
const GUARD_INTERVAL_MS = 50;

export class Runner {
  /** Ends the wait for the entry that is running. */
  #giveUp: (() => void) | undefined;
  #guardedSlices = 0;
  #lastGuardedAt = 0;

  constructor(
    readonly session: Session,
    readonly isInteractive: boolean,
  ) {
    if (!isInteractive) return;
    process.on("SIGINT", () => this.#interrupt());
    superviseSlices((slice) => this.#supervise(slice));
  }

  run(entry: ParsedModule): Promise<void> {
    this.#guardedSlices = 0;
    return new Promise((resolve) => {
      let isOver = false;
      const finish = (show: () => void): void => {
        if (isOver) return;
        isOver = true;
        this.#giveUp = undefined;
        try {
          this.#guard(show);
          // New tasks have their first turn now, as Ctrl-C cannot stop them once the prompt is back.
          this.#guard(runReady);
        } catch (error) {
          report(error);
        }
        resolve();
      };
      this.#giveUp = () => finish(() => warn("\nInterrupted."));
      this.#guard(() => {
        this.session.run(entry).then(
          ({ value }) => finish(() => showValue(value, entry)),
          (error: unknown) => finish(() => report(error)),
        );
      });
    });
  }

  #supervise(slice: () => void): void {
    const now = performance.now();
    const isDue =
      this.#guardedSlices < FREELY_GUARDED_SLICES || now - this.#lastGuardedAt > GUARD_INTERVAL_MS;
    if (!this.#giveUp || !isDue) return slice();
    this.#guardedSlices++;
    this.#lastGuardedAt = now;
    this.#guard(slice);
  }

  #guard(run: () => void): void {
    if (!this.isInteractive) run();
    else if (!runInterruptibly(run)) this.#interrupt();
  }

  #interrupt(): void {
    this.session.abandon();
    this.#giveUp?.();
  }
}

/** A null is shown if it is what was asked for, and not if it only means that nothing was returned. */
function showValue(value: Value, { program }: ParsedModule): void {
  const last = program.body.at(-1);
  const isQuestion =
    last?.kind === "ExpressionStatement" &&
    !/Call$|^(Let|Destructuring|Try|Do|Await)$/.test(last.expression.kind);
  if (value !== null || isQuestion) say(literalOf(value));
}

export function report(error: unknown): void {
  if (error instanceof CompileFailure) printDiagnostics(error.$$diagnostics);
  else warn(describeUncaught(error, { colour: wantsColour() }));
}
