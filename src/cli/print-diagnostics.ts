import { isatty } from "node:tty";
import { warn } from "../../runtime/core.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { renderDiagnostic } from "../diagnostics/render.js";

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const colour = isatty(2) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  warn(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { colour })).join("\n\n"));
}
