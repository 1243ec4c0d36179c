import type { ModuleInterface } from "./module-interface.js";
// The build writes this: each file of runtime/std, with the names that it exports.
import listing from "./standard-modules.generated.json" with { type: "json" };

/** Most modules are `std/` and then their file. These few are named as their file is. */
const UNPREFIXED = /^(test\/|javascript$)/;

const FILES = new Map(
  Object.keys(listing).map((file) => [UNPREFIXED.test(file) ? file : `std/${file}`, file]),
);

export interface StandardModule {
  /** Its path under `zuzuc/std/`. */
  readonly file: string;
  readonly interface: ModuleInterface;
}

export function standardModuleNames(): string[] {
  return [...FILES.keys()];
}

export function standardModule(name: string): StandardModule | undefined {
  const file = FILES.get(name);
  if (file === undefined) return undefined;
  const names = (listing as Record<string, string[]>)[file] ?? [];
  return { file, interface: { exports: names.map((exported) => ({ name: exported, kind: "constant" })) } };
}
