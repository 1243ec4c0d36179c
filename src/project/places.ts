/** The folders that the environment names. */
import { fs, path } from "./node-modules.js";
import type { SearchPath } from "./search.js";

/** `includes` are the folders given with `-I`. */
export function searchPathFor(includes: readonly string[]): SearchPath {
  const { ZUZULIB = "", ZUZU_STDLIB } = process.env;
  const installed =
    process.platform === "win32"
      ? [under(process.env.LOCALAPPDATA, "Zuzu/modules"), under(process.env.ProgramData, "Zuzu/modules")]
      : [under(homeFolder(), ".zuzu/modules"), "/var/lib/zuzu/modules"];
  return {
    beforeStandard: absolute([
      ...includes,
      ...ZUZULIB.split(path.delimiter),
      ...installed.filter((folder) => folder && fs.existsSync(folder)),
    ]),
    // The files there for native modules hold only documentation, so ours must win.
    afterStandard: absolute([ZUZU_STDLIB]),
  };
}

/** Undefined for a user who has no home. */
export function cacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && path.isAbsolute(XDG_CACHE_HOME)) return under(XDG_CACHE_HOME, "zuzuc");
  if (process.platform === "win32") return under(LOCALAPPDATA, "zuzuc/Cache");
  return under(homeFolder(), process.platform === "darwin" ? "Library/Caches/zuzuc" : ".cache/zuzuc");
}

function homeFolder(): string | undefined {
  try {
    return process.env.HOME ?? process.getBuiltinModule("node:os").homedir();
  } catch {
    return undefined;
  }
}

function under(folder: string | undefined, rest: string): string | undefined {
  return folder ? path.resolve(folder, rest) : undefined;
}

function absolute(folders: readonly (string | undefined)[]): string[] {
  return folders.flatMap((folder) => (folder ? [path.resolve(folder)] : []));
}
