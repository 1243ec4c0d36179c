/** Runs entries one after another, each inside the scope that the earlier ones have left. */
import type { Namespace, Value } from "../../runtime/core.js";
import { setterName } from "../lowering/imports.js";
import type { ParsedModule } from "../pipeline.js";
import { compileFunction } from "./functions.js";
import { Linker } from "./linker.js";
import { interfaceOfNamespace, publicNames } from "./namespaces.js";

export class Session {
  /** What has been declared so far. Earlier code reads from here, so it sees a name's newest declaration. */
  readonly names: Record<string, Value> = Object.create(null) as Record<string, Value>;

  constructor(readonly lang?: "0.7") {}

  /**
   * Gives the value of the entry's last statement, in a box, as a promise would wait for a Task. It fails with a
   * CompileFailure, or with what the entry throws; the declarations that had run by then are kept.
   */
  async run(entry: ParsedModule): Promise<{ readonly value: Value }> {
    const linker = new Linker(undefined, this.names);
    const run = compileFunction(entry, linker, {
      role: "module",
      format: "asyncFunction",
      surroundings: interfaceOfNamespace(this.names),
      mapSource: entry.source.name,
      lang: this.lang,
    });
    let declared: Namespace = {};
    try {
      const [value = null] = ((await run(linker.link, (names) => (declared = names))) ?? []) as Value[];
      return { value };
    } finally {
      for (const name of publicNames(declared)) if (hasRun(declared, name)) this.#keep(declared, name);
    }
  }

  #keep(declared: Namespace, name: string): void {
    for (const property of [name, setterName(name)]) {
      const descriptor = Object.getOwnPropertyDescriptor(declared, property);
      if (descriptor) Object.defineProperty(this.names, property, descriptor);
      else delete this.names[property];
    }
  }
}

/** To read a name whose declaration was not reached throws. */
function hasRun(declared: Namespace, name: string): boolean {
  try {
    return declared[name] !== undefined;
  } catch {
    return false;
  }
}
