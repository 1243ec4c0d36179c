/** `zuzuc --bundle`: a program, the runtime and the libraries in one file. */
import type { BuildFailure, Message } from "esbuild";
import { browserDiagnostics, browserRefusal } from "../plugins/host-modules.js";
import { compileGraph, type Output } from "../project/compile-graph.js";
import { portablePath, realPathOf } from "../project/files.js";
import { fileOfSpecifier } from "../project/foreign-modules.js";
import { loadGraph, type Module, type Root } from "../project/graph.js";
import { loadsByName } from "../project/late-loading.js";
import type { Memo } from "../project/memo.js";
import { path } from "../project/node-modules.js";
import { baseName, filesOf, pathAsUrl } from "../project/output-paths.js";
import { compiledModules, ENTRY, ownPackage, portableRequire, withCompiler } from "./bundle-plugins.js";
import type { Inputs } from "./inputs.js";
import { CommandError, UsageError } from "./options.js";
import type { Build, Destination } from "./output-folder.js";
import type { CompileSettings } from "./zuzuc-options.js";

/** The machine code behind std/db, which cannot go in a JavaScript file. */
const NATIVE_LIBRARY = "@photostructure/sqlite";

/** Nothing is written yet. */
export async function bundle(
  { roots, host, isOneFile }: Inputs,
  { folder, stem, extension }: Destination,
  { lang, hasSourceMaps, minifies }: CompileSettings,
  memo?: Memo,
): Promise<Build> {
  if (!isOneFile) throw new UsageError("--bundle takes one file, and follows its imports");
  // Nothing outside can import a bundled script, so more is known about it, and its unused names can go.
  const asEntry = (root: Root): Root => (root.role === "script" ? { ...root, role: "entry" } : root);
  const modules = loadGraph(roots.map(asEntry), host, memo?.parse);
  const sources = new Set(modules.map(({ file }) => file.id));
  const { outputs, diagnostics } = compileGraph(modules, {
    extension: ".js",
    memo,
    optionsFor: ({ file, root }) => ({
      lang,
      isStandalone: root?.role === "entry",
      hasStrictImports: true,
      mapSource: hasSourceMaps ? pathAsUrl(path.basename(file.id)) : undefined,
    }),
  });
  const [main] = outputs ?? [];
  if (!outputs || !main) return { files: null, diagnostics, sources };

  const outfile = path.join(folder, (stem ?? baseName(main.module.stem)) + extension);
  const { build } = await import("esbuild");
  const result = await build({
    entryPoints: [ENTRY],
    outfile,
    bundle: true,
    format: "esm",
    // Some libraries of the standard modules have a build for Node alone. The other runs anywhere.
    platform: modules.some(needsNode) ? "node" : "browser",
    external: [NATIVE_LIBRARY],
    target: "es2023",
    charset: "utf8",
    minify: minifies,
    sourcemap: hasSourceMaps && "external",
    write: false,
    metafile: true,
    logLevel: "silent",
    plugins: [
      compiledModules(main, outputs, (file) => {
        host.look(file);
        sources.add(realPathOf(file));
      }),
      ...(modules.some(loadsByName) ? [withCompiler] : []),
      portableRequire,
      ownPackage,
    ],
  }).catch((failure: Partial<BuildFailure>) => {
    if (!failure.errors) throw failure;
    throw new CommandError(failure.errors.map((error) => describeError(error, outputs)).join("\nzuzuc: "));
  });

  const textOf = (file: string): string | undefined =>
    result.outputFiles.find((made) => made.path === file)?.text;
  const mapText = textOf(`${outfile}.map`);
  const map = mapText === undefined ? null : withZuzuNames(mapText, folder, modules);
  const files = filesOf({ path: portablePath(folder, outfile), code: textOf(outfile) ?? "", map });
  const isNative = Object.values(result.metafile.outputs).some(({ imports }) =>
    imports.some((kept) => kept.path === NATIVE_LIBRARY),
  );
  const advice = isNative
    ? `std/db cannot be bundled whole: where the bundle runs, install ${NATIVE_LIBRARY}`
    : undefined;
  return { files, diagnostics, sources, advice };
}

/** Adds, for each of the map's `sources`, the name by which the program knows it, or null if it is JavaScript. */
function withZuzuNames(mapText: string, folder: string, modules: readonly Module[]): object {
  const map = JSON.parse(mapText) as { readonly sources: readonly string[] };
  const names = new Map<string | undefined, string>(modules.map(({ file }) => [file.id, file.name]));
  return {
    ...map,
    x_zuzu_files: map.sources.map((source) => names.get(fileOfSpecifier(source, folder)) ?? null),
  };
}

function needsNode(module: Module): boolean {
  return (
    module.foreignImports.length > 0 ||
    browserDiagnostics(module).length > 0 ||
    module.imports.some(({ node }) => browserRefusal(node.module.name) !== undefined)
  );
}

/** In a compiled module, esbuild can object only to a quoted import. That is the place to show. */
function describeError({ text, location }: Message, outputs: readonly Output[]): string {
  if (!location) return `cannot bundle: ${text}`;
  const module = outputs.find((output) => output.module.file.id === path.resolve(location.file))?.module;
  if (!module) return `cannot bundle ${location.file}:${location.line}:${location.column + 1}: ${text}`;
  const culprit = module.foreignImports.find((node) =>
    location.lineText.includes(JSON.stringify(node.module.name)),
  );
  const { line, column } = module.parsed.source.position(culprit?.module.start ?? 0);
  return `cannot bundle ${module.file.name}:${line}:${column}: ${text}`;
}
