/** Kept apart from the pipeline, as only `--dts` should pay for loading Babel's builders. */
import { bindNames } from "../../analysis/analyse.js";
import { inferTypes } from "../../analysis/inference.js";
import type { ModuleOptions, ParsedModule } from "../../pipeline.js";
import { print } from "../generate.js";
import { declareExports } from "./module.js";

/** The text of the `.d.ts` for a module that compiles. */
export function declareModule({ source, program }: ParsedModule, options: ModuleOptions): string {
  const { bindings } = bindNames(program, { ...options, hasExports: true });
  inferTypes(bindings, true);
  return print(declareExports(program, source, bindings, options.runtimeSpecifier ?? "zuzuc/runtime")).code;
}
