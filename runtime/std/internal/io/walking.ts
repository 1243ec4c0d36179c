import { type Dict, sortTexts, truthy } from "../../../core.js";
import { attempt, isFolder, paths, probe } from "./host.js";

/** The names in a folder, sorted. */
export function namesIn(folder: string): string[] {
  return sortTexts(attempt("list", folder, (fs) => fs.readdirSync(folder)));
}

export function isLink(path: string): boolean {
  return probe(path, (fs) => fs.lstatSync(path).isSymbolicLink()) ?? false;
}

/** The paths in a folder and, with `recurse`, below it. A folder comes before what it holds. */
export function walk(root: string, options: Dict): Iterator<string> & Iterable<string> {
  const [recurses, followsLinks] = [truthy(options.recurse), truthy(options.follow_symlinks)];
  const entered = new Set<string>();

  /** Links can lead in a circle. */
  function isNew(folder: string): boolean {
    const real = attempt("list", folder, (fs) => fs.realpathSync.native(folder));
    return entered.size < entered.add(real).size;
  }

  function* below(folder: string, names: readonly string[]): Generator<string> {
    for (const name of names) {
      const path = paths().join(folder, name);
      yield path;
      if (recurses && isFolder(path) && (followsLinks ? isNew(path) : !isLink(path)))
        yield* below(path, namesIn(path));
    }
  }

  if (followsLinks) isNew(root);
  return below(root, namesIn(root));
}
