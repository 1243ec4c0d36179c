import { type CommonSettings, HELP_OPTION, INCLUDE_OPTION, LANG_OPTION, VERSION_OPTION } from "./command.js";
import { describeOptions, type Option, parseOptions, UsageError } from "./options.js";

export interface CompileSettings extends CommonSettings {
  out?: string;
  hasSourceMaps: boolean;
  onlyChecks: boolean;
  printsJson: boolean;
  fixes: boolean;
}

const OPTIONS: readonly Option<CompileSettings>[] = [
  {
    names: ["-o"],
    value: "OUT",
    help: "write into the folder OUT; for one input, OUT may be a .js or .mjs file",
    apply(settings, out) {
      if (out === "") throw new UsageError("-o needs a value: -o OUT");
      settings.out = out;
    },
  },
  INCLUDE_OPTION,
  LANG_OPTION,
  {
    names: ["--no-source-map"],
    help: "write no source maps",
    apply: (settings) => (settings.hasSourceMaps = false),
  },
  {
    names: ["--check"],
    help: "report errors and warnings, and write no output",
    apply: (settings) => (settings.onlyChecks = true),
  },
  {
    names: ["--json"],
    help: "with --check, print the report as JSON",
    apply: (settings) => (settings.printsJson = true),
  },
  {
    names: ["--fix"],
    help: "first mend the mistakes in the sources whose fix is certain",
    apply: (settings) => (settings.fixes = true),
  },
  HELP_OPTION,
  VERSION_OPTION,
];

export function readCommandLine(args: readonly string[]): { options: CompileSettings; operands: string[] } {
  const options: CompileSettings = {
    includes: [],
    hasSourceMaps: true,
    onlyChecks: false,
    printsJson: false,
    fixes: false,
  };
  const operands = parseOptions(args, OPTIONS, options);
  if (options.fixes && options.out === undefined) options.onlyChecks = true;
  if (options.printsJson && !options.onlyChecks) throw new UsageError("--json goes with --check");
  if (operands.length === 0 && !options.show) throw new UsageError("give the files or folders to compile");
  return { options, operands };
}

export function helpText(): string {
  return `Usage: zuzuc FILES-OR-FOLDERS [options]

Compiles ZuzuScript to JavaScript. One file and no -o prints the code.

Options:
${describeOptions(OPTIONS)}`;
}
