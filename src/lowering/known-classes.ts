import type { FieldShape } from "../analysis/module-interface.js";
import type { Bindings } from "../analysis/resolver.js";
import type { ZuzuSymbol } from "../analysis/symbols.js";

/**
 * Guesses, from the classes that a module can see, whether `subject{key}` reads a field or a Dict's entry.
 * A wrong guess costs time and nothing else.
 */
export class KnownClasses {
  #fieldNames: Set<string> | undefined;
  readonly #owners = new Map<string, ZuzuSymbol[]>();

  isFieldName(name: string, bindings: Bindings): boolean {
    this.#fieldNames ??= new Set(
      [
        ...[...bindings.classes.values()].map((info) => ({ shape: info.shape })),
        ...[...bindings.imports.values()].flatMap(({ resolution }) =>
          resolution.kind === "found" ? resolution.interface.exports : [],
        ),
      ].flatMap(({ shape }) => shape?.fields.map((field) => field.name) ?? []),
    );
    return this.#fieldNames.has(name);
  }

  /** Records a top-level class, once code that is lowered from here on can be sure that it exists. */
  add(symbol: ZuzuSymbol, ownFields: readonly string[]): void {
    for (const name of ownFields) this.#owners.set(name, [...(this.#owners.get(name) ?? []), symbol]);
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
