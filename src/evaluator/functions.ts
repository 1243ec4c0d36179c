/** An ES module cannot be loaded without waiting, so code that is compiled at run time becomes a function. */
import {
  deniesJavaScript,
  Exception,
  type Namespace,
  registerSourceMap,
  settings,
  writeSlot,
} from "../../runtime/core.js";
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import { FUNCTION_PARAMETERS } from "../lowering/namespaces.js";
import { compileModule, type ModuleOptions, type ParsedModule } from "../pipeline.js";
import { FOREIGN_PREFIX, type Linker, RUNTIME, STANDARD_PREFIX } from "./linker.js";

/** `link` gives what a specifier stands for. `expose` is handed the top-level names before any statement runs. */
export type Runnable = (link: (specifier: string) => object, expose: (names: Namespace) => void) => unknown;

type Options = Partial<Pick<ModuleOptions, "role" | "format" | "surroundings" | "mapSource" | "lang">>;

/** Code that does not compile, as a program sees it. */
export class CompileFailure extends Exception {
  readonly $$diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const { name = "", message = "", file, place } = diagnostics.find(isError) ?? {};
    const sentence = message.charAt(0).toUpperCase() + message.slice(1);
    super({ message: `${sentence} at ${file}:${place?.line}:${place?.column}`, file, line: place?.line });
    writeSlot(this, "code", `E_COMPILE_${name.toUpperCase().replaceAll("-", "_")}`);
    this.$$diagnostics = diagnostics;
  }
}

let mappedCount = 0;

export function compileFunction(parsed: ParsedModule, linker: Linker, options: Options): Runnable {
  const { code, map, diagnostics } = compileModule(parsed, {
    role: "entry",
    format: "function",
    hasFile: options.surroundings === undefined,
    resolve: linker.resolve,
    deniesJavaScript: deniesJavaScript(settings),
    runtimeSpecifier: RUNTIME,
    standardSpecifier: (file) => STANDARD_PREFIX + file,
    foreignSpecifier: (specifier) => FOREIGN_PREFIX + specifier,
    ...options,
  });
  if (code === null) throw new CompileFailure(diagnostics);
  const url = `file:///zuzuc-evaluated/${map ? ++mappedCount : 0}.js`;
  // The function's first line comes before those of the map.
  if (map) registerSourceMap(url, { file: "", sourceRoot: "", ...map, mappings: `;${map.mappings}` });
  const keyword = options.format === "asyncFunction" ? "async function" : "function";
  const head = `"use strict"; (${keyword} (${FUNCTION_PARAMETERS.join(", ")}) {`;
  return globalThis.eval(`${head}\n${code}})\n//# sourceURL=${url}`) as Runnable;
}
