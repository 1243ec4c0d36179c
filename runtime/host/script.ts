/** What a script does only when it is the program, and not when something imports it. */
import { wantsColour } from "../errors/paint.js";
import { describeUncaught, type ReportOptions } from "../errors/report.js";
import type { Value, ZuzuFunction } from "../values/value.js";
import { nodeModule, nodeProcess } from "./node.js";
import { warn } from "./output.js";
import { settings } from "./settings.js";

/** The program's arguments, if the module at `url` is the program. A null `url` says that it is, as in a bundle. */
function argumentsIfEntry(url: string | null): readonly string[] | undefined {
  if (url === null) return nodeProcess()?.argv.slice(2) ?? [];
  // A deferred script is NAME.body.js, and is started through its facade, NAME.js.
  const facade = url.replace(/\.body(?=\.m?js$)/, "");
  return argumentsIfStarted(url) ?? (facade === url ? undefined : argumentsIfStarted(facade));
}

function argumentsIfStarted(url: string): readonly string[] | undefined {
  if (settings.entry) return settings.entry.url === url ? settings.entry.args : undefined;
  const [, script, ...args] = nodeProcess()?.argv ?? [];
  if (script === undefined || !url.startsWith("file:")) return undefined;
  try {
    // Node follows links to the script, and finds it without its extension, just as `resolve` does.
    const path = nodeModule("module")?.createRequire(url).resolve(script);
    return path === nodeModule("url")?.fileURLToPath(url) ? args : undefined;
  } catch {
    return undefined;
  }
}

/** Twice the host's default, as the runtime's own calls count too. An exception pays for each that it records. */
const RECORDED_CALLS = 20;
const RECORDED_CALLS_WHEN_DEBUGGING = 100_000;

/** For a process that is the program's own. */
export function recordLongerStacks(): void {
  const wanted = settings.debugLevel > 0 ? RECORDED_CALLS_WHEN_DEBUGGING : RECORDED_CALLS;
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, wanted);
}

export function reportAndExit(error: unknown, adviceFor?: ReportOptions["adviceFor"]): void {
  warn(describeUncaught(error, { colour: wantsColour(), adviceFor }));
  nodeProcess()?.exit(1);
}

/** Has an uncaught exception reported in Zuzu's terms. */
export function startScript(url: string | null): void {
  if (settings.entry || !argumentsIfEntry(url)) return;
  recordLongerStacks();
  nodeProcess()?.on("uncaughtException", (error) => reportAndExit(error));
}

export function isProgram(url: string): boolean {
  return argumentsIfEntry(url) !== undefined;
}

export function runMain(url: string | null, main: ZuzuFunction, takesArguments = true): Value {
  const args = argumentsIfEntry(url);
  if (!args) return null;
  return takesArguments ? main([...args]) : main();
}
