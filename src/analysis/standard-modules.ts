import type { Export, ModuleInterface } from "./module-interface.js";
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
  return { file, interface: { exports: exportsOf(names) } };
}

/** As in a compiled module, a name is a variable if it comes with a setter, `set$NAME`. */
function exportsOf(names: readonly string[]): Export[] {
  return names
    .filter((name) => !name.includes("$"))
    .map((name) => ({ name, kind: names.includes(`set$${name}`) ? "variable" : "constant" }));
}

/** What we lack of ZuzuScript's own library: each module with those under it, or after a `/` only those. */
const UNSHIPPED = [
  "perl",
  "std/clib",
  "std/data/json/schema",
  "std/data/kdl",
  "std/data/toon",
  "std/gui",
  "std/io/socks",
  "std/mail",
  "std/marshal",
  "std/net/dns",
  "std/net/smtp",
  "std/path/kdl",
  "std/path/z/",
  "std/path/zz/",
  "std/secure",
  "std/web",
  "std/worker",
  "std/zuzuzoo",
];

export function isUnshipped(name: string): boolean {
  return UNSHIPPED.some((family) => name === family || name.startsWith(family.replace(/\/?$/, "/")));
}
