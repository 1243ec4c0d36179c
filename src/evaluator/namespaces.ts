import type { Namespace } from "../../runtime/core.js";
import { EVAL_ORIGIN } from "../analysis/features.js";
import type { Export, ModuleInterface } from "../analysis/module-interface.js";
import { setterName } from "../lowering/imports.js";

/** What code that is compiled now can know of names that are already running. */
export function interfaceOfNamespace(namespace: Namespace): ModuleInterface {
  const describe = (name: string): Export => {
    // A getter is not called, as its variable may not be there yet.
    const value: unknown = Object.getOwnPropertyDescriptor(namespace, name)?.value;
    if (typeof value === "function" && "$$within" in value)
      return { name, kind: "constant", origin: EVAL_ORIGIN };
    return { name, kind: Object.hasOwn(namespace, setterName(name)) ? "variable" : "constant" };
  };
  return { exports: publicNames(namespace).map(describe) };
}

export function publicNames(namespace: Namespace): string[] {
  return Object.keys(namespace).filter((name) => !name.includes("$"));
}

/** Copies getters as getters, so that the names stay live. */
export function copyNames(from: Namespace, to: object): void {
  Object.defineProperties(to, Object.getOwnPropertyDescriptors(from));
}
