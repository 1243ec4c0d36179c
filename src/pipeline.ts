/** The passes in their order, for one module. Whoever calls this finds the modules and decides when they run. */
import { isStackOverflow } from "../runtime/errors/stack-overflow.js";
import { bindNames, describeModule } from "./analysis/analyse.js";
import { inferTypes } from "./analysis/inference.js";
import type { ModuleInterface, ResolveModule } from "./analysis/module-interface.js";
import { starImport } from "./analysis/resolve-imports.js";
import { findWarnings } from "./analysis/warnings.js";
import { type Diagnostic, isError, locate, type Problem } from "./diagnostics/diagnostic.js";
import { nestingTooDeep } from "./diagnostics/syntax-messages.js";
import { print } from "./emit/generate.js";
import type { SourceMap } from "./emit/source-map.js";
import { Context, type LoweringOptions } from "./lowering/context.js";
import { lowerFacade } from "./lowering/facade.js";
import { lowerModule } from "./lowering/module.js";
import type { Program } from "./syntax/ast.js";
import { deepestNode } from "./syntax/children.js";
import { parseProgram } from "./syntax/parse.js";
import type { SourceFile } from "./syntax/source.js";

export interface ParsedModule {
  readonly source: SourceFile;
  readonly program: Program;
  readonly diagnostics: readonly Diagnostic[];
}

export interface ModuleOptions {
  /**
   * A `module` only exports. A `script` also runs `__main__` if it is the entry point. An `entry` is a script
   * that nothing imports, so it exports nothing and more can be inferred about it.
   */
  readonly role: "module" | "script" | "entry";
  readonly resolve: ResolveModule;
  /** Whether Node may start it, and not only `zuzu`. The default is true for a `script`. */
  readonly isStandalone?: boolean;
  /** Puts the body in an exported run-once function, `$load`, which importers call. */
  readonly isDeferred?: boolean;
  /** Makes a deferred body a task, so that a top-level `await` suspends it and need not block. */
  readonly isWaiting?: boolean;
  /** Whether a missing module or name is an error, and not a warning and an exception when it is reached. */
  readonly hasStrictImports?: boolean;
  /** The default is an ES module. The other two are the bodies of functions, for code compiled at run time. */
  readonly format?: LoweringOptions["format"];
  /** For evaluated code: the names that are in scope where it runs. */
  readonly surroundings?: ModuleInterface;
  /** The names by which code that is compiled at run time can find this module. */
  readonly registeredAs?: readonly string[];
  /** Whether quoted imports fail. */
  readonly deniesJavaScript?: boolean;
  /** What a quoted import throws, if its module is known to be missing. */
  readonly foreignFailure?: (specifier: string) => string | undefined;
  /** False for `-e` and standard input, where `__file__` is null. */
  readonly hasFile?: boolean;
  readonly lang?: "0.7";
  readonly optimise?: boolean;
  /** Makes the output quicker and harder to read: see constant-bindings.ts and inline-helpers.ts in lowering/. */
  readonly prefersSpeed?: boolean;
  /** What the output imports for the runtime. The default is `zuzuc/runtime`. */
  readonly runtimeSpecifier?: string;
  /** What the output imports for a file of runtime/std. The default is `zuzuc/std/FILE`. */
  readonly standardSpecifier?: (file: string) => string;
  /** What the output imports for a quoted specifier. The default is the specifier itself. */
  readonly foreignSpecifier?: (specifier: string) => string;
  /** The map's one entry in `sources`. Without this there is no map. */
  readonly mapSource?: string;
}

export type { SourceMap };

export interface CompiledModule {
  /** Null if there is an error among the diagnostics. It has no `sourceMappingURL` comment. */
  readonly code: string | null;
  readonly map: SourceMap | null;
  /** Those of the parse too. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Each of `preloaded` is imported with `*` before the first line, as `-M` asks. */
export function parseModule(source: SourceFile, preloaded: readonly string[] = []): ParsedModule {
  const { program, problems } = parseProgram(source);
  const body = [...preloaded.map(starImport), ...program.body];
  return {
    source,
    program: { ...program, body },
    diagnostics: problems.map((problem) => locate(problem, source)),
  };
}

/** Reads only the module's top level. `resolve` is asked about its top-level imports. */
export function interfaceOf({ program }: ParsedModule, resolve: ResolveModule): ModuleInterface {
  return describeModule(program, resolve);
}

export function compileModule(parsed: ParsedModule, options: ModuleOptions): CompiledModule {
  try {
    return runPasses(parsed, options);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    const refusal = locate(nestingTooDeep(deepestNode(parsed.program)), parsed.source);
    return { code: null, map: null, diagnostics: [refusal] };
  }
}

function runPasses(
  { source, program, diagnostics: parsed }: ParsedModule,
  options: ModuleOptions,
): CompiledModule {
  const diagnostics = [...parsed];
  const passes = (problems: readonly Problem[]): boolean => {
    for (const problem of problems) diagnostics.push(locate(problem, source));
    return !diagnostics.some(isError);
  };
  const failed = { code: null, map: null, diagnostics };
  // After a syntax error the tree has holes, and names would be reported missing that are not.
  if (!passes([])) return failed;

  const { bindings, problems } = bindNames(program, { ...options, hasExports: options.role !== "entry" });
  if (!passes(problems)) return failed;
  const settings = loweringOptions(options);
  const types = inferTypes(bindings, settings.isOptimised);
  passes(findWarnings(program, types));
  const context = new Context(source, types, settings);
  const lowered = lowerModule(program, context);
  if (!passes(context.problems)) return failed;
  return {
    ...print(lowered, options.mapSource === undefined ? undefined : { source, name: options.mapSource }),
    diagnostics,
  };
}

function loweringOptions(options: ModuleOptions): LoweringOptions {
  return {
    role: options.role,
    format: options.format ?? "module",
    registeredAs: options.registeredAs ?? [],
    isDeferred: options.isDeferred ?? false,
    isStandalone: options.isStandalone ?? options.role === "script",
    isWaiting: options.isWaiting ?? false,
    isOptimised: options.optimise ?? true,
    prefersSpeed: options.prefersSpeed ?? false,
    hasFile: options.hasFile ?? true,
    lang: options.lang,
    runtimeSpecifier: options.runtimeSpecifier ?? "zuzuc/runtime",
    standardSpecifier: options.standardSpecifier ?? ((file) => `zuzuc/std/${file}`),
    foreignSpecifier: options.foreignSpecifier ?? ((specifier) => specifier),
  };
}

/** A module that runs the deferred module at `specifier` and exports its names, for JavaScript to import. */
export function compileFacade(specifier: string, options: ModuleOptions): string {
  return print(lowerFacade(specifier, loweringOptions(options))).code;
}
