import { isSubclass } from "../analysis/classes-of.js";
import type { ClassShape, FieldShape } from "../analysis/module-interface.js";
import type { Bindings } from "../analysis/resolver.js";
import type { ZuzuSymbol } from "../analysis/symbols.js";

/**
 * Guesses, from the classes that a module can see, whether `subject{key}` reads a field or a Dict's entry.
 * A wrong guess costs time and nothing else.
 */
export class KnownClasses {
  #all: Map<string, (ZuzuSymbol | undefined)[]> | undefined;
  readonly #owners = new Map<string, ZuzuSymbol[]>();

  isFieldName(name: string, bindings: Bindings): boolean {
    return this.#everyOwner(bindings).has(name);
  }

  /** For each field, the classes that have it. One that an imported module has, and this does not name, is undefined. */
  #everyOwner(bindings: Bindings): ReadonlyMap<string, (ZuzuSymbol | undefined)[]> {
    if (this.#all) return this.#all;
    const all = (this.#all = new Map<string, (ZuzuSymbol | undefined)[]>());
    const note = (shape: ClassShape | undefined, symbol: ZuzuSymbol | undefined): void => {
      for (const { name } of shape?.fields ?? []) {
        const owners = all.get(name);
        if (owners) owners.push(symbol);
        else all.set(name, [symbol]);
      }
    };
    for (const [node, { shape }] of bindings.classes) note(shape, bindings.symbolOf(node.name));
    for (const { resolution, symbols } of bindings.imports.values()) {
      const named = new Map(symbols.map((symbol) => [symbol.imported?.name, symbol]));
      for (const { name, shape } of resolution.kind === "found" ? resolution.interface.exports : [])
        note(shape, named.get(name));
    }
    return all;
  }

  /** Records a top-level class, once code that is lowered from here on can be sure that it exists. */
  add(symbol: ZuzuSymbol, ownFields: readonly string[]): void {
    for (const name of ownFields) this.#owners.set(name, [...(this.#owners.get(name) ?? []), symbol]);
  }

  /** The classes that have a field, less those that inherit it from another of them. None if there may be more. */
  rootOwnersOf(name: string, bindings: Bindings): ZuzuSymbol[] {
    const owners = this.#owners.get(name) ?? [];
    const isComplete = this.#everyOwner(bindings)
      .get(name)
      ?.every((symbol) => owners.some((owner) => isSubclass(symbol, owner)));
    return isComplete
      ? owners.filter((owner) => !owners.some((other) => isSubclass(owner.parentClass, other)))
      : [];
  }

  /** The classes that declare a field, and the field, if they agree on what may be stored in it. */
  ownersOf(name: string): { owners: readonly ZuzuSymbol[]; field: FieldShape } | undefined {
    const owners = this.#owners.get(name) ?? [];
    const [field, ...others] = owners.map((owner) =>
      owner.shape?.fields.find((candidate) => candidate.name === name),
    );
    const agrees = others.every((other) => JSON.stringify(other) === JSON.stringify(field));
    return field && agrees ? { owners, field } : undefined;
  }
}
