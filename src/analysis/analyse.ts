import type { Problem } from "../diagnostics/diagnostic.js";
import type * as ast from "../syntax/ast.js";
import type { Bindings } from "./bindings.js";
import type { Export, ModuleInterface, ResolveModule } from "./module-interface.js";
import { checkTargets } from "./resolve-expressions.js";
import { importSurroundings, isUncertain } from "./resolve-imports.js";
import { resolveStatements } from "./resolve-statements.js";
import { Resolver, type ResolverOptions } from "./resolver.js";
import { signatureOf, type ZuzuSymbol } from "./symbols.js";

export interface AnalysisOptions extends ResolverOptions {
  /** Whether other modules can reach the top-level names. */
  readonly hasExports: boolean;
}

/** Binds every name, and reports what the language refuses before a program runs. */
export function bindNames(
  program: ast.Program,
  options: AnalysisOptions,
): { bindings: Bindings; problems: Problem[] } {
  const resolver = new Resolver(options);
  if (options.surroundings) importSurroundings(options.surroundings, resolver);
  resolveStatements(program.body, resolver);
  if (options.surroundings) resolver.bindings.usage.noteValueOf(program);
  resolver.finish();
  checkTargets(resolver);
  const { bindings, problems } = resolver;
  for (const symbol of bindings.topLevel.symbols.values()) {
    if (options.hasExports || symbol.name === "__main__") symbol.isExposed = true;
  }
  return { bindings, problems: problems.sort((first, second) => first.span.start - second.span.start) };
}

export function describeModule(program: ast.Program, resolve: ResolveModule): ModuleInterface {
  const resolver = new Resolver({ resolve, isTopLevelOnly: true });
  resolveStatements(program.body, resolver);
  return { exports: [...resolver.bindings.topLevel.symbols.values()].map(exportOf) };
}

export function exportOf({ name, kind, routine, shape, imported }: ZuzuSymbol): Export {
  if (imported) {
    return imported.export && !isUncertain(imported.statement)
      ? { ...imported.export, name }
      : { name, kind: "constant" };
  }
  if (kind === "function")
    return { name, kind, ...(routine?.node && { signature: signatureOf(routine.node) }) };
  if (kind === "class" || kind === "trait") return { name, kind, ...(shape && { shape }) };
  return { name, kind: kind === "variable" ? "variable" : "constant" };
}
