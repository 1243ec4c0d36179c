/**
 * What `zuzu` does with warnings. Code that silently does nothing is reported before each run, as nothing else
 * would tell. Code that is certain to throw may never be reached, so its advice waits until the program dies of it.
 * Both are kept beside the compiled code, so that a warm start behaves as a cold one does.
 */
import { type Advice, type ReportOptions, wantsColour, warn } from "../../../runtime/core.js";
import { fs, path } from "../../project/node-modules.js";

export const WARNINGS_FILE = "warnings.json";

export interface KeptWarnings {
  readonly beforeRun: readonly { readonly plain: string; readonly coloured: string }[];
  readonly atDeath: readonly KeptAdvice[];
}

export interface KeptAdvice extends Advice {
  readonly file: string;
  readonly line: number;
  /** What the message of the failure that it foresees is sure to contain. */
  readonly symptom: string;
}

/** Shows the warnings that come before the run, and gives the way to find the others. */
export function showWarnings(folder: string): ReportOptions["adviceFor"] {
  const file = path.join(folder, WARNINGS_FILE);
  if (!fs.existsSync(file)) return undefined;
  const { beforeRun, atDeath } = JSON.parse(fs.readFileSync(file, "utf8")) as KeptWarnings;
  for (const { plain, coloured } of beforeRun) warn(`${wantsColour() ? coloured : plain}\n`);
  return (message, place) =>
    atDeath.find(
      ({ file, line, symptom }) => file === place.file && line === place.line && message.includes(symptom),
    );
}
