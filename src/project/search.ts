/** Finds the file that `from name import ...` means. It reaches files only through a host. */
import { standardModule, standardModuleNames } from "../analysis/standard-modules.js";
import { nearestName } from "../../runtime/errors/nearest-name.js";
import type { Content } from "./source-text.js";

export interface ModuleFile {
  /** The same for every path that leads to this file. */
  readonly id: string;
  /** What messages and the running program call it. */
  readonly name: string;
  /** The last place in which its imports are looked for. */
  readonly folder: string;
  readonly content: Content;
}

/** The folders to search, on either side of the standard modules that we ship. */
export interface SearchPath {
  readonly beforeStandard: readonly string[];
  readonly afterStandard: readonly string[];
}

export interface ProjectHost {
  readonly searchPath: SearchPath;
  /** The file at `path` under `folder`, if there is one. `path` is written with `/`. */
  read(folder: string, path: string): ModuleFile | undefined;
  /** The names in the folder at `path` under `folder`. They serve only to suggest a near one. */
  list(folder: string, path: string): readonly string[];
  /** What messages call a folder. */
  describe(folder: string): string;
  /** What an import of the module throws, if it is denied. */
  readonly refusalOf?: (name: string) => string | undefined;
}

export type SearchResult =
  | { readonly kind: "file"; readonly file: ModuleFile; readonly isBesideImporter: boolean }
  | { readonly kind: "standard" }
  | { readonly kind: "broken"; readonly reason: string }
  | { readonly kind: "missing"; readonly searched: readonly string[]; readonly nearest?: string };

export const SOURCE_EXTENSION = /\.zz[ms]$/i;

export function findModule(
  name: string,
  importer: Pick<ModuleFile, "folder">,
  host: ProjectHost,
): SearchResult {
  const reason = host.refusalOf?.(name);
  if (reason !== undefined) return { kind: "broken", reason };
  const { beforeStandard, afterStandard } = host.searchPath;
  const isStandard = standardModule(name) !== undefined;
  const folders = new Set(
    isStandard ? beforeStandard : [...beforeStandard, ...afterStandard, importer.folder],
  );
  for (const folder of folders) {
    const file = host.read(folder, `${name}.zzm`) ?? host.read(folder, `${name}.zzs`);
    if (file) return { kind: "file", file, isBesideImporter: folder === importer.folder };
  }
  if (isStandard) return { kind: "standard" };
  const nearest = nearestName(name, [...neighboursOf(name, [...folders], host), ...standardModuleNames()]);
  const searched = [...folders].map((folder) => host.describe(folder));
  return { kind: "missing", searched, ...(nearest && { nearest }) };
}

/** The modules whose names differ from `name` only in the last part. */
function neighboursOf(name: string, folders: readonly string[], host: ProjectHost): string[] {
  const prefix = name.slice(0, name.lastIndexOf("/") + 1);
  return folders
    .flatMap((folder) => host.list(folder, prefix))
    .filter((file) => file.endsWith(".zzm"))
    .map((file) => prefix + file.replace(SOURCE_EXTENSION, ""))
    .sort();
}
