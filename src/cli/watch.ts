/** `zuzuc --watch` */
import { warn } from "../../runtime/core.js";
import { Memo } from "../project/memo.js";
import { Trail, untilStale } from "../project/watcher.js";
import { type Inputs, shown } from "./inputs.js";
import { CommandError, UsageError } from "./options.js";

/** The files that a job wrote or removed, or null if it reported errors. */
export type Outcome = readonly string[] | null;

export type Job = (inputs: Inputs, memo?: Memo) => Outcome | Promise<Outcome>;

/** No more changed files than this are named. */
const MOST_NAMED = 5;

/** Does the job again after each change, until the process is stopped. */
export async function watch(read: (trail: Trail) => Inputs, job: Job): Promise<never> {
  const memo = new Memo();
  for (let isFirst = true; ; isFirst = false) {
    const trail = new Trail();
    let outcome: Outcome = null;
    try {
      outcome = await job(read(trail), memo);
    } catch (error) {
      if (!(error instanceof CommandError) || (isFirst && error instanceof UsageError)) throw error;
      warn(`zuzuc: ${error.message}`);
    }
    warn(`zuzuc: ${summary(outcome)}; watching for changes`);
    await untilStale(trail);
  }
}

function summary(outcome: Outcome): string {
  if (!outcome) return "failed";
  if (outcome.length === 0) return "no errors";
  return `updated ${outcome.length > MOST_NAMED ? `${outcome.length} files` : outcome.map(shown).join(", ")}`;
}
