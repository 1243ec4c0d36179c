/** A quoted import means what it would mean in a JavaScript file beside the source, wherever the output is. */
import { resolve } from "import-meta-resolve";
import type { DiskHost } from "./disk-host.js";
import { foldersUpFrom } from "./files.js";
import { path, url } from "./node-modules.js";

export function isRelativeSpecifier(specifier: string): boolean {
  return /^\.\.?\//.test(specifier);
}

export function urlOfRelative(specifier: string, folder: string): URL {
  return new URL(specifier, url.pathToFileURL(folder + path.sep));
}

/** The URL of the JavaScript module that a source in `folder` imports. If there is none, Node will say so. */
export function resolveForeign(specifier: string, folder: string, host: DiskHost): string {
  if (isRelativeSpecifier(specifier)) return urlOfRelative(specifier, folder).href;
  if (URL.canParse(specifier)) return specifier;
  // The answer depends on these files, so the cache must watch them.
  const packageName = /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
  for (const above of foldersUpFrom(folder)) {
    host.look(path.join(above, "package.json"));
    if (host.look(path.join(above, "node_modules", packageName, "package.json"))) break;
    host.look(path.join(above, "node_modules", packageName, "index.js"));
  }
  try {
    return resolve(specifier, url.pathToFileURL(folder + path.sep).href);
  } catch {
    return specifier;
  }
}
