/** What each module of a graph can see of the modules that it imports. */
import type { ModuleInterface, Resolution, ResolveModule } from "../analysis/module-interface.js";
import { standardModule } from "../analysis/standard-modules.js";
import * as pipeline from "../pipeline.js";
import { componentsOf } from "./components.js";
import { importedBy, type ImportSite, type Module, type Target } from "./graph.js";

/** How the output reaches an imported module. */
export type Link = (imported: Module) => { readonly specifier: string; readonly isDeferred: boolean };

/** An interface does not depend on how modules are linked. */
const NO_LINK: Link = () => ({ specifier: "", isDeferred: false });

export class Interfaces {
  readonly #whole = new Map<Module, ModuleInterface>();
  /**
   * Modules that import each other at the top level have no first member whose interface could be finished.
   * So each shows the others an interface that does not follow the cycle.
   */
  readonly #onCycle = new Map<Module, { readonly cycle: Set<Module>; readonly partial: ModuleInterface }>();
  readonly #broken: ReadonlyMap<Module, string>;

  /** `broken` gives, for each module that does not compile, what an import of it throws. */
  constructor(modules: readonly Module[], broken: ReadonlyMap<Module, string>) {
    this.#broken = broken;
    const topLevelImports = (module: Module): Module[] => importedBy(module, (site) => site.isTopLevel);
    const imported = new Set(modules.flatMap((module) => importedBy(module)));
    for (const component of componentsOf(imported, topLevelImports)) {
      const members = new Set(component);
      const sound = component.filter((module) => !broken.has(module));
      for (const module of sound) {
        if (topLevelImports(module).some((other) => members.has(other))) this.#cutCycle(module, members);
      }
      for (const module of sound) {
        this.#whole.set(module, pipeline.interfaceOf(module.parsed, this.resolver(module, NO_LINK)));
      }
    }
  }

  resolver(importer: Module, link: Link): ResolveModule {
    return byName(importer, (target) => this.#resolve(importer, target, link));
  }

  isSatisfied(importer: Module, { node, target }: ImportSite): boolean {
    const resolution = this.#resolve(importer, target, NO_LINK);
    if (resolution.kind === "missing" || resolution.kind === "broken") return false;
    const found = resolution.kind === "found" ? resolution : standardModule(node.module.name);
    return node.names.every(({ exported }) =>
      found?.interface.exports.some(({ name }) => name === exported.name),
    );
  }

  #cutCycle(module: Module, cycle: Set<Module>): void {
    const resolve = byName(module, (target) =>
      target.kind === "module" && cycle.has(target.module)
        ? { kind: "broken", reason: "Circular module loading detected" }
        : this.#resolve(module, target, NO_LINK),
    );
    this.#onCycle.set(module, { cycle, partial: pipeline.interfaceOf(module.parsed, resolve) });
  }

  #resolve(importer: Module, target: Target, link: Link): Resolution {
    if (target.kind !== "module") return target;
    const { module } = target;
    const reason = this.#broken.get(module);
    if (reason !== undefined) return { kind: "broken", reason };
    const onCycle = this.#onCycle.get(module);
    const seen = onCycle?.cycle.has(importer) ? onCycle.partial : this.#whole.get(module);
    if (!seen) throw new Error(`The interface of ${module.file.name} was asked for too early`);
    return { kind: "found", interface: seen, ...link(module) };
  }
}

function byName(importer: Module, resolve: (target: Target) => Resolution): ResolveModule {
  const targets = new Map(importer.imports.map(({ node, target }) => [node.module.name, target]));
  return (name) => {
    const target = targets.get(name);
    if (!target) throw new Error(`${importer.file.name} has no import of ${name}`);
    return resolve(target);
  };
}
