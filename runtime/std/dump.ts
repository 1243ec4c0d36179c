import { defineClass, type Dict, Instance, truthy, type Value } from "../core.js";
import { dumpValue } from "./internal/dumping.js";

export class Dumper extends Instance {
  static {
    defineClass(this, { name: "Dumper", statics: { dump: ["Any", "Options?"] } });
  }

  /** The option `sort_keys` changes nothing, as a Dict's keys are always sorted. */
  static dump(value: Value, { pretty, colour, color = colour, quiet }: Dict = {}): string {
    return dumpValue(value, { pretty: truthy(pretty), color: truthy(color), quiet: truthy(quiet) });
  }
}
