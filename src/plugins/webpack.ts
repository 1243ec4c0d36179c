/** `zuzuc/webpack` */
import { createWebpackPlugin } from "unplugin";
import type { Compiler, LoaderContext, WebpackPluginInstance } from "webpack";
import { isError } from "../diagnostics/diagnostic.js";
import { renderDiagnostic } from "../diagnostics/render.js";
import { SOURCE_EXTENSION } from "../project/search.js";
import { checkOptions, type Options } from "./options.js";
import { isScript, parseId, queryFor } from "./parts.js";
import { createPlugin, createProjects, type LoadContext, NAME, RUNTIME_SPECIFIER } from "./plugin.js";
import type { Loaded } from "./project.js";

export type { Options };
// What `require` gives to a CommonJS configuration.
export { zuzu as "module.exports" };

/** Lets webpack import `.zzm` and `.zzs` files. */
export default function zuzu(options?: Options): WebpackPluginInstance {
  const checked = checkOptions(options);
  return createWebpackPlugin((_, meta) => {
    const root = meta.framework === "webpack" ? meta.webpack.compiler.context : process.cwd();
    const projects = createProjects(root, checked);
    const shared = createPlugin({
      projects: () => projects,
      isForBrowser: (context) => loaderOf(context).target === "web",
      announce: (context, loaded) => announce(loaderOf(context), loaded),
    });
    return { ...shared, webpack: resolveSources };
  })(undefined);
}

function resolveSources(compiler: Compiler): void {
  compiler.options.module.rules.push({ test: SOURCE_EXTENSION, sideEffects: true });
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.beforeResolve.tap(NAME, (data) => {
      const { issuer } = data.contextInfo;
      if (!issuer && isScript(data.request)) data.request += queryFor("main");
      // A module on the search path may be far from any node_modules.
      if (issuer && parseId(issuer) && RUNTIME_SPECIFIER.test(data.request))
        data.context = import.meta.dirname;
    });
  });
}

function loaderOf(context: LoadContext): LoaderContext<unknown> {
  const native = context.getNativeBuildContext?.();
  if (native?.framework === "webpack" && native.loaderContext) return native.loaderContext;
  throw new Error("zuzuc/webpack was called outside webpack's loaders");
}

function announce(loader: LoaderContext<unknown>, loaded: Loaded): void {
  for (const [input, exists] of loaded.inputs) {
    if (exists) loader.addDependency(input);
    else loader.addMissingDependency(input);
  }
  // `emitError` would give the message no place, and name unplugin's loader as its cause.
  const { _module: module, _compiler: compiler } = loader;
  if (!module || !compiler) return;
  for (const diagnostic of loaded.diagnostics) {
    const { line, column, endLine, endColumn } = diagnostic.place;
    const problem = new compiler.webpack.WebpackError(renderDiagnostic(diagnostic));
    problem.loc = { start: { line, column: column - 1 }, end: { line: endLine, column: endColumn - 1 } };
    problem.hideStack = true;
    if (isError(diagnostic)) module.addError(problem);
    else module.addWarning(problem);
  }
}
