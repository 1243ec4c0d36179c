#!/usr/bin/env node
/** Compiles ahead of time. */
import { say, VERSION, warn } from "../../runtime/core.js";
import { type CompiledGraph, compileGraph } from "../project/compile-graph.js";
import { loadGraph } from "../project/graph.js";
import { reportFailure } from "./command.js";
import { fixInputs } from "./fix.js";
import { type Inputs, readInputs } from "./inputs.js";
import { UsageError } from "./options.js";
import { compileFor, writeOutputs } from "./output-folder.js";
import { printDiagnostics } from "./print-diagnostics.js";
import { type CompileSettings, helpText, readCommandLine } from "./zuzuc-options.js";

function main(args: readonly string[]): void {
  const { options, operands } = readCommandLine(args);
  if (options.show) return say(options.show === "help" ? helpText() : `zuzuc version ${VERSION}`);
  const read = (): Inputs => readInputs(operands, options.includes);
  if (options.fixes) fixInputs(read, (inputs) => compileInMemory(inputs, options).diagnostics);

  if (options.onlyChecks) report(compileInMemory(read(), options), options);
  else if (options.out === undefined) printCode(read(), options);
  else writeCode(read(), options.out, options);
}

function compileInMemory({ roots, host }: Inputs, { lang }: CompileSettings): CompiledGraph {
  const optionsFor = () => ({ lang, hasStrictImports: true }) as const;
  return compileGraph(loadGraph(roots, host), { extension: ".js", optionsFor });
}

function report({ outputs, diagnostics }: CompiledGraph, { printsJson }: CompileSettings): void {
  if (printsJson) say(JSON.stringify(diagnostics, null, 2));
  else printDiagnostics(diagnostics);
  if (!outputs) process.exitCode = 1;
}

function printCode(inputs: Inputs, options: CompileSettings): void {
  if (!inputs.isOneFile) throw new UsageError("say where the output goes, with -o FOLDER");
  const compiled = compileInMemory(inputs, options);
  report(compiled, options);
  const { outputs } = compiled;
  // A deferred module's body comes after its facade.
  const own = outputs?.findLast(({ module }) => module.root);
  if (!outputs || !own) return;
  say(own.code.trimEnd());
  if (outputs.length > 1)
    warn("zuzuc: this code imports other compiled modules; to write them all, use -o FOLDER");
}

function writeCode(inputs: Inputs, out: string, options: CompileSettings): void {
  const build = compileFor(out, inputs, options);
  report(build, options);
  const advice = build.outputs && writeOutputs(build.outputs, build);
  if (advice) warn(`zuzuc: ${advice}`);
}

try {
  main(process.argv.slice(2));
} catch (error) {
  reportFailure("zuzuc", error);
}
