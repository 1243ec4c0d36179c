#!/usr/bin/env node
/** Runs a program. A warm start loads this file, the runtime and the compiled code, and nothing else. */
import {
  recordLongerStacks,
  reportAndExit,
  say,
  settings,
  startBuffering,
  VERSION,
} from "../../runtime/core.js";
import { errorCode, errorReason, realPathOf } from "../project/files.js";
import { findCached } from "../project/manifest.js";
import { fs, path, url } from "../project/node-modules.js";
import { cacheFolder, searchPathFor } from "../project/places.js";
import type { SearchPath } from "../project/search.js";
import { reportFailure } from "./command.js";
import { CommandError, UsageError } from "./options.js";
import { LongOutputBuffer, UNBUFFERED_MARK } from "./output-buffer.js";
import { cacheKey, ENTRY_STEM, inlineScript, type Program, readScript } from "./program.js";
import { showWarnings } from "./warnings/show.js";
import { helpText, readCommandLine } from "./zuzu-options.js";

const VERSION_LINE = `zuzu version ${VERSION}`;

async function main(args: readonly string[]): Promise<void> {
  const { options, operands } = readCommandLine(args);
  const searchPath = searchPathFor(options.includes);
  if (options.show === "help") return say(helpText());
  if (options.show === "version") return say(VERSION_LINE);
  if (options.show === "details") return say(await details(searchPath));
  if (options.clearsCache) {
    clearCache();
    if (operands.length + options.inline.length === 0 && !options.isRepl) return;
  }
  settings.debugLevel = options.debugLevel;
  settings.denied = options.denied;
  settings.deniedModules = options.deniedModules;
  settings.searchPath = [...searchPath.beforeStandard, ...searchPath.afterStandard];
  if (options.isRepl) {
    if (operands.length + options.inline.length > 0) throw new UsageError("-R takes no script and no -e");
    const { runRepl } = await (await import("./cold-start.js")).loadRepl();
    recordLongerStacks();
    return runRepl(options.preloaded, options.lang);
  }
  const program: Program = {
    script: options.inline.length > 0 ? inlineScript(options.inline) : readScript(operands.shift()),
    preloaded: options.preloaded,
    lang: options.lang,
    denials: { denied: options.denied, deniedModules: options.deniedModules },
    searchPath,
    workingFolder: process.cwd(),
    runtimeUrl: new URL("../runtime/", import.meta.url).href,
  };
  await run(program, operands, options.usesCache ? cacheFolder() : undefined);
}

async function run(program: Program, args: readonly string[], cache: string | undefined): Promise<void> {
  const folder = await prepare(program, cache);
  if (folder === undefined) {
    process.exitCode = 1;
    return;
  }
  // Node knows a module by its real path.
  const folderUrl = url.pathToFileURL(realPathOf(folder)).href;
  settings.entry = { url: `${folderUrl}/${ENTRY_STEM}.mjs`, args };
  const adviceFor = showWarnings(folder);
  const die = (error: unknown): void => reportAndExit(error, adviceFor);
  recordLongerStacks();
  if (!fs.existsSync(path.join(folder, UNBUFFERED_MARK))) startBuffering(new LongOutputBuffer());
  process.on("uncaughtException", die).on("unhandledRejection", die);
  try {
    await import(settings.entry.url);
  } catch (error) {
    // Another process may have emptied the cache just now. Modules load before any runs, so none has run.
    if (cache !== undefined && isLossOf(folderUrl, error)) return run(program, args, undefined);
    die(error);
  }
}

/** Gives the folder that holds the compiled program, or undefined if it does not compile. */
async function prepare(program: Program, cache: string | undefined): Promise<string | undefined> {
  const key = cacheKey(program);
  const cached = cache && findCached(cache, key);
  if (cached) return cached;
  const compiled = (await import("./cold-start.js")).compileProgram(program);
  try {
    return (cache && compiled?.store(cache, key)) ?? compiled?.storeUntilExit();
  } catch (error) {
    const advice = "set XDG_CACHE_HOME or TMPDIR to a folder that can be written";
    throw new CommandError(`cannot keep the compiled program (${errorReason(error)}); ${advice}`);
  }
}

/** Whether Node failed to load one of the files in the folder. */
function isLossOf(folderUrl: string, error: unknown): boolean {
  if (!["ERR_MODULE_NOT_FOUND", "ENOENT"].includes(errorCode(error) ?? "")) return false;
  const { url: lostUrl, path: lostPath } = error as { url?: unknown; path?: unknown };
  const lost = typeof lostPath === "string" ? url.pathToFileURL(lostPath).href : lostUrl;
  return typeof lost === "string" && lost.startsWith(folderUrl);
}

function clearCache(): void {
  const cache = cacheFolder();
  if (cache === undefined || !fs.existsSync(cache)) return;
  try {
    for (const entry of fs.readdirSync(cache)) {
      fs.rmSync(path.join(cache, entry), { recursive: true, force: true, maxRetries: 3 });
    }
  } catch (error) {
    throw new CommandError(`cannot clear ${cache}: ${errorReason(error)}`);
  }
}

async function details({ beforeStandard, afterStandard }: SearchPath): Promise<string> {
  const { standardModuleNames } = await import("./cold-start.js");
  const section = (title: string, items: readonly string[]): string => [title, ...items].join("\n  ");
  const places = [
    ...beforeStandard,
    "(the standard modules)",
    ...afterStandard,
    "(the importing file's folder)",
  ];
  return [
    `${VERSION_LINE}, on Node ${process.versions.node} (${process.platform})`,
    section("Module search path:", places),
    section("Standard modules:", standardModuleNames().sort()),
    section("Cache:", [cacheFolder() ?? "(none)"]),
  ].join("\n\n");
}

await main(process.argv.slice(2)).catch((error: unknown) => reportFailure("zuzu", error));
