/** `zuzuc/rollup` */
import type { Plugin, PluginContext } from "rollup";
import { createRollupPlugin } from "unplugin";
import { path, url } from "../project/node-modules.js";
import { browserDiagnostics } from "./host-modules.js";
import { checkOptions, type Options } from "./options.js";
import { parseId } from "./parts.js";
import { createPlugin, createProjects, RUNTIME_SPECIFIER } from "./plugin.js";
import type { Loaded } from "./project.js";
import { report, resolveEntry } from "./rollup-hooks.js";

export type { Options };
// What `require` gives to a CommonJS configuration.
export { zuzu as "module.exports" };

/** Lets Rollup import `.zzm` and `.zzs` files. */
export default function zuzu(options?: Options): Plugin {
  const projects = createProjects(process.cwd(), checkOptions(options));
  const loads = new Map<string, Loaded>();
  const shared = createPlugin({
    projects: () => projects,
    isForBrowser: () => false,
    announce(context, loaded, id) {
      loads.set(id, loaded);
      for (const input of loaded.inputs.keys()) context.addWatchFile(input);
      report(context as unknown as PluginContext, loaded.source, loaded.diagnostics);
    },
  });
  const rollup: Partial<Plugin> = {
    resolveId(specifier, importer, { isEntry }) {
      if (isEntry) return resolveEntry(this, specifier);
      const from = importer === undefined ? undefined : parseId(importer);
      if (!from) return null;
      // Rollup by itself knows neither packages nor queries.
      if (RUNTIME_SPECIFIER.test(specifier)) {
        return { id: url.fileURLToPath(import.meta.resolve(specifier)), moduleSideEffects: false };
      }
      return parseId(specifier)?.part === "body" ? path.resolve(path.dirname(from.file), specifier) : null;
    },
    // Deferred modules keep their order on a cycle.
    onLog: (_, { code, ids }) =>
      !(code === "CIRCULAR_DEPENDENCY" && ids?.every((id) => parseId(id)?.part === "body")),
    // Rollup has no setting for the platform, but this format is of no use elsewhere.
    renderStart({ format }) {
      if (format !== "iife") return;
      const bundled = [...this.getModuleIds()].flatMap((id) => loads.get(id) ?? []);
      for (const [source, module] of new Map(bundled.map((loaded) => [loaded.source, loaded.module]))) {
        report(this, source, browserDiagnostics(module));
      }
    },
  };
  return createRollupPlugin(() => ({ ...shared, rollup }))(undefined) as Plugin;
}
