/** What the text of a path says, without a look at the disk. */
import { paths } from "./host.js";

/** The names in a path, after its root. */
function segmentsOf(path: string): string[] {
  const separator = paths().sep === "/" ? "/" : /[\\/]/;
  return path
    .slice(paths().parse(path).root.length)
    .split(separator)
    .filter((name) => name !== "");
}

export function volumeOf(path: string): string {
  return paths()
    .parse(path)
    .root.replace(/[\\/]$/, "");
}

/** The volume, if there is one, and then the names. */
export function partsOf(path: string): string[] {
  const volume = volumeOf(path);
  return volume === "" ? segmentsOf(path) : [volume, ...segmentsOf(path)];
}

/** Unlike `normalize`, this keeps `..`, as the name before it may be a link. */
export function canonicalOf(path: string): string {
  const names = segmentsOf(path).filter((name) => name !== ".");
  return paths().parse(path).root + names.join(paths().sep) || ".";
}

export function parentOf(path: string): string {
  const isDots = /^\.\.?$/.test(paths().basename(path));
  return isDots ? paths().join(path, "..") : paths().dirname(path);
}

export function isRoot(path: string): boolean {
  return paths().isAbsolute(path) && segmentsOf(paths().normalize(path)).length === 0;
}

/** Whether `other` is `path` or lies below it. Links are not followed. */
export function subsumes(path: string, other: string): boolean {
  const way = paths().relative(path, other);
  return !paths().isAbsolute(way) && segmentsOf(way)[0] !== "..";
}
