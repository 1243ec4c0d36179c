/** What one build of a project leaves for the next, so that only what a change affects is done again. */
import type { ParsedModule } from "../pipeline.js";
import { parseFile } from "./graph.js";
import type { ModuleFile } from "./search.js";
import type { Content } from "./source-text.js";

export class Memo {
  readonly #parsed = new Map<string, { readonly content: Content; readonly module: ParsedModule }>();
  readonly #made = new WeakMap<ParsedModule, Map<string, { readonly key: string; readonly made: unknown }>>();

  readonly parse = (file: Pick<ModuleFile, "name" | "content">): ParsedModule => {
    const known = this.#parsed.get(file.name);
    if (known && isSameContent(known.content, file.content)) return known.module;
    const module = parseFile(file);
    this.#parsed.set(file.name, { content: file.content, module });
    return module;
  };

  /** Gives the module's last `product`, if that was made from the same `inputs`, which are plain data. */
  recall<T>(module: ParsedModule, product: string, inputs: unknown, make: () => T): T {
    let products = this.#made.get(module);
    if (!products) this.#made.set(module, (products = new Map()));
    const key = JSON.stringify(inputs);
    if (products.get(product)?.key !== key) products.set(product, { key, made: make() });
    return products.get(product)?.made as T;
  }
}

function isSameContent(first: Content, second: Content): boolean {
  if (!(first instanceof Uint8Array && second instanceof Uint8Array)) return first === second;
  return first.length === second.length && first.every((byte, index) => byte === second[index]);
}
