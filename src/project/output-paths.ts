/** Paths within an output folder. They are written with `/` on every system. */

/** The runtime knows this ending too, to tell that a deferred script is the program. */
export function bodyStem(stem: string): string {
  return `${stem}.body`;
}

/** Escapes only what a URL would take for something else, as bundlers do not undo other escapes. */
export function pathAsUrl(path: string): string {
  return path.replace(/[%#?\t\n\r]/g, encodeURIComponent);
}

/** Makes a relative path into a specifier that cannot be taken for a package's name. */
export function pathAsSpecifier(path: string): string {
  return pathAsUrl(path.startsWith("../") ? path : `./${path}`);
}

/** The path from the folder of the file `from` to the file `to`. */
export function relativePath(from: string, to: string): string {
  const folders = from.split("/").slice(0, -1);
  const parts = to.split("/");
  let shared = 0;
  while (shared < folders.length && shared < parts.length - 1 && folders[shared] === parts[shared]) shared++;
  return "../".repeat(folders.length - shared) + parts.slice(shared).join("/");
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The output's code, its map and its declarations, as files. */
export function filesOf(output: {
  path: string;
  code: string;
  map: object | null;
  declarations?: string;
}): OutputFile[] {
  const { path, code, map, declarations } = output;
  const typings =
    declarations === undefined ? [] : [{ path: path.replace(/\.(m?)js$/, ".d.$1ts"), text: declarations }];
  if (!map) return [{ path, text: code }, ...typings];
  const comment = `//# sourceMappingURL=${encodeURIComponent(baseName(path))}.map`;
  return [
    { path, text: `${code.trimEnd()}\n${comment}\n` },
    { path: `${path}.map`, text: JSON.stringify(map) },
    ...typings,
  ];
}

export interface OutputFile {
  readonly path: string;
  readonly text: string;
}
