/** The part of `zuzu` that needs the compiler. The build keeps it out of the file that a warm start loads. */
import { deniesJavaScript, importRefusal } from "../../runtime/core.js";
import { store, storeUntilExit } from "../project/cache.js";
import { compileGraph } from "../project/compile-graph.js";
import { DiskHost } from "../project/disk-host.js";
import { isWithin } from "../project/files.js";
import { findForeign } from "../project/foreign-search.js";
import { loadGraph } from "../project/graph.js";
import { path, url } from "../project/node-modules.js";
import { filesOf } from "../project/output-paths.js";
import { UNBUFFERED_MARK } from "./output-buffer.js";
import { printDiagnostics } from "./print-diagnostics.js";
import { ENTRY_STEM, type Program } from "./program.js";
import { warningFiles } from "./warnings/keep.js";

export { standardModuleNames } from "../analysis/standard-modules.js";

export const loadRepl = (): Promise<typeof import("./repl/repl.js")> => import("./repl/repl.js");

/** The language reports a missing module when its import is reached, and a program may count on that. */
const UNSHOWN_WARNING = "module-missing";

export interface CompiledProgram {
  /** Gives the folder that holds the outputs, or undefined if the cache cannot be written. */
  store(cache: string, key: string): string | undefined;
  storeUntilExit(): string;
}

/** If the program does not compile, prints why and gives undefined. */
export function compileProgram(program: Program): CompiledProgram | undefined {
  const { script, preloaded, lang, denials, searchPath, workingFolder, runtimeUrl } = program;
  const describe = (file: string): string =>
    isWithin(workingFolder, file) ? path.relative(workingFolder, file) || "." : file;
  const host = new DiskHost(searchPath, describe, (name) => importRefusal(name, denials));
  const root = { file: script, role: "entry", stem: ENTRY_STEM, preloaded, hasFile: script.hasFile } as const;
  let importsJavaScript = false;
  const { outputs, diagnostics } = compileGraph(loadGraph([root], host), {
    extension: ".mjs",
    optionsFor: ({ file }) => ({
      lang,
      prefersSpeed: true,
      deniesJavaScript: deniesJavaScript(denials),
      runtimeSpecifier: `${runtimeUrl}core.js`,
      standardSpecifier: (name) => `${runtimeUrl}std/${name}.js`,
      foreignSpecifier(specifier) {
        importsJavaScript = true;
        return findForeign(specifier, file.folder, host).url ?? specifier;
      },
      foreignFailure: (specifier) => findForeign(specifier, file.folder, host).failure,
      mapSource: url.pathToFileURL(file.id).href,
    }),
  });
  if (!outputs) {
    printDiagnostics(
      diagnostics.filter(({ name, severity }) => severity === "error" || name !== UNSHOWN_WARNING),
    );
    return undefined;
  }
  const files = [...outputs.flatMap(filesOf), ...warningFiles(diagnostics, script.name)];
  if (importsJavaScript) files.push({ path: UNBUFFERED_MARK, text: "" });
  return {
    store: (cache, key) => store(cache, key, host.seen, files),
    storeUntilExit: () => storeUntilExit(files),
  };
}
