/** Compiles a project into a folder, all of it or none. */
import { type CompiledGraph, compileGraph, type Output } from "../project/compile-graph.js";
import { errorReason, foldersUpFrom, portablePath, realPathOf, writeAtomically } from "../project/files.js";
import { isRelativeSpecifier, urlOfRelative } from "../project/foreign-modules.js";
import { loadGraph, type Root } from "../project/graph.js";
import { fs, path, url } from "../project/node-modules.js";
import { filesOf, type OutputFile, pathAsSpecifier, pathAsUrl } from "../project/output-paths.js";
import { SOURCE_EXTENSION } from "../project/search.js";
import { type Inputs, isFolder } from "./inputs.js";
import { CommandError, UsageError } from "./options.js";

export interface BuildOptions {
  readonly lang?: "0.7";
  readonly hasSourceMaps: boolean;
}

export interface Build extends CompiledGraph {
  /** A real path, as Node resolves relative imports from one. */
  readonly folder: string;
  /** The real paths of the Zuzu and JavaScript files that the project is made from. */
  readonly sources: ReadonlySet<string>;
}

const OUTPUT_EXTENSION = /\.m?js$/;

/** `out` is a folder, or for one input may be a `.js` or `.mjs` file. Nothing is written yet. */
export function compileFor(out: string, inputs: Inputs, { lang, hasSourceMaps }: BuildOptions): Build {
  if (SOURCE_EXTENSION.test(out))
    throw new UsageError(`-o ${out} names a source, and not a place for output`);
  const isFile = OUTPUT_EXTENSION.test(out) && !isFolder(out);
  if (isFile && !inputs.isOneFile)
    throw new UsageError(`-o ${out} names one file; give a folder for several`);
  const folder = realPathOf(isFile ? path.dirname(out) : out);
  const rename = (root: Root): Root => ({ ...root, stem: path.basename(out).replace(OUTPUT_EXTENSION, "") });
  const modules = loadGraph(isFile ? inputs.roots.map(rename) : inputs.roots, inputs.host);
  const sources = new Set(modules.map(({ file }) => file.id));

  const compiled = compileGraph(modules, {
    extension: isFile && out.endsWith(".mjs") ? ".mjs" : ".js",
    optionsFor({ file }, outputPath) {
      const here = realPathOf(path.dirname(path.join(folder, outputPath)));
      return {
        lang,
        hasStrictImports: true,
        mapSource: hasSourceMaps ? pathAsUrl(portablePath(here, file.id)) : undefined,
        foreignSpecifier(specifier) {
          if (!isRelativeSpecifier(specifier)) return specifier;
          const target = urlOfRelative(specifier, file.folder);
          const source = url.fileURLToPath(target);
          sources.add(realPathOf(source));
          return pathAsSpecifier(portablePath(here, source)) + target.search + target.hash;
        },
      };
    },
  });
  return { ...compiled, folder, sources };
}

/** Gives advice for the user, if the output will not run as it stands. */
export function writeOutputs(outputs: readonly Output[], { folder, sources }: Build): string | undefined {
  refuseClashes(outputs, folder);
  const files = outputs.flatMap(filesOf);
  const blocker = outputs.some((output) => output.path.endsWith(".js"))
    ? nonModulePackage(folder)
    : undefined;
  // In a folder that holds anything else, a package.json of ours could change what other files mean.
  const isOurs = blocker !== undefined && holdsOnly(folder, files);
  if (isOurs) files.push({ path: "package.json", text: '{ "type": "module" }\n' });

  const writes = files.map(({ path: relative, text }) => {
    const file = path.join(folder, relative);
    if (sources.has(realPathOf(file)))
      throw new CommandError(`the output would overwrite the source ${shown(file)}`);
    if (isFolder(file)) throw new CommandError(`cannot write ${shown(file)}: it is a folder`);
    return { path: file, content: text, mode: text.startsWith("#!") ? 0o777 : 0o666 };
  });
  try {
    writeAtomically(writes);
    for (const output of outputs) if (!output.map) removeOldMap(path.join(folder, `${output.path}.map`));
  } catch (error) {
    throw new CommandError(`cannot write to ${shown(folder)}: ${errorReason(error)}`);
  }
  if (blocker === undefined || isOurs) return undefined;
  return `the output is ES modules: add "type": "module" to ${shown(blocker)}, or give -o a folder of its own`;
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

/** The package.json that governs the folder, if it keeps Node from quietly taking `.js` as ES modules. */
function nonModulePackage(folder: string): string | undefined {
  const file = foldersUpFrom(folder)
    .map((above) => path.join(above, "package.json"))
    .find((candidate) => fs.existsSync(candidate));
  return file !== undefined && readJson(file)?.type !== "module" ? file : undefined;
}

function holdsOnly(folder: string, files: readonly OutputFile[]): boolean {
  const names = new Set(files.map((file) => file.path.split("/")[0]));
  return !isFolder(folder) || fs.readdirSync(folder).every((name) => names.has(name) || name.startsWith("."));
}

/** The runtime would read an earlier build's map, and report the wrong lines. */
function removeOldMap(file: string): void {
  if (readJson(file)?.x_zuzu_file !== undefined) fs.rmSync(file);
}

function readJson(file: string): Record<string, unknown> | null {
  try {
    return JSON.parse(fs.readFileSync(file, "utf8").trimStart()) as Record<string, unknown> | null;
  } catch {
    return null;
  }
}

function shown(file: string): string {
  return portablePath(process.cwd(), file);
}
