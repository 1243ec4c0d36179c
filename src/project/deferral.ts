/**
 * An ES import runs its module before the importer's first line, but the language runs a module when an import
 * of it is reached. This finds the modules for which the difference could show. Those are deferred: their body
 * waits in a function that the importer calls.
 */
import type { Statement } from "../syntax/ast.js";
import { componentsOf } from "./components.js";
import { onlyDeclares } from "./declarations.js";
import { importedBy, importersIn, type ImportSite, isCertain, type Module } from "./graph.js";

/** Whether the import finds a module that compiles, and in it every name that it asks for. */
export type IsSatisfied = (importer: Module, site: ImportSite) => boolean;

export function deferredModules(modules: readonly Module[], isSatisfied: IsSatisfied): Set<Module> {
  const deferred = new Set<Module>();
  /** Modules that only declare, so that nobody can tell when they ran. */
  const inert = new Set<Module>();

  /** The statements before the first that has an effect. `isFree` says which modules load without one. */
  function quietOpening(module: Module, isFree: (imported: Module) => boolean): readonly Statement[] {
    const sites = new Map(module.imports.map((site) => [site.node, site]));
    const { body } = module.parsed.program;
    const end = body.findIndex((statement) => {
      if (statement.kind !== "Import") return !onlyDeclares(statement);
      if (statement.condition) return true;
      const site = sites.get(statement);
      // JavaScript modules keep JavaScript's order.
      if (!site) return false;
      if (!statement.isOptional && !isSatisfied(module, site)) return true;
      return site.target.kind === "module" && !isFree(site.target.module);
    });
    return end < 0 ? body : body.slice(0, end);
  }

  for (const component of componentsOf(modules, importedBy)) {
    for (const module of component) {
      if (component.length > 1 || importedBy(module).includes(module)) deferred.add(module);
      else if (quietOpening(module, (other) => inert.has(other)) === module.parsed.program.body)
        inert.add(module);
    }
  }

  // To load a deferred module is an effect, so each one found can make later imports late.
  const importers = importersIn(modules);
  const pending = new Set(modules);
  // A Set's iterator also visits what is added meanwhile.
  for (const module of pending) {
    pending.delete(module);
    const opening = new Set(
      deferred.has(module) ? [] : quietOpening(module, (other) => !deferred.has(other)),
    );
    for (const late of importedBy(module, (site) => !isCertain(site) || !opening.has(site.node))) {
      if (inert.has(late) || deferred.has(late)) continue;
      deferred.add(late);
      for (const affected of [late, ...(importers.get(late) ?? [])]) pending.add(affected);
    }
  }
  return deferred;
}
