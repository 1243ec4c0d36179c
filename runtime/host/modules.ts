/** Imports are static, so that bundlers can follow them. These keep the language's order and errors. */
import { type Exception, failure } from "../errors/exceptions.js";

/**
 * Wraps the body of a module that must not run until an import of it is reached. It runs once, or again if
 * it failed.
 */
export function loader(name: string, body: () => void): () => void {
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
