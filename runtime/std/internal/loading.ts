/** Loading a module by a name that is known only at run time. The compiler is not loaded until then. */
import type * as evaluator from "#evaluator";
import { failure, type Namespace, nodeModule } from "../../core.js";

export function loadModule(name: string): Namespace {
  const load = nodeModule("module")?.createRequire(import.meta.url);
  if (!load) throw failure(`Cannot load ${name}: modules can be loaded at run time only under Node`);
  return (load("#evaluator") as typeof evaluator).importModule(name);
}
