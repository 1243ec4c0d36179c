/** Finds what the imports of code that is compiled at run time stand for. */
import * as runtime from "../../runtime/core.js";
import type { Namespace } from "../../runtime/core.js";
import type { ModuleInterface, Resolution, ResolveModule } from "../analysis/module-interface.js";
import { standardModule } from "../analysis/standard-modules.js";
import { LOAD } from "../lowering/imports.js";
import { SURROUNDINGS } from "../analysis/features.js";
import { interfaceOf, type ParsedModule } from "../pipeline.js";
import { DiskHost } from "../project/disk-host.js";
import { parseFile } from "../project/graph.js";
import { path, url } from "../project/node-modules.js";
import { searchPathFor } from "../project/places.js";
import { findModule, type ModuleFile, type SearchResult } from "../project/search.js";
import { compileFunction } from "./functions.js";
import { copyNames, interfaceOfNamespace } from "./namespaces.js";

export const RUNTIME = "zuzuc/runtime";
export const STANDARD_PREFIX = "zuzuc/std/";
export const FOREIGN_PREFIX = "js:";

/** The modules that have been found at run time, by their files. */
const lateModules = new Map<string, LateModule>();

export class Linker {
  readonly #namespaces = new Map<string, Namespace>();

  /** `importer` is the file whose folder is searched last. */
  constructor(
    readonly importer: string | undefined,
    surroundings: Namespace = {},
  ) {
    this.#namespaces.set(SURROUNDINGS, surroundings);
  }

  readonly resolve: ResolveModule = (name) => {
    const reason = runtime.importRefusal(name, runtime.settings);
    if (reason !== undefined) return { kind: "broken", reason };
    const registered = runtime.registeredModules.get(name);
    if (registered) return this.#found(name, blockingForm(registered), interfaceOfNamespace(registered));
    const result = this.#search(name);
    if (result.kind !== "file") return result;
    let module = lateModules.get(result.file.id);
    if (!module) lateModules.set(result.file.id, (module = new LateModule(result.file)));
    const known = module.describe();
    return known
      ? this.#found(name, module.namespace, known)
      : { kind: "broken", reason: `Circular module loading detected: ${name} imports itself` };
  };

  readonly link = (specifier: string): object => {
    if (specifier === RUNTIME) return runtime;
    const known = this.#namespaces.get(specifier);
    if (known) return known;
    if (!specifier.startsWith(FOREIGN_PREFIX)) return requireFrom(import.meta.url, specifier);
    runtime.stopBuffering();
    const importer = url.pathToFileURL(path.resolve(this.importer ?? "eval")).href;
    const loaded = requireFrom(importer, specifier.slice(FOREIGN_PREFIX.length));
    // As for an ES import, a CommonJS module is its own default export.
    return Symbol.toStringTag in Object(loaded) ? loaded : { ...loaded, default: loaded };
  };

  /** Runs a module, unless it has run, and gives its names. */
  load(name: string): Namespace {
    const resolution = this.resolve(name);
    if (resolution.kind === "broken") throw runtime.failure(resolution.reason);
    if (resolution.kind === "missing") throw runtime.failure(`Cannot find module '${name}'`);
    const specifier = resolution.kind === "found" ? name : STANDARD_PREFIX + standardModule(name)?.file;
    const namespace = this.link(specifier) as Namespace;
    (namespace[LOAD] as (() => void) | undefined)?.();
    return namespace;
  }

  #found(name: string, namespace: Namespace, known: ModuleInterface): Resolution {
    this.#namespaces.set(name, namespace);
    return { kind: "found", specifier: name, interface: known, isDeferred: LOAD in namespace };
  }

  #search(name: string): SearchResult {
    if (!runtime.nodeProcess())
      return standardModule(name) ? { kind: "standard" } : { kind: "missing", searched: [] };
    const { afterStandard } = searchPathFor([]);
    const includes = runtime.settings.searchPath.filter((folder) => !afterStandard.includes(folder));
    const folder = this.importer === undefined ? process.cwd() : path.dirname(path.resolve(this.importer));
    return findModule(name, { folder }, new DiskHost(searchPathFor(includes), (file) => file));
  }
}

/** The `$load` of a module that awaits gives a task, for which evaluated code can only block. */
function blockingForm(namespace: Namespace): Namespace {
  const load = namespace[LOAD] as (() => runtime.Task | undefined) | undefined;
  if (!load) return namespace;
  const value = (): unknown => runtime.blockOn(load() ?? runtime.fulfilledTask(null));
  return Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(namespace), [LOAD]: { value } });
}

function requireFrom(importer: string, specifier: string): object {
  const load = runtime.nodeModule("module")?.createRequire(importer);
  if (!load) throw runtime.failure(`Cannot import ${specifier} from evaluated code, except under Node`);
  return load(specifier) as object;
}

/** A module that the program was not compiled with. It is compiled when an import of it is first reached. */
class LateModule {
  readonly namespace: Namespace;
  readonly #parsed: ParsedModule;
  readonly #linker: Linker;
  #isBeingDescribed = false;
  #interface: ModuleInterface | undefined;

  constructor(file: ModuleFile) {
    const linker = (this.#linker = new Linker(file.id));
    const parsed = (this.#parsed = parseFile(file));
    const run = (): unknown =>
      compileFunction(parsed, linker, { role: "module", mapSource: file.id })(linker.link, (names) =>
        copyNames(names, this.namespace),
      );
    this.namespace = { [LOAD]: runtime.loader(file.name, run) };
  }

  /** Undefined if the module's own top-level imports have led back to it. */
  describe(): ModuleInterface | undefined {
    if (this.#interface || this.#isBeingDescribed) return this.#interface;
    this.#isBeingDescribed = true;
    this.#interface = interfaceOf(this.#parsed, this.#linker.resolve);
    this.#isBeingDescribed = false;
    return this.#interface;
  }
}
