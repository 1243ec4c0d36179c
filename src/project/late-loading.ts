import type { ImportSite, Module } from "./graph.js";

/**
 * In a program that loads code while it runs, that code must find the modules that are already there. This
 * gives the names by which each is imported. For any other program it is empty.
 */
export function namesSharedAtRunTime(modules: readonly Module[]): Map<Module, Set<string>> {
  const names = new Map<Module, Set<string>>();
  if (!modules.some((module) => module.imports.some((site) => loadsCode(site, module)))) return names;
  for (const { node, target } of modules.flatMap((module) => module.imports)) {
    if (target.kind !== "module") continue;
    names.set(target.module, (names.get(target.module) ?? new Set<string>()).add(node.module.name));
  }
  return names;
}

function loadsCode({ node }: ImportSite, { parsed }: Module): boolean {
  const { name } = node.module;
  if (name !== "std/internals" && name !== "test/more") return name === "std/eval";
  return /\b(load|requires)_module\b/.test(parsed.source.text);
}
