/** Finds a quoted import's module as Node would, for code that will run from the cache. */
import { resolve } from "import-meta-resolve";
import type { DiskHost } from "./disk-host.js";
import { errorCode, foldersUpFrom } from "./files.js";
import { fileOfSpecifier, isRelativeSpecifier, urlOfFolder } from "./foreign-modules.js";
import { fs, path } from "./node-modules.js";

/** `failure` is what the import throws when it is reached. */
export type ForeignModule =
  | { readonly url: string; readonly failure?: undefined }
  | { readonly url?: undefined; readonly failure: string };

/** The answer depends on files. It looks at those through `host`, so that the cache watches them. */
export function findForeign(specifier: string, folder: string, host: DiskHost): ForeignModule {
  const missing = { failure: `Cannot find the JavaScript module '${specifier}'` };
  const isPackage = !isRelativeSpecifier(specifier) && !specifier.startsWith("/") && !URL.canParse(specifier);
  const isBuiltIn = process.getBuiltinModule("node:module").isBuiltin(specifier);
  if (isBuiltIn || specifier.startsWith("node:")) return isBuiltIn ? { url: specifier } : missing;
  if (isPackage) lookForPackage(specifier, folder, host);

  let url: string;
  try {
    url = isPackage ? resolve(specifier, urlOfFolder(folder)) : new URL(specifier, urlOfFolder(folder)).href;
  } catch (error) {
    if (errorCode(error) === "ERR_MODULE_NOT_FOUND") return missing;
    return {
      failure: `Cannot import '${specifier}': ${(error as Error).message.replace(/ imported from .*/s, "")}`,
    };
  }
  if (!url.startsWith("file:")) return { url };
  const file = fileOfSpecifier(url, folder);
  if (file === undefined) return missing;
  // A package's files change with its package.json, and may be large.
  return (isPackage && fs.existsSync(file)) || host.look(file) ? { url } : missing;
}

function lookForPackage(specifier: string, folder: string, host: DiskHost): void {
  const name = /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
  for (const above of foldersUpFrom(folder)) {
    host.look(path.join(above, "package.json"));
    if (host.look(path.join(above, "node_modules", name, "package.json"))) break;
    host.look(path.join(above, "node_modules", name, "index.js"));
  }
}
