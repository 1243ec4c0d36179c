/**
 * A bundler asks for one file at a time, and JavaScript may import any module at any moment. So how a module is
 * linked must follow from the module and its imports alone: every module that does more than declare is deferred.
 */
import type { ResolveModule } from "../analysis/module-interface.js";
import { starImport } from "../analysis/resolve-imports.js";
import { isError } from "../diagnostics/diagnostic.js";
import { deferredModules } from "../project/deferral.js";
import { importedBy, type ImportSite, type Module, parseFile } from "../project/graph.js";
import { Interfaces } from "../project/interfaces.js";
import { waitingModules } from "../project/waiting.js";
import type { Part } from "./parts.js";

export class Linking {
  readonly #interfaces: Interfaces;
  readonly #deferred: ReadonlySet<Module>;
  readonly #waiting: ReadonlySet<Module>;

  constructor(modules: readonly Module[]) {
    const interfaces = new Interfaces(modules, new Map(modules.filter(isUnparsed).map((one) => [one, ""])));
    this.#interfaces = interfaces;
    this.#deferred = deferredModules([...modules, ...unknownImporter(modules)], (importer, site) =>
      interfaces.isSatisfied(importer, site),
    );
    this.#waiting = waitingModules(modules);
  }

  isDeferred(module: Module): boolean {
    return !isUnparsed(module) && this.#deferred.has(module);
  }

  isWaiting(module: Module): boolean {
    return this.isDeferred(module) && this.#waiting.has(module);
  }

  /** The part that holds the module's own code. */
  codePart(module: Module): Part {
    return this.isDeferred(module) ? "body" : "plain";
  }

  resolver(importer: Module, specifierOf: (imported: Module) => string): ResolveModule {
    return this.#interfaces.resolver(importer, (imported) => ({
      specifier: specifierOf(imported),
      isDeferred: this.isDeferred(imported),
      isWaiting: this.isWaiting(imported),
    }));
  }
}

export function isUnparsed(module: Module): boolean {
  return module.parsed.diagnostics.some(isError);
}

/** The module, and all that its imports lead to. */
export function reachedFrom(module: Module): Set<Module> {
  const reached = new Set([module]);
  for (const importer of reached) for (const imported of importedBy(importer)) reached.add(imported);
  return reached;
}

/** Stands for the importers that we cannot see: it imports every module, and none at its top level. */
function unknownImporter(modules: readonly Module[]): Module[] {
  const parsed = parseFile({ name: "", content: "" });
  const node = starImport("");
  const imports = modules.map((module): ImportSite => ({
    node,
    isTopLevel: false,
    target: { kind: "module", module },
  }));
  return modules.slice(0, 1).map((any) => ({ ...any, parsed, imports }));
}
