/** `zuzuc/esbuild` */
import type { Location, PartialMessage, Plugin, PluginBuild } from "esbuild";
import { createEsbuildPlugin } from "unplugin";
import { type Diagnostic, isError, type Place } from "../diagnostics/diagnostic.js";
import { checkOptions, type Options } from "./options.js";
import { isScript, parseId, queryFor, SOURCE_ID } from "./parts.js";
import { createPlugin, createProjects, NAME, RUNTIME_SPECIFIER } from "./plugin.js";

export type { Options };
// What `require` gives to a CommonJS configuration.
export { zuzu as "module.exports" };

/** Lets esbuild import `.zzm` and `.zzs` files. */
export default function zuzu(options?: Options): Plugin {
  const checked = checkOptions(options);
  return {
    name: NAME,
    // One plugin may serve several builds, each with a folder of its own.
    setup(build) {
      const { absWorkingDir = process.cwd(), platform = "browser" } = build.initialOptions;
      const projects = createProjects(absWorkingDir, checked);
      const diagnostics = new Map<string, readonly Diagnostic[]>();
      const shared = createPlugin({
        projects: () => projects,
        isForBrowser: () => platform === "browser",
        announce(context, loaded, id) {
          for (const input of loaded.inputs.keys()) context.addWatchFile(input);
          diagnostics.set(id, loaded.diagnostics);
        },
      });
      resolveSources(build);
      const esbuild = { onLoadFilter: SOURCE_ID, loader: "js" } as const;
      return createEsbuildPlugin(() => ({ ...shared, esbuild }))(undefined).setup(
        withMessages(build, diagnostics),
      );
    },
  };
}

/** Marks a request of our own, which comes back through the same hooks. */
const NESTED = Symbol("nested");

function resolveSources(build: PluginBuild): void {
  build.onResolve({ filter: SOURCE_ID }, async ({ path, pluginData, ...request }) => {
    if (pluginData === NESTED) return undefined;
    const resolved = await build.resolve(path, { ...request, pluginData: NESTED });
    if (resolved.errors.length > 0) return undefined;
    const isProgram = request.kind === "entry-point" && isScript(resolved.path);
    return { ...resolved, sideEffects: true, ...(isProgram && { suffix: queryFor("main") }) };
  });
  // A module on the search path may be far from any node_modules.
  build.onResolve({ filter: RUNTIME_SPECIFIER }, ({ path, importer, kind }) =>
    parseId(importer) ? build.resolve(path, { kind, resolveDir: import.meta.dirname }) : undefined,
  );
}

/** unplugin's messages have no room for the source line or for notes, so ours are added to what it loads. */
function withMessages(build: PluginBuild, byId: ReadonlyMap<string, readonly Diagnostic[]>): PluginBuild {
  const onLoad: PluginBuild["onLoad"] = (filter, load) =>
    build.onLoad(filter, async (request) => {
      const result = await load(request);
      const diagnostics = byId.get(request.path + request.suffix) ?? [];
      const errors = diagnostics.filter(isError).map(messageOf);
      const warnings = diagnostics.filter((diagnostic) => !isError(diagnostic)).map(messageOf);
      return result && { ...result, errors, warnings };
    });
  return { ...build, onLoad };
}

function messageOf({ name, message, file, place, related, notes = [], help }: Diagnostic): PartialMessage {
  return {
    id: name,
    text: message,
    location: locationOf(file, place),
    notes: [
      ...(related ? [{ text: related.label, location: locationOf(file, related.place) }] : []),
      ...[...notes, ...(help === undefined ? [] : [help])].map((text) => ({ text })),
    ],
  };
}

/** esbuild counts in bytes of UTF-8, from 0. */
function locationOf(file: string, { line, column, start, end, lineText }: Place): Partial<Location> {
  const marked = lineText.slice(column - 1, column - 1 + end - start);
  const before = lineText.slice(0, column - 1);
  return { file, line, column: Buffer.byteLength(before), length: Buffer.byteLength(marked), lineText };
}
