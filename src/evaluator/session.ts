/** Runs entries one after another, each inside the scope that the earlier ones have left. */
import * as runtime from "../../runtime/core.js";
import type { Namespace, Task, Value } from "../../runtime/core.js";
import { EMPTY_SHAPE } from "../analysis/built-ins.js";
import type { Export } from "../analysis/module-interface.js";
import { setterName } from "../lowering/imports.js";
import type { ParsedModule } from "../pipeline.js";
import { compileFunction } from "./functions.js";
import { Linker, RUNTIME } from "./linker.js";
import { interfaceOfNamespace, publicNames } from "./namespaces.js";

interface Run {
  declared: Namespace;
  /** What the entry's top level last waited for. */
  awaited?: Task;
  isAbandoned?: true;
}

export class Session {
  /** What has been declared so far. Earlier code reads from here, so it sees a name's newest declaration. */
  readonly names: Record<string, Value> = Object.create(null) as Record<string, Value>;
  #current: Run | undefined;

  constructor(readonly lang?: "0.7") {}

  /**
   * Gives the value of the entry's last statement, in a box, as a promise would wait for a Task. It fails with a
   * CompileFailure, or with what the entry throws; the declarations that had run by then are kept.
   */
  async run(entry: ParsedModule): Promise<{ readonly value: Value }> {
    const linker = new Linker(undefined, this.names);
    const runnable = compileFunction(entry, linker, {
      role: "module",
      format: "asyncFunction",
      surroundings: {
        exports: interfaceOfNamespace(this.names).exports.map((name) => this.#withFields(name)),
      },
      mapSource: entry.source.name,
      lang: this.lang,
    });
    const run: Run = (this.#current = { declared: {} });
    const awaitable = (value: Value): ReturnType<typeof runtime.awaitable> =>
      runtime
        .awaitable((run.awaited = runtime.toTask(value)))
        // An abandoned entry must not go on, even into a `catch` of its own.
        .finally(() => (run.isAbandoned ? new Promise(() => undefined) : undefined));
    const link = (specifier: string): object =>
      specifier === RUNTIME ? { ...runtime, awaitable } : linker.link(specifier);
    try {
      const result = await runnable(link, (names) => (run.declared = names));
      return { value: (result as Value[] | undefined)?.[0] ?? null };
    } finally {
      this.#end(run);
    }
  }

  /** Gives up the entry that is running, and cancels the task that it waits for. Its declarations are kept. */
  abandon(): void {
    const run = this.#current;
    if (!run) return;
    run.isAbandoned = true;
    this.#end(run);
    run.awaited?.cancel("Interrupted");
  }

  /** A subclass uses its parent's fields by their bare names. No more is promised, as the parent may be replaced. */
  #withFields(exported: Export): Export {
    const value = exported.kind === "constant" ? this.names[exported.name] : null;
    if (!runtime.isKind(value, "Class") || value.$class.isBuiltIn) return exported;
    const { slots, fromPositional } = runtime.layoutOf(value);
    const fields = [...slots].map(([name, { isConstant = false }]) => ({
      name,
      isConstant,
      builtInType: null,
      isGuarded: true,
    }));
    return fromPositional ? exported : { ...exported, shape: { ...EMPTY_SHAPE, isComplete: false, fields } };
  }

  #end({ declared }: Run): void {
    this.#current = undefined;
    for (const name of publicNames(declared).filter((name) => hasRun(declared, name))) {
      for (const property of [name, setterName(name)]) {
        const descriptor = Object.getOwnPropertyDescriptor(declared, property);
        if (descriptor) Object.defineProperty(this.names, property, descriptor);
        else delete this.names[property];
      }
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
