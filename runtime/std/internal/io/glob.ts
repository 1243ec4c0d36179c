/** Shell patterns. A glob library would import `node:fs`, and load in every program that mentions `__file__`. */
import { type Dict, failure, nodeModule, sortTexts, truthy } from "../../../core.js";
import { available, isFolder, paths, probe } from "./host.js";
import { isLink } from "./walking.js";

/**
 * The paths that match, sorted. `*`, `?` and `[a-z]` match within one name, but not its leading dot; `**` is any
 * number of folders; `{a,b}` is either; `~` is the home folder.
 */
export function glob(pattern: string, { brace, tilde, nocase, nocheck }: Dict): string[] {
  const portable = paths().sep === "/" ? pattern : pattern.replaceAll("\\", "/");
  const matches = (truthy(brace ?? true) ? expandBraces(portable) : [portable]).flatMap((choice) => {
    const isInHome = truthy(tilde ?? true) && /^~(?:\/|$)/.test(choice);
    const root = isInHome ? "~" : paths().parse(choice).root;
    const start = isInHome ? available(nodeModule("os")).homedir() : root;
    const segments = choice
      .slice(root.length)
      .split("/")
      .filter((segment) => segment !== "");
    if (segments.at(-1) === "**") segments.push("*");
    const found = segments.reduce(
      (folders, segment) => folders.flatMap((folder) => matchSegment(folder, segment, truthy(nocase))),
      [start],
    );
    return found.filter((path) => (choice.endsWith("/") ? isFolder(path) : path !== ""));
  });
  return matches.length === 0 && truthy(nocheck) ? [pattern] : sortTexts([...new Set(matches)]);
}

function expandBraces(pattern: string): string[] {
  // A group with none inside it.
  const group = /(?<!\\)\{((?:\\.|[^\\{},])*,(?:\\.|[^\\{}])*)\}/s.exec(pattern);
  if (!group) return [pattern];
  const [before, after] = [pattern.slice(0, group.index), pattern.slice(group.index + group[0].length)];
  return (group[1] ?? "").split(/(?<!\\),/).flatMap((choice) => expandBraces(before + choice + after));
}

/** Keeps the folder as it was written. The current folder is "". */
function within(folder: string, name: string): string {
  return folder === "" || folder.endsWith("/") ? folder + name : folder + paths().sep + name;
}

/** As in a shell, what cannot be listed has no matches. */
function listing(folder: string): string[] {
  return probe(folder, (fs) => fs.readdirSync(folder || ".")) ?? [];
}

function matchSegment(folder: string, segment: string, ignoresCase: boolean): string[] {
  if (segment === "**") return foldersFrom(folder);
  if (/[*?[\\]/.test(segment) || (ignoresCase && !/^\.\.?$/.test(segment))) {
    const matcher = segmentPattern(segment, ignoresCase);
    return listing(folder)
      .filter((name) => matcher.test(name))
      .map((name) => within(folder, name));
  }
  const path = within(folder, segment);
  return probe(path, (fs) => fs.lstatSync(path)) ? [path] : [];
}

function foldersFrom(folder: string): string[] {
  const inner = matchSegment(folder, "*", false).filter((path) => isFolder(path) && !isLink(path));
  return [folder, ...inner.flatMap(foldersFrom)];
}

function segmentPattern(segment: string, ignoresCase: boolean): RegExp {
  const literal = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  const source = segment.replace(
    /\*+|\?|\[([!^]?)(.[^\]]*)\]|\\?(.)/gsu,
    (token, negation?: string, members?: string, character?: string) => {
      if (character !== undefined) return literal(character);
      if (members !== undefined) return `[${negation ? "^" : ""}${members.replace(/[^-]/gsu, literal)}]`;
      return token === "?" ? "." : ".*";
    },
  );
  try {
    return new RegExp(`^${/^\\?\./.test(segment) ? "" : "(?!\\.)"}${source}$`, ignoresCase ? "isu" : "su");
  } catch {
    throw failure(`Invalid glob pattern '${segment}': a range is out of order`);
  }
}
