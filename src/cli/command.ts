/** What the two commands share. */
import { warn } from "../../runtime/core.js";
import { CommandError, type Option, UsageError } from "./options.js";

export interface CommonSettings {
  readonly includes: string[];
  lang?: "0.7";
  /** What to print in place of doing anything else. */
  show?: "help" | "version" | "details";
}

export const INCLUDE_OPTION: Option<CommonSettings> = {
  names: ["-I"],
  value: "DIR",
  help: "look for modules in DIR first; may be repeated",
  apply: (settings, folder) => settings.includes.push(folder),
};

export const LANG_OPTION: Option<CommonSettings> = {
  names: ["--lang"],
  value: "0.7",
  help: "keep the behaviour of ZuzuScript 0.7 where the language has changed",
  apply(settings, version) {
    if (version !== "0.7") throw new UsageError(`--lang takes only 0.7, not '${version}'`);
    settings.lang = version;
  },
};

export const HELP_OPTION: Option<CommonSettings> = {
  names: ["-h", "--help"],
  help: "show this help",
  apply: (settings) => (settings.show = "help"),
};

export const VERSION_OPTION: Option<CommonSettings> = {
  names: ["-v", "--version"],
  help: "show the version",
  apply: (settings) => (settings.show = "version"),
};

/** Anything but a CommandError is a fault of ours, and keeps its stack. */
export function reportFailure(command: string, error: unknown): void {
  if (!(error instanceof CommandError)) throw error;
  warn(`${command}: ${error.message}`);
  if (error instanceof UsageError) warn(`Run '${command} -h' for help.`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
