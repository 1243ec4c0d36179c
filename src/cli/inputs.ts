/** Turns the files and folders that `zuzuc` is given into the roots of a graph. */
import { DiskHost } from "../project/disk-host.js";
import {
  errorReason,
  foldersUpFrom,
  isFolder,
  isWithin,
  portablePath,
  realPathOf,
} from "../project/files.js";
import { roleOf, type Root } from "../project/graph.js";
import { fs, path } from "../project/node-modules.js";
import { searchPathFor } from "../project/places.js";
import { SOURCE_EXTENSION } from "../project/search.js";
import type { Unreadable } from "../project/source-text.js";
import { Trail } from "../project/watcher.js";
import { CommandError } from "./options.js";

export interface Inputs {
  readonly roots: readonly Root[];
  readonly host: DiskHost;
  /** Whether one file was named, and nothing else. */
  readonly isOneFile: boolean;
}

/** A file's name in messages and in the output, which must not depend on where the project is. */
export function shown(file: string): string {
  return portablePath(process.cwd(), file);
}

export function readInputs(
  operands: readonly string[],
  includes: readonly string[],
  trail = new Trail(),
): Inputs {
  const folders = operands.filter(isFolder).map((folder) => path.resolve(folder));
  const files = operands.filter((operand) => !isFolder(operand)).map((file) => path.resolve(file));
  const { beforeStandard, afterStandard } = searchPathFor(includes);
  const host = new DiskHost(
    { beforeStandard, afterStandard: [...afterStandard, ...folders] },
    shown,
    undefined,
    trail.files,
  );

  const roots = new Map<string, Root>();
  function add(base: string, source: string): void {
    const file = host.read(base, source);
    if (!file) {
      trail.folders.set(source, () => isFolder(source));
      throw new CommandError(`cannot read ${shown(source)}: no such file`);
    }
    const stem = portablePath(base, source).replace(SOURCE_EXTENSION, "");
    if (!roots.has(file.id)) roots.set(file.id, { file, role: roleOf(source), stem });
  }

  for (const folder of folders) {
    const sources = sourcesUnder(folder, new Set(), trail);
    if (sources.length === 0) throw new CommandError(`there is no .zzs or .zzm file in ${shown(folder)}`);
    for (const source of sources) add(folder, source);
  }
  const base = commonFolder(files);
  for (const file of files) add(base ?? path.dirname(file), file);
  return { roots: [...roots.values()], host, isOneFile: folders.length === 0 && files.length === 1 };
}

/** `visited` holds real paths, so that a link to a folder above does not lead round for ever. */
function sourcesUnder(folder: string, visited: Set<string>, trail: Trail): string[] {
  const realPath = realPathOf(folder);
  if (visited.has(realPath)) return [];
  visited.add(realPath);
  const entries = entriesOf(folder);
  trail.folders.set(folder, () => JSON.stringify(entriesOf(folder)) !== JSON.stringify(entries));
  if ("reason" in entries) throw new CommandError(`cannot read ${shown(folder)}: ${entries.reason}`);
  return entries.flatMap((entry) => (isFolder(entry) ? sourcesUnder(entry, visited, trail) : [entry]));
}

/** The sources and the folders in a folder. */
function entriesOf(folder: string): string[] | Unreadable {
  try {
    return fs
      .readdirSync(folder)
      .filter((name) => !name.startsWith(".") && name !== "node_modules")
      .sort()
      .map((name) => path.join(folder, name))
      .filter((entry) => SOURCE_EXTENSION.test(entry) || isFolder(entry));
  } catch (error) {
    return { reason: errorReason(error) };
  }
}

/** Undefined for files on different drives. */
function commonFolder(files: readonly string[]): string | undefined {
  const candidates = foldersUpFrom(path.dirname(files[0] ?? "."));
  return candidates.find((folder) => files.every((file) => isWithin(folder, file)));
}
