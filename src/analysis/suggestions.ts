import { nearestName } from "../../runtime/errors/nearest-name.js";
import type { Suggestion } from "../diagnostics/name-messages.js";
import { BUILT_IN_NAMES } from "./built-ins.js";
import { standardModule, standardModuleNames } from "./standard-modules.js";
import type { RoutineInfo, ZuzuSymbol } from "./symbols.js";

/** What an undeclared name may have been meant for: a name in sight, or one that lacks only its import. */
export function suggestionFor(
  name: string,
  inSight: readonly ZuzuSymbol[],
  around?: RoutineInfo,
): Suggestion {
  const exportsIt = (module: string): boolean =>
    standardModule(module)?.interface.exports.some((found) => found.name === name) ?? false;
  const { methods = [], staticMethods = [] } = around?.method?.member?.owner.shape ?? {};
  if (methods.includes(name) || staticMethods.includes(name)) return { isMethod: true };
  return {
    nearest: nearestName(name, [...inSight.map((symbol) => symbol.name), ...BUILT_IN_NAMES]),
    // The module with the shortest name is the most general.
    exporter: standardModuleNames()
      .filter(exportsIt)
      .sort((a, b) => a.length - b.length)[0],
  };
}
