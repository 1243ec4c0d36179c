import * as js from "./js.js";

/** The output's import declarations, gathered as the lowering finds that it needs them. */
export class ImportTable {
  /** The local names of imports that have their last value by the time the importer starts. */
  readonly settled = new Set<string>();
  /** For each specifier, the local names and what each imports. */
  readonly #sources = new Map<string, Map<string, string>>();
  readonly #shared = new Map<string, string>();

  /** Imports a module for its effects, and fixes its place in the order of imports. */
  include(specifier: string): Map<string, string> {
    let names = this.#sources.get(specifier);
    if (!names) this.#sources.set(specifier, (names = new Map()));
    return names;
  }

  add(specifier: string, exported: string, local: string): void {
    this.include(specifier).set(local, exported);
  }

  /** The one local name for an export that the compiler itself needs. `choose` is asked on the first request. */
  nameOf(specifier: string, exported: string, choose: () => string): string {
    const key = `${exported} ${specifier}`;
    let local = this.#shared.get(key);
    if (local === undefined) {
      this.#shared.set(key, (local = choose()));
      this.add(specifier, exported, local);
    }
    return local;
  }

  exportsUsedFrom(specifier: string): string[] {
    return [...(this.#sources.get(specifier)?.values() ?? [])];
  }

  /** The runtime comes first, with its names sorted; the rest keep the program's order. */
  declarations(runtimeSpecifier: string, declare = js.imports): js.Statement[] {
    const helpers = [...(this.#sources.get(runtimeSpecifier) ?? [])].sort(([, a], [, b]) => (a < b ? -1 : 1));
    const others = [...this.#sources].filter(([specifier]) => specifier !== runtimeSpecifier);
    return [
      ...(helpers.length > 0 ? [declare(runtimeSpecifier, helpers)] : []),
      ...others.map(([specifier, names]) => declare(specifier, [...names])),
    ];
  }
}
