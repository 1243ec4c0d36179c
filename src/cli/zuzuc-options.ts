import { type CommonSettings, HELP_OPTION, INCLUDE_OPTION, LANG_OPTION, VERSION_OPTION } from "./command.js";
import { describeOptions, type Option, parseOptions, UsageError } from "./options.js";

export interface CompileSettings extends CommonSettings {
  out?: string;
  hasSourceMaps: boolean;
  hasDeclarations: boolean;
  bundles: boolean;
  minifies: boolean;
  watches: boolean;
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
    names: ["--dts"],
    help: "write TypeScript declarations too",
    apply: (settings) => (settings.hasDeclarations = true),
  },
  {
    names: ["--bundle"],
    help: "make one file that runs with nothing installed",
    apply: (settings) => (settings.bundles = true),
  },
  {
    names: ["--minify"],
    help: "with --bundle, make the file as small as can be",
    apply: (settings) => (settings.minifies = true),
  },
  {
    names: ["--watch"],
    help: "go on, and build again whatever a change affects",
    apply: (settings) => (settings.watches = true),
  },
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
    hasDeclarations: false,
    bundles: false,
    minifies: false,
    watches: false,
    onlyChecks: false,
    printsJson: false,
    fixes: false,
  };
  const operands = parseOptions(args, OPTIONS, options);
  if (options.fixes && options.out === undefined) options.onlyChecks = true;
  const conflict = conflictIn(options);
  if (conflict) throw new UsageError(conflict);
  if (operands.length === 0 && !options.show) throw new UsageError("give the files or folders to compile");
  return { options, operands };
}

function conflictIn(options: CompileSettings): string | undefined {
  const printsCode = options.out === undefined && !options.onlyChecks;
  if (options.printsJson && !options.onlyChecks) return "--json goes with --check";
  if (options.minifies && !options.bundles) return "--minify goes with --bundle";
  if (options.hasDeclarations && options.bundles) return "--dts does not go with --bundle";
  if (options.hasDeclarations && printsCode) return "--dts needs -o";
  if (options.watches && printsCode) return "--watch needs -o or --check";
  if (options.watches && options.fixes)
    return "--fix does not go with --watch, as it would edit files that are open";
  return undefined;
}

export function helpText(): string {
  return `Usage: zuzuc FILES-OR-FOLDERS [options]

Compiles ZuzuScript to JavaScript. One file and no -o prints the code.

Options:
${describeOptions(OPTIONS)}`;
}
