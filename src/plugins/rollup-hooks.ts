/** What Rollup and Vite have in common. */
import type { PluginContext, ResolveIdResult, RollupLog } from "rollup";
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import { renderDiagnostic } from "../diagnostics/render.js";
import { isScript, queryFor } from "./parts.js";

type Logger = Pick<PluginContext, "error" | "warn">;

/** Only one error can be raised, so the others follow in its frame. */
export function report(logger: Logger, source: string, diagnostics: readonly Diagnostic[]): void {
  const [first, ...others] = diagnostics.filter(isError);
  for (const warning of diagnostics) if (!isError(warning)) logger.warn(logOf(warning, source));
  if (!first) return;
  const log = logOf(first, source);
  logger.error({
    ...log,
    frame: [log.frame, ...others.map((other) => renderDiagnostic(other))].join("\n\n"),
  });
}

function logOf(diagnostic: Diagnostic, source: string): RollupLog {
  const { name, message, place } = diagnostic;
  return {
    message,
    pluginCode: name,
    id: source,
    loc: { file: source, line: place.line, column: place.column - 1 },
    // The bundler prints the heading in its own way.
    frame: renderDiagnostic(diagnostic).split("\n").slice(3).join("\n"),
  };
}

/** Has a script that is an entry point run as the program. */
export async function resolveEntry(
  context: Pick<PluginContext, "resolve">,
  specifier: string,
): Promise<ResolveIdResult> {
  const resolved = isScript(specifier)
    ? await context.resolve(specifier, undefined, { isEntry: true })
    : null;
  return resolved && isScript(resolved.id) ? { ...resolved, id: resolved.id + queryFor("main") } : resolved;
}
