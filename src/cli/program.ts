/** A program that `zuzu` is asked to run. */
import type { Denials } from "../../runtime/core.js";
import { errorReason, readSource, readToLimit } from "../project/files.js";
import { fs, path } from "../project/node-modules.js";
import type { ModuleFile, SearchPath } from "../project/search.js";
import { CommandError, UsageError } from "./options.js";

export interface Script extends ModuleFile {
  readonly content: Buffer;
  readonly hasFile: boolean;
}

/** All that decides the compiled code, but for the modules on the disk. The whole of it is the cache key. */
export interface Program {
  readonly script: Script;
  readonly preloaded: readonly string[];
  readonly lang: "0.7" | undefined;
  readonly denials: Denials;
  readonly searchPath: SearchPath;
  /** Modules are named relative to this. */
  readonly workingFolder: string;
  /** The folder of the built runtime, which the code imports by URL. */
  readonly runtimeUrl: string;
}

/** The script's output is this, with the extension `.mjs`. */
export const ENTRY_STEM = "main";

export function cacheKey({ script, ...rest }: Program): string {
  // The build puts its own hash in place of the first item.
  return JSON.stringify([
    "zuzuc:build-id",
    process.version,
    rest,
    { ...script, content: script.content.toString("latin1") },
  ]);
}

export function inlineScript(lines: readonly string[]): Script {
  return scriptWithoutFile("-e", Buffer.from(lines.join("\n")));
}

/** A script is read only once, as it may be a pipe. */
export function readScript(name: string | undefined): Script {
  if (name === undefined) throw new UsageError("give a script to run, or code with -e");
  if (name === "-") return readStandardInput();
  const found = readSource(name);
  if (!found) {
    throw new CommandError(`cannot read ${name}: ${fs.existsSync(name) ? "it is a folder" : "no such file"}`);
  }
  const { realPath, content } = found;
  if ("reason" in content) throw new CommandError(`cannot read ${name}: ${content.reason}`);
  return { id: realPath, name, folder: path.dirname(realPath), content, hasFile: true };
}

function readStandardInput(): Script {
  try {
    return scriptWithoutFile("<stdin>", readToLimit(0));
  } catch (error) {
    throw new CommandError(`cannot read standard input: ${errorReason(error)}`);
  }
}

function scriptWithoutFile(name: string, content: Buffer): Script {
  return { id: name, name, folder: process.cwd(), content, hasFile: false };
}
