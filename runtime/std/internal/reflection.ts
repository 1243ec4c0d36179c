import { type Dict, dictOf, type Instance, slotsOf } from "../../core.js";

/** An object's slots, less the private ones, whose names start with `_`. */
export function publicSlotsOf(object: Instance): Dict {
  return dictOf(Object.entries(slotsOf(object)).filter(([name]) => !name.startsWith("_")));
}
