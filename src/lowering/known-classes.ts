import { isSubclass } from "../analysis/classes-of.js";
import type { ClassShape, FieldShape } from "../analysis/module-interface.js";
import type { Bindings } from "../analysis/bindings.js";
import type { ZuzuSymbol } from "../analysis/symbols.js";

/**
 * Guesses, from the classes that a module can see, whether `subject{key}` reads a field or a Dict's entry, and
 * whether `subject.get()` calls a class's method or a collection's. A wrong guess costs time and nothing else.
 */
export class KnownClasses {
  #all: Map<string, ClassShape[]> | undefined;
  #methods: Set<string> | undefined;
  readonly #owners = new Map<string, ZuzuSymbol[]>();

  constructor(private readonly bindings: Bindings) {}

  isFieldName(name: string): boolean {
    return this.#everyOwner().has(name);
  }

  isMethodName(name: string): boolean {
    if (!this.#methods) {
      const all = (this.#methods = new Set<string>());
      for (const { methods } of this.#shapes()) methods.forEach((method) => all.add(method));
    }
    return this.#methods.has(name);
  }

  /** This module's classes, and those of the modules that it imports. */
  #shapes(): ClassShape[] {
    const { classes, imports } = this.bindings;
    const exports = [...imports.values()].flatMap(({ resolution }) =>
      resolution.kind === "found" ? resolution.interface.exports : [],
    );
    return [...classes.values(), ...exports].flatMap(({ shape }) => shape ?? []);
  }

  /** For each field, the classes that have it. */
  #everyOwner(): ReadonlyMap<string, ClassShape[]> {
    if (this.#all) return this.#all;
    const all = (this.#all = new Map<string, ClassShape[]>());
    for (const shape of this.#shapes()) {
      for (const { name } of shape.fields) {
        const owners = all.get(name);
        if (owners) owners.push(shape);
        else all.set(name, [shape]);
      }
    }
    return all;
  }

  /** Records a top-level class, once code that is lowered from here on can be sure that it exists. */
  add(symbol: ZuzuSymbol, ownFields: readonly string[]): void {
    for (const name of ownFields) {
      const owners = this.#owners.get(name);
      if (owners) owners.push(symbol);
      else this.#owners.set(name, [symbol]);
    }
  }

  /** The class from which every known class that has the field descends, if there is one and it exists by now. */
  soleOwnerOf(name: string): ZuzuSymbol | undefined {
    const shapes = this.#everyOwner().get(name) ?? [];
    return this.#owners.get(name)?.find((owner) => shapes.every((shape) => isSubclass(shape, owner)));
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
