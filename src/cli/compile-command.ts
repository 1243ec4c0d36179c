/** `zuzuc`, which compiles ahead of time. */
import { say, VERSION, warn } from "../../runtime/core.js";
import { type CompiledGraph, compileGraph } from "../project/compile-graph.js";
import { loadGraph } from "../project/graph.js";
import type { Memo } from "../project/memo.js";
import type { Trail } from "../project/watcher.js";
import { bundle } from "./bundle.js";
import { reportFailure } from "./command.js";
import { tuneEngineFor } from "./engine-tuning.js";
import { fixInputs } from "./fix.js";
import { type Inputs, readInputs } from "./inputs.js";
import { mirror } from "./mirror.js";
import { UsageError } from "./options.js";
import { type Build, type Destination, destinationOf, OutputFolder } from "./output-folder.js";
import { printDiagnostics } from "./print-diagnostics.js";
import { type Job, type Outcome, watch } from "./watch.js";
import { type CompileSettings, helpText, readCommandLine } from "./zuzuc-options.js";

async function main(args: readonly string[]): Promise<void> {
  const { options, operands } = readCommandLine(args);
  if (options.show) return say(options.show === "help" ? helpText() : `zuzuc version ${VERSION}`);
  const read = (trail?: Trail): Inputs => readInputs(operands, options.includes, trail);
  if (options.fixes) fixInputs(read, (inputs) => compileInMemory(inputs, options).diagnostics);

  const job = jobFor(options);
  if (options.watches) return watch(read, job);
  const inputs = read();
  tuneEngineFor(inputs.roots);
  if (!(await job(inputs))) process.exitCode = 1;
  // All is written. Left to end by itself, Node would first collect the garbage.
  process.exit();
}

function jobFor(options: CompileSettings): Job {
  if (options.onlyChecks) return (inputs, memo) => check(inputs, options, memo);
  if (options.out !== undefined) return writer(destinationOf(options.out), options);
  return (inputs) => (options.bundles ? printBundle(inputs, options) : printCode(inputs, options));
}

function compileInMemory({ roots, host }: Inputs, { lang }: CompileSettings, memo?: Memo): CompiledGraph {
  const optionsFor = () => ({ lang, hasStrictImports: true }) as const;
  return compileGraph(loadGraph(roots, host, memo?.parse), { extension: ".js", optionsFor, memo });
}

function check(inputs: Inputs, options: CompileSettings, memo?: Memo): Outcome {
  const { outputs, diagnostics } = compileInMemory(inputs, options, memo);
  if (options.printsJson) say(JSON.stringify(diagnostics, null, options.watches ? 0 : 2));
  else printDiagnostics(diagnostics);
  return outputs && [];
}

function printCode(inputs: Inputs, options: CompileSettings): Outcome {
  if (!inputs.isOneFile) throw new UsageError("say where the output goes, with -o FOLDER");
  const { outputs, diagnostics } = compileInMemory(inputs, options);
  printDiagnostics(diagnostics);
  // A deferred module's body comes after its facade.
  const own = outputs?.findLast(({ module }) => module.root);
  if (!outputs || !own) return null;
  say(own.code.trimEnd());
  if (outputs.length > 1)
    warn("zuzuc: this code imports other compiled modules; to write them all, use -o FOLDER");
  return [];
}

async function printBundle(inputs: Inputs, options: CompileSettings): Promise<Outcome> {
  const nowhere = { folder: process.cwd(), extension: ".mjs" } as const;
  const build = await bundle(inputs, nowhere, { ...options, hasSourceMaps: false });
  report(build);
  for (const { text } of build.files ?? []) say(text.trimEnd());
  return build.files && [];
}

function report({ diagnostics, advice }: Build): void {
  printDiagnostics(diagnostics);
  if (advice) warn(`zuzuc: ${advice}`);
}

function writer(destination: Destination, options: CompileSettings): Job {
  const folder = new OutputFolder(destination.folder);
  return async (inputs, memo) => {
    if (destination.stem !== undefined && !inputs.isOneFile && !options.bundles) {
      throw new UsageError(`-o ${options.out} names one file; give a folder for several`);
    }
    const build = await (options.bundles ? bundle : mirror)(inputs, destination, options, memo);
    report(build);
    if (!build.files) return null;
    const { changed, advice } = folder.write(build.files, build.sources);
    if (advice) warn(`zuzuc: ${advice}`);
    return changed;
  };
}

await main(process.argv.slice(2)).catch((error: unknown) => reportFailure("zuzuc", error));
