/** A quoted import means what it would mean in a JavaScript file beside the source, wherever the output is. */
import { path, url } from "./node-modules.js";

export function isRelativeSpecifier(specifier: string): boolean {
  return /^\.\.?\//.test(specifier);
}

export function urlOfFolder(folder: string): string {
  return url.pathToFileURL(folder + path.sep).href;
}

/** The file that a specifier names from `folder`. Undefined if it is no file's URL, as with a stray `%`. */
export function fileOfSpecifier(specifier: string, folder: string): string | undefined {
  try {
    return url.fileURLToPath(new URL(specifier, urlOfFolder(folder)));
  } catch {
    return undefined;
  }
}
