/** Imports are static, so that bundlers can follow them. These keep the language's order and errors. */
import { type Exception, failure } from "../errors/exceptions.js";
import type { Value, ZuzuFunction } from "../values/value.js";

/**
 * Wraps the body of a module that must not run until an import of it is reached. It runs once, or again if
 * it failed. `after` starts a script's `__main__`, which may import the script.
 */
export function loader(name: string, body: () => void, after?: () => void): () => void {
  let state: "waiting" | "loading" | "loaded" = "waiting";
  return () => {
    if (state === "loaded") return;
    if (state === "loading") throw failure(`Circular module loading detected: ${name} imports itself`);
    state = "loading";
    try {
      body();
      state = "loaded";
    } finally {
      if (state === "loading") state = "waiting";
    }
    after?.();
  };
}

/** `try import`: whether the module could be loaded. */
export function tryLoading(load: () => void): boolean {
  try {
    load();
    return true;
  } catch {
    return false;
  }
}

/** For what the compiler saw would fail, but the language reports only when it is reached. */
export function fail(message: string): Exception {
  throw failure(message);
}

/** A module's names, or those in sight of an `eval`. Each variable comes with a setter, `set$NAME`. */
export type Namespace = Readonly<Record<string, Value>>;

/** The modules that the program was compiled with, which code that is loaded later must share. */
export const registeredModules: Map<string, Namespace> = /* @__PURE__ */ new Map();

/** Only a program that loads code at run time calls this. `names` are those by which the module is imported. */
export function registerModule(names: readonly string[], namespace: Namespace): void {
  for (const name of names) if (!registeredModules.has(name)) registeredModules.set(name, namespace);
}

/** The place from which `eval` is called. */
export interface Surroundings {
  readonly names: Namespace;
  /** The source file, whose folder is the last place in which modules are looked for. */
  readonly file?: string;
}

/** `plain` is the export of `std/eval`, or null if its import was not made. */
export function evalWithin(plain: Value, names: Namespace, file?: string): Value {
  const within = (plain as { $$within: (surroundings: Surroundings) => ZuzuFunction } | null)?.$$within;
  return within ? within({ names, file }) : plain;
}
