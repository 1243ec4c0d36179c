/** `zuzuc src -o out`: a JavaScript module for each Zuzu one. */
import { compileGraph, type Output } from "../project/compile-graph.js";
import { portablePath, realPathOf } from "../project/files.js";
import { fileOfSpecifier, isRelativeSpecifier } from "../project/foreign-modules.js";
import { loadGraph } from "../project/graph.js";
import type { Memo } from "../project/memo.js";
import { path } from "../project/node-modules.js";
import { filesOf, pathAsSpecifier, pathAsUrl } from "../project/output-paths.js";
import { type Inputs, shown } from "./inputs.js";
import { CommandError } from "./options.js";
import type { Build, Destination } from "./output-folder.js";
import type { CompileSettings } from "./zuzuc-options.js";

/** Nothing is written yet. */
export async function mirror(
  { roots, host }: Inputs,
  { folder, stem, extension }: Destination,
  { lang, hasSourceMaps, hasDeclarations }: CompileSettings,
  memo?: Memo,
): Promise<Build> {
  const modules = loadGraph(
    roots.map((root) => ({ ...root, stem: stem ?? root.stem })),
    host,
    memo?.parse,
  );
  const sources = new Set(modules.map(({ file }) => file.id));
  const { outputs, diagnostics } = compileGraph(modules, {
    extension,
    declare: hasDeclarations ? (await import("../emit/declarations/index.js")).declareModule : undefined,
    memo,
    optionsFor({ file }, outputPath) {
      const here = realPathOf(path.dirname(path.join(folder, outputPath)));
      return {
        lang,
        hasStrictImports: true,
        mapSource: hasSourceMaps ? pathAsUrl(portablePath(here, file.id)) : undefined,
        foreignSpecifier(specifier) {
          const source = isRelativeSpecifier(specifier) ? fileOfSpecifier(specifier, file.folder) : undefined;
          if (source === undefined) return specifier;
          sources.add(realPathOf(source));
          return pathAsSpecifier(portablePath(here, source)) + (/[?#].*/s.exec(specifier)?.[0] ?? "");
        },
      };
    },
  });
  if (outputs) refuseClashes(outputs, folder);
  return { files: outputs && outputs.flatMap(filesOf), diagnostics, sources };
}

function refuseClashes(outputs: readonly Output[], folder: string): void {
  const owners = new Map<string, string>();
  for (const { path: relative, module } of outputs) {
    const owner = owners.get(relative);
    if (owner !== undefined) {
      const file = shown(path.join(folder, relative));
      throw new CommandError(`${owner} and ${module.file.name} would both be written to ${file}; rename one`);
    }
    owners.set(relative, module.file.name);
  }
}
