import type { LoweringOptions } from "./context.js";
import { LOAD } from "./imports.js";
import * as js from "./js.js";

/** A module that runs the deferred one at `specifier`, and exports its names. */
export function lowerFacade(specifier: string, { isWaiting, runtimeSpecifier }: LoweringOptions): js.Program {
  const imports = [js.imports(specifier, [[LOAD, LOAD]]), js.exportsAll(specifier)];
  const load = js.call(js.id(LOAD), []);
  if (!isWaiting) return js.program([...imports, js.statement(load)], false);
  const helper = js.imports(runtimeSpecifier, [["awaitable", "awaitable"]]);
  return js.program(
    [helper, ...imports, js.statement(js.awaiting(js.call(js.id("awaitable"), [load])))],
    false,
  );
}
