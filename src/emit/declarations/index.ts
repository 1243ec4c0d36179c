/** Kept apart from the pipeline, as only `--dts` should pay for loading Babel's builders and generator. */
import { generate } from "@babel/generator";
import type { Statement } from "@babel/types";
import { bindNames } from "../../analysis/analyse.js";
import { inferTypes } from "../../analysis/inference.js";
import type { ModuleOptions, ParsedModule } from "../../pipeline.js";
import { declareExports } from "./module.js";

/** The text of the `.d.ts` for a module that compiles. */
export function declareModule({ source, program }: ParsedModule, options: ModuleOptions): string {
  const { bindings } = bindNames(program, { ...options, hasExports: true });
  inferTypes(bindings, true);
  return textOf(declareExports(program, source, bindings, options.runtimeSpecifier ?? "zuzuc/runtime"));
}

/** The generator leaves no blank lines. They go after the imports, and around a declaration of several lines. */
function textOf(statements: readonly Statement[]): string {
  const texts = statements.map(
    (statement) => generate(statement, { compact: false, jsescOption: { minimal: true } }).code,
  );
  const isImport = (position: number): boolean => statements[position]?.type === "ImportDeclaration";
  const hasGapAfter = (position: number): boolean =>
    position + 1 < texts.length &&
    (isImport(position)
      ? !isImport(position + 1)
      : `${texts[position]}${texts[position + 1]}`.includes("\n"));
  return texts.map((text, position) => text + (hasGapAfter(position) ? "\n\n" : "\n")).join("");
}
