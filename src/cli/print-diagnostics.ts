import { wantsColour, warn } from "../../runtime/core.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { renderDiagnostic } from "../diagnostics/render.js";

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const colour = wantsColour();
  warn(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { colour })).join("\n\n"));
}
