/** The passes in their order, for one module. Whoever calls this finds the modules and decides when they run. */
import type { ModuleInterface, ResolveModule } from "./analysis/module-interface.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import type { Program } from "./syntax/ast.js";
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
  /** Puts the body in an exported run-once function, `$load`, which importers call. */
  readonly isDeferred?: boolean;
  /** Whether a missing module or name is an error, and not a warning and an exception when it is reached. */
  readonly hasStrictImports?: boolean;
  /** False for `-e` and standard input, where `__file__` is null. */
  readonly hasFile?: boolean;
  readonly lang?: "0.7";
  readonly optimise?: boolean;
  /** What the output imports for the runtime. The default is `zuzuc/runtime`. */
  readonly runtimeSpecifier?: string;
  /** What the output imports for a file of runtime/std. The default is `zuzuc/std/FILE`. */
  readonly standardSpecifier?: (file: string) => string;
  /** What the output imports for a quoted specifier. The default is the specifier itself. */
  readonly foreignSpecifier?: (specifier: string) => string;
  /** The map's one entry in `sources`. Without this there is no map. */
  readonly mapSource?: string;
}

export interface SourceMap {
  readonly version: number;
  readonly sources: string[];
  readonly sourcesContent: string[];
  readonly names: string[];
  readonly mappings: string;
  /** The name by which the program knows its source file. */
  readonly x_zuzu_file: string;
}

export interface CompiledModule {
  /** Null if there is an error among the diagnostics. It has no `sourceMappingURL` comment. */
  readonly code: string | null;
  readonly map: SourceMap | null;
  /** Those of the parse too. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Each of `preloaded` is imported with `*` before the first line, as `-M` asks. */
export declare function parseModule(source: SourceFile, preloaded?: readonly string[]): ParsedModule;

/** Reads only the module's top level. `resolve` is asked about its top-level imports. */
export declare function interfaceOf(parsed: ParsedModule, resolve: ResolveModule): ModuleInterface;

export declare function compileModule(parsed: ParsedModule, options: ModuleOptions): CompiledModule;

/** A module that runs the deferred module at `specifier` and exports its names, for JavaScript to import. */
export declare function compileFacade(specifier: string): string;
