/** Writes a build into its folder, all of it or none. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { errorReason, foldersUpFrom, isFolder, realPathOf, writeAtomically } from "../project/files.js";
import { fs, path } from "../project/node-modules.js";
import type { OutputFile } from "../project/output-paths.js";
import { SOURCE_EXTENSION } from "../project/search.js";
import { shown } from "./inputs.js";
import { CommandError, UsageError } from "./options.js";

/** What `-o` names. */
export interface Destination {
  /** A real path, as Node resolves relative imports from one. */
  readonly folder: string;
  /** Set if it names one file in the folder. */
  readonly stem?: string;
  readonly extension: ".js" | ".mjs";
}

export interface Build {
  /** Null if there is an error among the diagnostics. */
  readonly files: readonly OutputFile[] | null;
  readonly diagnostics: readonly Diagnostic[];
  /** The real paths of the Zuzu and JavaScript files that the project is made from. */
  readonly sources: ReadonlySet<string>;
  /** What the user must do before the output will run. */
  readonly advice?: string;
}

export function destinationOf(out: string): Destination {
  if (SOURCE_EXTENSION.test(out))
    throw new UsageError(`-o ${out} names a source, and not a place for output`);
  const extension = isFolder(out) ? "" : path.extname(out);
  if (extension === ".cjs") throw new UsageError(`-o ${out} cannot be CommonJS: the output is ES modules`);
  if (extension !== ".js" && extension !== ".mjs") return { folder: realPathOf(out), extension: ".js" };
  return { folder: realPathOf(path.dirname(out)), stem: path.basename(out, extension), extension };
}

export class OutputFolder {
  /** What the last build wrote. Under `--watch` the next writes only what differs, and removes what is left over. */
  #written = new Map<string, string>();

  constructor(readonly folder: string) {}

  /** Gives the files that it changed, and advice for the user if the output will not run as it stands. */
  write(
    outputs: readonly OutputFile[],
    sources: ReadonlySet<string>,
  ): { changed: string[]; advice?: string } {
    const { folder } = this;
    const blocker = outputs.some((file) => file.path.endsWith(".js")) ? nonModulePackage(folder) : undefined;
    // In a folder that holds anything else, a package.json of ours could change what other files mean.
    const isOurs = blocker !== undefined && holdsOnly(folder, outputs);
    const files = new Map(outputs.map((file) => [path.join(folder, file.path), file.text]));
    const fresh = [...files].filter(
      ([file, text]) => this.#written.get(file) !== text || !fs.existsSync(file),
    );
    if (isOurs) fresh.push([path.join(folder, "package.json"), '{ "type": "module" }\n']);
    for (const [file] of fresh) {
      if (sources.has(realPathOf(file)))
        throw new CommandError(`the output would overwrite the source ${shown(file)}`);
      if (isFolder(file)) throw new CommandError(`cannot write ${shown(file)}: it is a folder`);
    }

    // The runtime would read an earlier build's map, and report the wrong lines.
    const oldMaps = fresh.map(([file]) => `${file}.map`).filter((map) => !files.has(map) && isOurMap(map));
    const leftOver = [...this.#written.keys(), ...oldMaps].filter(
      (file) => !files.has(file) && !sources.has(file),
    );
    try {
      writeAtomically(
        fresh.map(([file, text]) => ({
          path: file,
          content: text,
          mode: text.startsWith("#!") ? 0o777 : 0o666,
        })),
      );
      for (const file of leftOver) fs.rmSync(file, { force: true });
    } catch (error) {
      throw new CommandError(`cannot write to ${shown(folder)}: ${errorReason(error)}`);
    }
    this.#written = files;

    const changed = [...fresh.map(([file]) => file), ...leftOver];
    if (blocker === undefined || isOurs) return { changed };
    const advice = `the output is ES modules: add "type": "module" to ${shown(blocker)}, or give -o a folder of its own or a .mjs file`;
    return { changed, advice };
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

function isOurMap(file: string): boolean {
  const { x_zuzu_file: name, sources } = readJson(file) ?? {};
  return (
    name !== undefined ||
    (Array.isArray(sources) && sources.some((source) => SOURCE_EXTENSION.test(`${source}`)))
  );
}

function readJson(file: string): Record<string, unknown> | null {
  try {
    return JSON.parse(fs.readFileSync(file, "utf8").trimStart()) as Record<string, unknown> | null;
  } catch {
    return null;
  }
}
