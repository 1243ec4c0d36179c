import type { Module } from "./graph.js";

/**
 * In a program that loads code while it runs, that code must find the modules that are already there. This
 * gives the names by which each is imported. For any other program it is empty.
 */
export function namesSharedAtRunTime(modules: readonly Module[]): Map<Module, Set<string>> {
  const names = new Map<Module, Set<string>>();
  if (!modules.some((module) => evaluates(module) || loadsByName(module))) return names;
  for (const { node, target } of modules.flatMap((module) => module.imports)) {
    if (target.kind !== "module") continue;
    names.set(target.module, (names.get(target.module) ?? new Set<string>()).add(node.module.name));
  }
  return names;
}

/** Whether the module may call `load_module` or `requires_module`. */
export function loadsByName({ imports, parsed }: Module): boolean {
  return (
    imports.some(({ node }) => node.module.name === "std/internals" || node.module.name === "test/more") &&
    /\b(load|requires)_module\b/.test(parsed.source.text)
  );
}

function evaluates({ imports }: Module): boolean {
  return imports.some(({ node }) => node.module.name === "std/eval");
}
