/** Vite keeps an importer's code when a module changes. Ours follows from the interfaces of its imports. */
import { type DevEnvironment, type EnvironmentModuleNode, type HotUpdateOptions, normalizePath } from "vite";

export class Reloading {
  /** For each module that the server has loaded, the paths on which its code depends. */
  readonly #inputs = new Map<string, ReadonlySet<string>>();
  readonly #onceImported = new WeakSet<EnvironmentModuleNode>();

  record(id: string, inputs: Iterable<string>): void {
    this.#inputs.set(id, new Set([...inputs].map(normalizePath)));
  }

  /** This happens without hot reloading too, as under vitest. */
  invalidate(file: string, environment: DevEnvironment): void {
    for (const module of this.#dependentsOf(file, environment))
      environment.moduleGraph.invalidateModule(module);
  }

  async modulesToUpdate(
    { file, modules, timestamp }: HotUpdateOptions,
    environment: DevEnvironment,
  ): Promise<EnvironmentModuleNode[] | undefined> {
    const abandoned = await this.#detachAbandoned(environment, timestamp);
    const dependents = this.#dependentsOf(file, environment);
    if (dependents.length === 0) return undefined;
    return [...new Set([...modules, ...dependents])].filter((module) => !abandoned.has(module));
  }

  #dependentsOf(file: string, { moduleGraph }: DevEnvironment): EnvironmentModuleNode[] {
    const changed = normalizePath(file);
    return [...this.#inputs].flatMap(([id, inputs]) =>
      inputs.has(changed) ? (moduleGraph.getModuleById(id) ?? []) : [],
    );
  }

  /**
   * When an edit changes whether a module is deferred, its importers move to another of its parts. Vite would
   * take the part that they left for an entry point, and reload the page at every later edit.
   */
  async #detachAbandoned(
    { moduleGraph }: DevEnvironment,
    timestamp: number,
  ): Promise<Set<EnvironmentModuleNode>> {
    const ours = [...this.#inputs.keys()].flatMap((id) => moduleGraph.getModuleById(id) ?? []);
    for (const module of ours) if (module.importers.size > 0) this.#onceImported.add(module);
    const isAbandoned = (module: EnvironmentModuleNode): boolean =>
      module.importers.size === 0 && this.#onceImported.has(module);
    const abandoned = new Set(ours.filter(isAbandoned));
    for (const module of abandoned) {
      const released = await moduleGraph.updateModuleInfo(module, new Set(), null, new Set(), null, false);
      moduleGraph.invalidateModule(module, new Set(), timestamp, true);
      for (const imported of released ?? []) if (isAbandoned(imported)) abandoned.add(imported);
    }
    return abandoned;
  }
}
