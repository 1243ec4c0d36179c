import { CAPABILITIES } from "../../runtime/core.js";
import { type CommonSettings, HELP_OPTION, INCLUDE_OPTION, LANG_OPTION, VERSION_OPTION } from "./command.js";
import { describeOptions, type Option, parseOptions, UsageError } from "./options.js";

export interface RunSettings extends CommonSettings {
  readonly inline: string[];
  readonly preloaded: string[];
  readonly denied: string[];
  readonly deniedModules: string[];
  debugLevel: number;
  isRepl: boolean;
  usesCache: boolean;
  clearsCache: boolean;
}

const OPTIONS: readonly Option<RunSettings>[] = [
  {
    names: ["-e"],
    value: "CODE",
    help: "run CODE in place of a script; may be repeated",
    apply: (settings, code) => settings.inline.push(code),
  },
  {
    names: ["-R", "--repl"],
    help: "run code as it is typed",
    apply: (settings) => (settings.isRepl = true),
  },
  INCLUDE_OPTION,
  {
    names: ["-M"],
    value: "MODULE",
    help: "start with `from MODULE import *;`; may be repeated",
    apply(settings, name) {
      if (!/^[^\s/\\.]+(\/[^\s/\\.]+)*$/.test(name)) {
        throw new UsageError(`-M takes a module's name, such as std/math, not '${name}'`);
      }
      settings.preloaded.push(name);
    },
  },
  {
    names: ["-d"],
    value: "N",
    isValueOptional: true,
    help: "set the debug level to N, or to 1",
    apply(settings, level) {
      if (!/^(=?\d+)?$/.test(level)) throw new UsageError(`-d takes a whole number, not '${level}'`);
      settings.debugLevel = Number(level.replace("=", "") || 1);
    },
  },
  {
    names: ["--deny"],
    value: "CAP",
    help: `deny capabilities, separated by commas: ${CAPABILITIES.join(" ")}`,
    apply(settings, list) {
      for (const name of list.split(",")) {
        if (!(CAPABILITIES as readonly string[]).includes(name)) {
          throw new UsageError(`--deny takes ${CAPABILITIES.join(", ")}, not '${name}'`);
        }
        settings.denied.push(name);
      }
    },
  },
  {
    names: ["--denymodule"],
    value: "MODULE",
    help: "refuse to import modules, separated by commas",
    apply: (settings, list) => settings.deniedModules.push(...list.split(",")),
  },
  LANG_OPTION,
  {
    names: ["--no-cache"],
    help: "compile afresh, and keep nothing",
    apply: (settings) => (settings.usesCache = false),
  },
  {
    names: ["--clear-cache"],
    help: "empty the cache of compiled programs",
    apply: (settings) => (settings.clearsCache = true),
  },
  HELP_OPTION,
  VERSION_OPTION,
  {
    names: ["-V"],
    help: "show the version, the search path and the standard modules",
    apply: (settings) => (settings.show = "details"),
  },
];

/** The operands are the script, unless there is an `-e`, and then its arguments. */
export function readCommandLine(args: readonly string[]): { options: RunSettings; operands: string[] } {
  const options: RunSettings = {
    includes: [],
    inline: [],
    preloaded: [],
    denied: [],
    deniedModules: [],
    debugLevel: 0,
    isRepl: false,
    usesCache: true,
    clearsCache: false,
  };
  return { options, operands: parseOptions(args, OPTIONS, options, { stopAtOperand: true }) };
}

export function helpText(): string {
  return `Usage: zuzu [options] SCRIPT [arguments]
       zuzu [options] -e CODE [arguments]
       zuzu [options] -R

Runs a ZuzuScript program. If SCRIPT is -, it is read from standard input.

Options:
${describeOptions(OPTIONS)}`;
}
