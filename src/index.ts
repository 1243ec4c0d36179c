/** The compiler as a library. It touches no disk and needs nothing of Node, so it also runs in a browser. */
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import type { SourceMap } from "./emit/source-map.js";
import { compileGraph } from "./project/compile-graph.js";
import { loadGraph, parseFile, roleOf } from "./project/graph.js";
import { baseName } from "./project/output-paths.js";
import { type Host, LibraryHost } from "./project/library-host.js";
import { SOURCE_EXTENSION } from "./project/search.js";
import type { Program } from "./syntax/ast.js";

export type { Diagnostic, Host, Program, SourceMap };

export interface ParseOptions {
  /**
   * What messages and the source map call the source. A name that ends in `.zzm` makes it a module; any other
   * makes it a script, which runs `__main__` when it is the entry point. The default is `script.zzs`.
   */
  readonly filename?: string;
}

export interface CompileOptions extends ParseOptions {
  /** Reads the modules that the source imports. Without it, only standard modules can be imported. */
  readonly host?: Host;
  /** Keeps the behaviour of ZuzuScript 0.7 where the language has changed. */
  readonly lang?: "0.7";
  /** Whether to make source maps. The default is true. */
  readonly sourceMap?: boolean;
}

export interface CompileResult {
  /** An ES module, or null if there is an error among the diagnostics. */
  readonly code: string | null;
  readonly map: SourceMap | null;
  /** The errors and warnings of the source and of the modules that it imports. */
  readonly diagnostics: readonly Diagnostic[];
  /** The compiled modules that `code` imports, directly or not. Each `path` is relative to `code`'s folder. */
  readonly modules: readonly {
    readonly path: string;
    readonly code: string;
    readonly map: SourceMap | null;
  }[];
}

export interface ParseResult {
  /** Where there are errors, this holds what could be read around them. */
  readonly program: Program;
  readonly diagnostics: readonly Diagnostic[];
}

const DEFAULT_FILENAME = "script.zzs";

/**
 * Compiles ZuzuScript, given as text or as a file's bytes, to JavaScript. A mistake in the source gives
 * diagnostics, and never throws.
 *
 * @example
 * const { code, map, diagnostics } = compile('say "Hello";', { filename: "hello.zzs" });
 */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  const { filename = DEFAULT_FILENAME, lang, sourceMap = true } = options;
  checkSource(source);
  if (lang !== undefined && lang !== "0.7") throw new TypeError('The option `lang` can only be "0.7"');
  const host = new LibraryHost(options.host, filename, source);
  const stem = baseName(host.root.id).replace(SOURCE_EXTENSION, "");
  const graph = loadGraph([{ file: host.root, role: roleOf(filename), stem }], host);
  const { outputs, diagnostics } = compileGraph(graph, {
    extension: ".js",
    optionsFor: ({ file }) => ({
      lang,
      hasStrictImports: true,
      mapSource: sourceMap ? file.name : undefined,
    }),
  });
  const [first, ...modules] = (outputs ?? []).map(({ path, code, map }) => ({ path, code, map }));
  return { code: first?.code ?? null, map: first?.map ?? null, diagnostics, modules };
}

/** Parses ZuzuScript into a syntax tree of plain data. Each node has the UTF-16 offsets `start` and `end`. */
export function parse(source: string | Uint8Array, options: ParseOptions = {}): ParseResult {
  checkSource(source);
  const { program, diagnostics } = parseFile({ name: options.filename ?? DEFAULT_FILENAME, content: source });
  return { program, diagnostics };
}

function checkSource(source: unknown): void {
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    throw new TypeError("The source must be a string or a Uint8Array");
  }
}
