/** Turns the files and folders that `zuzuc` is given into the roots of a graph. */
import { DiskHost } from "../project/disk-host.js";
import { errorReason, foldersUpFrom, isWithin, portablePath, realPathOf } from "../project/files.js";
import { roleOf, type Root } from "../project/graph.js";
import { fs, path } from "../project/node-modules.js";
import { searchPathFor } from "../project/places.js";
import { SOURCE_EXTENSION } from "../project/search.js";
import { CommandError } from "./options.js";

export interface Inputs {
  readonly roots: readonly Root[];
  readonly host: DiskHost;
  /** Whether one file was named, and nothing else. */
  readonly isOneFile: boolean;
}

export function readInputs(operands: readonly string[], includes: readonly string[]): Inputs {
  const folders = operands.filter(isFolder).map((folder) => path.resolve(folder));
  const files = operands.filter((operand) => !isFolder(operand)).map((file) => path.resolve(file));
  const { beforeStandard, afterStandard } = searchPathFor(includes);
  // Names reach the output, which must not depend on where the project is.
  const describe = (file: string): string => portablePath(process.cwd(), file);
  const host = new DiskHost({ beforeStandard, afterStandard: [...afterStandard, ...folders] }, describe);

  const roots = new Map<string, Root>();
  function add(base: string, source: string): void {
    const file = host.read(base, source);
    if (!file) throw new CommandError(`cannot read ${describe(source)}: no such file`);
    const stem = portablePath(base, source).replace(SOURCE_EXTENSION, "");
    if (!roots.has(file.id)) roots.set(file.id, { file, role: roleOf(source), stem });
  }

  for (const folder of folders) {
    const sources = sourcesUnder(folder, new Set(), describe);
    if (sources.length === 0) throw new CommandError(`there is no .zzs or .zzm file in ${describe(folder)}`);
    for (const source of sources) add(folder, source);
  }
  const base = commonFolder(files);
  for (const file of files) add(base ?? path.dirname(file), file);
  return { roots: [...roots.values()], host, isOneFile: folders.length === 0 && files.length === 1 };
}

export function isFolder(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}

/** `visited` holds real paths, so that a link to a folder above does not lead round for ever. */
function sourcesUnder(folder: string, visited: Set<string>, describe: (file: string) => string): string[] {
  const realPath = realPathOf(folder);
  if (visited.has(realPath)) return [];
  visited.add(realPath);
  let names: string[];
  try {
    names = fs.readdirSync(folder);
  } catch (error) {
    throw new CommandError(`cannot read ${describe(folder)}: ${errorReason(error)}`);
  }
  return names
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .flatMap((name) => {
      const entry = path.join(folder, name);
      if (isFolder(entry)) return sourcesUnder(entry, visited, describe);
      return SOURCE_EXTENSION.test(name) ? [entry] : [];
    });
}

/** Undefined for files on different drives. */
function commonFolder(files: readonly string[]): string | undefined {
  const candidates = foldersUpFrom(path.dirname(files[0] ?? "."));
  return candidates.find((folder) => files.every((file) => isWithin(folder, file)));
}
