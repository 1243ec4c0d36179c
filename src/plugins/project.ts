/** Compiles a project's files one at a time, in any order, as a bundler or the loader asks for them. */
import { isError } from "../diagnostics/diagnostic.js";
import * as pipeline from "../pipeline.js";
import type { CompiledModule, ModuleOptions, SourceMap } from "../pipeline.js";
import { DiskHost } from "../project/disk-host.js";
import { portablePath, realPathOf } from "../project/files.js";
import { loadGraph, type Module } from "../project/graph.js";
import { namesSharedAtRunTime } from "../project/late-loading.js";
import { Memo } from "../project/memo.js";
import { path } from "../project/node-modules.js";
import { searchPathFor } from "../project/places.js";
import { findModule, type ModuleFile, type ProjectHost } from "../project/search.js";
import { bodyEnding, facade, forwarder, launcher, type Target } from "./glue.js";
import { browserDiagnostics, browserRefusal } from "./host-modules.js";
import { isUnparsed, Linking, reachedFrom } from "./linking.js";
import type { CheckedOptions } from "./options.js";
import type { Part, PartOfFile } from "./parts.js";

export interface ProjectSettings
  extends CheckedOptions, Pick<ModuleOptions, "runtimeSpecifier" | "standardSpecifier"> {
  /** Messages name files relative to this folder. */
  readonly root: string;
  readonly isForBrowser: boolean;
  /** What stands in messages for the commands' `-I`. */
  readonly includeOption: string;
  /** What code in the file `importer` imports to reach a part of another file, or of its own. */
  specifierOf(target: PartOfFile, importer: string): string;
  /** What a map calls a source file. */
  mapSource(file: string): string;
}

export interface Loaded extends CompiledModule {
  readonly module: Module;
  /** The file that the diagnostics speak of. */
  readonly source: string;
  /** That file, as a map gives it. Code that only stands around a module has no map of its own. */
  readonly origin: Pick<SourceMap, "sources" | "sourcesContent">;
  /** The paths on which the result depends, each with whether there is a file. */
  readonly inputs: ReadonlyMap<string, boolean>;
}

/** A script that is written within another file. */
export interface Embedded {
  readonly container: string;
  readonly containerText: string;
  /** The script, at the lines and columns that it has in the container. */
  readonly text: string;
}

interface Unit {
  readonly module: Module;
  readonly linking: Linking;
  readonly registeredAs: readonly string[];
  compiled?: CompiledModule;
  inputs?: ReadonlyMap<string, boolean>;
}

export class Project {
  /** By the paths that stand for them, at which there are no files. */
  readonly embedded = new Map<string, Embedded>();
  readonly #settings: ProjectSettings;
  readonly #units = new Map<string, Unit>();
  readonly #memo = new Memo();
  #host: DiskHost | undefined;

  constructor(settings: ProjectSettings) {
    this.#settings = settings;
  }

  /** Each file is read once, so that all outputs fit together, until this is called. */
  forget(): void {
    this.#host = undefined;
    this.#units.clear();
  }

  /** Undefined if there is no such file. */
  load({ file, part }: PartOfFile): Loaded | undefined {
    const found = this.#read(file);
    if (!found) return undefined;
    const unit = this.#unitOf(found);
    const { module } = unit;
    const embedded = this.embedded.get(file);
    const source = embedded?.container ?? found.id;
    const inputs = new Map([...reachedFrom(module)].flatMap((one) => [...this.#inputsOf(one.file)]));
    const output = this.#output(unit, part);
    const origin = {
      sources: [this.#settings.mapSource(source)],
      sourcesContent: [embedded?.containerText ?? module.parsed.source.text],
    };
    return { ...output, module, source, origin, inputs, map: output.map && { ...output.map, ...origin } };
  }

  #output(unit: Unit, part: Part): CompiledModule {
    const only = (code: string): CompiledModule => ({ code, map: null, diagnostics: [] });
    if (part !== unit.linking.codePart(unit.module)) return only(this.#glue(unit, part));
    const culprits = this.#culpritsOf(unit);
    if (culprits.length > 0)
      return only(forwarder(culprits.map((culprit) => this.#specifier(unit, culprit))));
    const compiled = this.#compile(unit);
    const { code } = compiled;
    return code !== null && part === "body" ? { ...compiled, code: code + bodyEnding() } : compiled;
  }

  get #disk(): DiskHost {
    const { root, include, isForBrowser } = this.#settings;
    return (this.#host ??= new DiskHost(
      searchPathFor(include.map((folder) => path.resolve(root, folder))),
      (file) => portablePath(realPathOf(root), realPathOf(file)),
      isForBrowser ? browserRefusal : undefined,
    ));
  }

  #read(file: string): ModuleFile | undefined {
    const embedded = this.embedded.get(file);
    if (!embedded) return this.#disk.read(this.#settings.root, file);
    const name = this.#disk.describe(embedded.container);
    return { id: file, name, folder: realPathOf(path.dirname(file)), content: embedded.text };
  }

  #unitOf(file: ModuleFile): Unit {
    const known = this.#units.get(file.id);
    if (known) return known;
    const modules = loadGraph([{ file, role: "module", stem: "" }], this.#disk, this.#memo.parse);
    const linking = new Linking(modules);
    const sharedNames = namesSharedAtRunTime(modules);
    for (const module of modules.filter((one) => !this.#units.has(one.file.id))) {
      this.#units.set(module.file.id, {
        module,
        linking,
        registeredAs: [...(sharedNames.get(module) ?? [])],
      });
    }
    return this.#unitOf(file);
  }

  #specifier({ module: importer, linking }: Unit, imported: Module): string {
    const target = { file: imported.file.id, part: linking.codePart(imported) };
    return this.#settings.specifierOf(target, importer.file.id);
  }

  #compile(unit: Unit): CompiledModule {
    if (unit.compiled) return unit.compiled;
    const { module, linking } = unit;
    const { lang, runtimeSpecifier, standardSpecifier, isForBrowser, includeOption } = this.#settings;
    const options: ModuleOptions = {
      lang,
      runtimeSpecifier,
      standardSpecifier,
      // What makes a script the program is in its launcher.
      role: "module",
      hasStrictImports: true,
      isDeferred: linking.isDeferred(module),
      isWaiting: linking.isWaiting(module),
      registeredAs: unit.registeredAs,
      resolve: linking.resolver(module, (imported) => this.#specifier(unit, imported)),
      mapSource: module.file.name,
    };
    const inputs = [options, module.imports.map(({ node }) => options.resolve(node.module.name))];
    const { code, map, diagnostics } = this.#memo.recall(module.parsed, "code", inputs, () =>
      pipeline.compileModule(module.parsed, options),
    );
    const all = [
      ...(isForBrowser ? browserDiagnostics(module) : []),
      ...diagnostics.map((one) => ({ ...one, help: one.help?.replace("`-I`", includeOption) })),
    ];
    return (unit.compiled = { code: all.some(isError) ? null : code, map, diagnostics: all });
  }

  #glue(unit: Unit, part: Part): string {
    const { module, linking } = unit;
    const target: Target = {
      specifier: this.#specifier(unit, module),
      runtimeSpecifier: this.#settings.runtimeSpecifier ?? "zuzuc/runtime",
      isDeferred: linking.isDeferred(module),
      isWaiting: linking.isWaiting(module),
    };
    if (part === "main") return launcher(module.parsed.program, target);
    // A page may still ask for the body of a module that an edit has made plain.
    return part === "plain" ? facade(target) : forwarder([target.specifier]);
  }

  /**
   * The broken modules that keep this one from compiling. It then only leads the bundler to those, so that
   * each error is reported once, at its own file, and brings no false ones in its wake.
   */
  #culpritsOf(unit: Unit): Module[] {
    const { module } = unit;
    if (isUnparsed(module)) return [];
    const reached = [...reachedFrom(module)];
    const unparsed = reached.filter(isUnparsed);
    const fails = (one: Unit): boolean => this.#compile(one).diagnostics.some(isError);
    if (unparsed.length > 0 || !fails(unit)) return unparsed;
    // Two modules on a cycle must not both leave the report to the other.
    return reached.filter((other) => fails(this.#unitOf(other.file)) && !reachedFrom(other).has(module));
  }

  /** The file, and each path that the search for its imports tried: a new file there would win. */
  #inputsOf(file: ModuleFile): ReadonlyMap<string, boolean> {
    const unit = this.#unitOf(file);
    if (unit.inputs) return unit.inputs;
    const inputs = new Map(this.embedded.has(file.id) ? [] : [[file.id, true]]);
    const disk = this.#disk;
    const recorder: ProjectHost = {
      searchPath: disk.searchPath,
      describe: disk.describe,
      refusalOf: disk.refusalOf,
      list: () => [],
      read(folder, relative) {
        const found = disk.read(folder, relative);
        inputs.set(path.resolve(folder, relative), found !== undefined);
        return found;
      },
    };
    for (const { node } of unit.module.imports) findModule(node.module.name, file, recorder);
    return (unit.inputs = inputs);
  }
}
