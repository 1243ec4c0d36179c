/** The writing side of show.ts, which only a cold start loads. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { renderDiagnostic } from "../../diagnostics/render.js";
import { path } from "../../project/node-modules.js";
import type { OutputFile } from "../../project/output-paths.js";
import { type KeptAdvice, type KeptWarnings, WARNINGS_FILE } from "./show.js";

const SILENT_SLIPS = new Set(["comparison-unused", "path-function-unknown"]);

/** For each warning that has more to say than its failure does, a part of that failure's message. */
const SYMPTOMS: Readonly<Record<string, (culprit: string) => string>> = {
  "module-missing": (name) => `module '${name}'`,
  "import-missing": (name) => `export '${name}'`,
  "name-undeclared": (name) => `'${name}' is not declared`,
  "text-added": () => "Cannot coerce the String",
  "text-compared": () => "Cannot coerce the String",
  "operand-not-number": () => "to a Number",
  "collection-joined": () => "to a String",
};

export function warningFiles(warnings: readonly Diagnostic[], scriptName: string): OutputFile[] {
  // A module outside the working folder has an absolute name, and is seldom this user's to mend.
  const isOwn = ({ file }: Diagnostic): boolean => file === scriptName || !path.isAbsolute(file);
  const kept: KeptWarnings = {
    beforeRun: warnings
      .filter((warning) => SILENT_SLIPS.has(warning.name) && isOwn(warning))
      .map((warning) => ({
        plain: renderDiagnostic(warning),
        coloured: renderDiagnostic(warning, { colour: true }),
      })),
    atDeath: warnings.flatMap(adviceOf),
  };
  const isEmpty = kept.beforeRun.length + kept.atDeath.length === 0;
  return isEmpty ? [] : [{ path: WARNINGS_FILE, text: JSON.stringify(kept) }];
}

function adviceOf({ name, file, place, notes, help }: Diagnostic): KeptAdvice[] {
  const symptom = SYMPTOMS[name]?.(place.lineText.slice(place.column - 1, place.endColumn - 1));
  return symptom ? [{ file, line: place.line, symptom, notes, help }] : [];
}
