/** Compiles the modules of a graph so that their outputs fit together. Nothing here touches a disk. */
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import * as pipeline from "../pipeline.js";
import type { CompiledModule, ModuleOptions, ParsedModule, SourceMap } from "../pipeline.js";
import { deferredModules } from "./deferral.js";
import { importedBy, importersIn, isCertain, type Module } from "./graph.js";
import { Interfaces } from "./interfaces.js";
import { namesSharedAtRunTime } from "./late-loading.js";
import type { Memo } from "./memo.js";
import { baseName, bodyStem, pathAsSpecifier, relativePath } from "./output-paths.js";
import { waitingModules } from "./waiting.js";

export type OutputOptions = Omit<ModuleOptions, "role" | "resolve" | "isDeferred" | "isWaiting" | "hasFile">;

export interface GraphOptions {
  readonly extension: ".js" | ".mjs";
  /** `path` is where the module's code will be, within the output folder. */
  optionsFor(module: Module, path: string): OutputOptions;
  /** Makes a module's TypeScript declarations, if they are wanted. */
  readonly declare?: (parsed: ParsedModule, options: ModuleOptions) => string;
  readonly memo?: Memo;
}

export interface Output {
  readonly module: Module;
  readonly path: string;
  readonly code: string;
  readonly map: SourceMap | null;
  /** Whether this only runs a deferred module's body, and exports its names. */
  readonly isFacade?: true;
  readonly declarations?: string;
}

export interface CompiledGraph {
  /** Null if a module that the program cannot do without does not compile. */
  readonly outputs: readonly Output[] | null;
  /** When there are outputs, these are only warnings. */
  readonly diagnostics: readonly Diagnostic[];
}

interface Attempt extends CompiledModule {
  readonly module: Module;
  readonly path: string;
  readonly options: ModuleOptions;
  readonly declarations?: string;
}

export function compileGraph(modules: readonly Module[], options: GraphOptions): CompiledGraph {
  const required = requiredModules(modules);
  const broken = new Map<Module, readonly Diagnostic[]>();
  for (const module of modules) {
    if (module.parsed.diagnostics.some(isError)) broken.set(module, module.parsed.diagnostics);
  }
  // Some errors show only when a module is compiled, and its importers must then be compiled again.
  for (;;) {
    const attempts = attemptAll(modules, broken, options);
    const failures = attempts.filter(({ code }) => code === null);
    for (const { module, diagnostics } of failures) broken.set(module, diagnostics);
    if ([...broken.keys()].some((module) => required.has(module))) {
      const found = new Map(attempts.map(({ module, diagnostics }) => [module, diagnostics]));
      // A warning may be only about a name that a broken module would have supplied.
      for (const module of withImporters(broken.keys(), modules)) found.delete(module);
      const diagnostics = modules.flatMap((module) => broken.get(module) ?? found.get(module) ?? []);
      return { outputs: null, diagnostics };
    }
    if (failures.length === 0) {
      return {
        outputs: attempts.flatMap((attempt) => outputsOf(attempt, options)),
        diagnostics: attempts.flatMap(({ diagnostics }) => diagnostics),
      };
    }
  }
}

/** The roots, and what they reach by imports that are certain to run. */
function requiredModules(modules: readonly Module[]): Set<Module> {
  const required = new Set(modules.filter((module) => module.root));
  for (const module of required) for (const imported of importedBy(module, isCertain)) required.add(imported);
  return required;
}

/** The modules, and all that import them, directly or not. */
function withImporters(start: Iterable<Module>, modules: readonly Module[]): Set<Module> {
  const reached = new Set(start);
  const importers = importersIn(modules);
  for (const module of reached) for (const importer of importers.get(module) ?? []) reached.add(importer);
  return reached;
}

function attemptAll(
  modules: readonly Module[],
  broken: ReadonlyMap<Module, readonly Diagnostic[]>,
  { extension, optionsFor, declare, memo }: GraphOptions,
): Attempt[] {
  const reasons = new Map([...broken].map(([module, diagnostics]) => [module, reasonFrom(diagnostics)]));
  const interfaces = new Interfaces(modules, reasons);
  const deferred = deferredModules(modules, (importer, site) => interfaces.isSatisfied(importer, site));
  const waiting = deferred.size > 0 ? waitingModules(modules) : deferred;
  const isWaiting = (module: Module): boolean => deferred.has(module) && waiting.has(module);
  const imported = new Set(modules.flatMap((module) => importedBy(module)));
  const sharedNames = namesSharedAtRunTime(modules);
  const pathOf = (module: Module): string =>
    (deferred.has(module) ? bodyStem(module.stem) : module.stem) + extension;

  function attempt(module: Module): Attempt {
    const path = pathOf(module);
    const isDeferred = deferred.has(module);
    const role = module.root?.role ?? "module";
    const options: ModuleOptions = {
      ...optionsFor(module, path),
      role: role === "entry" && imported.has(module) ? "script" : role,
      hasFile: module.root?.hasFile ?? true,
      isDeferred,
      isWaiting: isWaiting(module),
      registeredAs: [...(sharedNames.get(module) ?? [])],
      resolve: interfaces.resolver(module, (other) => ({
        specifier: pathAsSpecifier(relativePath(path, pathOf(other))),
        isDeferred: deferred.has(other),
        isWaiting: isWaiting(other),
      })),
    };
    const compiled = make("code", module, options, pipeline.compileModule);
    if (!declare || compiled.code === null) return { ...compiled, module, path, options };
    // A deferred module's declarations go with its facade.
    const resolve = interfaces.resolver(module, (other) => ({
      specifier: pathAsSpecifier(relativePath(path, other.stem + extension)),
      isDeferred: false,
    }));
    const declarations = make("declarations", module, { ...options, resolve }, declare);
    return { ...compiled, module, path, options, declarations };
  }

  function make<T>(
    product: string,
    module: Module,
    options: ModuleOptions,
    maker: (parsed: ParsedModule, options: ModuleOptions) => T,
  ): T {
    const run = (): T => maker(module.parsed, options);
    return memo ? memo.recall(module.parsed, product, inputsOf(module, options), run) : run();
  }

  return modules.filter((module) => !broken.has(module)).map(attempt);
}

/** All that decides a module's output besides its source: the options, and what their functions would answer. */
function inputsOf({ imports, foreignImports }: Module, options: ModuleOptions): unknown {
  return [
    options,
    imports.map(({ node }) => options.resolve(node.module.name)),
    foreignImports.map(({ module: { name } }) => [
      options.foreignSpecifier?.(name),
      options.foreignFailure?.(name),
    ]),
  ];
}

function reasonFrom(diagnostics: readonly Diagnostic[]): string {
  return diagnostics
    .filter(isError)
    .slice(0, 1)
    .map(({ file, place, message }) => `Cannot compile ${file}:${place.line}:${place.column}: ${message}`)
    .join("");
}

/** A deferred module also gets a facade under its plain name, which JavaScript can import or run. */
function outputsOf(
  { module, path, code, map, options, declarations }: Attempt,
  { extension }: GraphOptions,
): Output[] {
  if (code === null) return [];
  const body = { module, path, code, map };
  if (!options.isDeferred) return [{ ...body, declarations }];
  const shebang = /^#!.*\n/.exec(code)?.[0] ?? "";
  const facade = shebang + pipeline.compileFacade(pathAsSpecifier(baseName(path)), options);
  return [
    { module, path: module.stem + extension, code: facade, map: null, isFacade: true, declarations },
    body,
  ];
}
