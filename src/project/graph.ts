/** Reads and parses a program's modules, following their imports. */
import { locate } from "../diagnostics/diagnostic.js";
import * as pipeline from "../pipeline.js";
import type { ModuleOptions, ParsedModule } from "../pipeline.js";
import type { Import, Program } from "../syntax/ast.js";
import { SourceFile } from "../syntax/source.js";
import { findModule, type ModuleFile, type ProjectHost, type SearchResult } from "./search.js";
import { decodeSource } from "./source-text.js";

/** A module that was asked for by the user, and not by an import. */
export interface Root {
  readonly file: ModuleFile;
  readonly role: ModuleOptions["role"];
  /** Where its output goes, written with `/` and without an extension. */
  readonly stem: string;
  readonly preloaded?: readonly string[];
  readonly hasFile?: boolean;
}

export interface Module {
  readonly file: ModuleFile;
  readonly parsed: ParsedModule;
  readonly root: Root | undefined;
  /** Where its output goes. No two modules share this, unless both are roots. */
  readonly stem: string;
  /** Its imports of Zuzu modules, at any depth, in source order. */
  readonly imports: ImportSite[];
  /** Its quoted imports. */
  readonly foreignImports: Import[];
}

export interface ImportSite {
  readonly node: Import;
  readonly isTopLevel: boolean;
  readonly target: Target;
}

export type Target =
  { readonly kind: "module"; readonly module: Module } | Exclude<SearchResult, { kind: "file" }>;

/** The role of a file that is compiled ahead of time, when JavaScript may yet import it. */
export function roleOf(filename: string): Root["role"] {
  return /\.zzm$/i.test(filename) ? "module" : "script";
}

/** Gives the roots, and then every module that they lead to. */
export function loadGraph(roots: readonly Root[], host: ProjectHost, parse = parseFile): Module[] {
  const modules = new Map<string, Module>();
  // Some file systems ignore case.
  const stems = new Set<string>();

  function add(file: ModuleFile, stem: string, root?: Root): Module {
    const module = {
      file,
      parsed: parse(file, root?.preloaded),
      root,
      stem,
      imports: [],
      foreignImports: [],
    };
    modules.set(file.id, module);
    stems.add(stem.toLowerCase());
    return module;
  }

  function targetOf(name: string, importer: Module): Target {
    const found = findModule(name, importer.file, host);
    if (found.kind !== "file") return found;
    const known = modules.get(found.file.id);
    if (known) return { kind: "module", module: known };
    const wanted = found.isBesideImporter ? importer.stem.replace(/[^/]*$/, "") + name : name;
    let stem = wanted;
    for (let n = 2; stems.has(stem.toLowerCase()); n++) stem = `${wanted}.${n}`;
    return { kind: "module", module: add(found.file, stem) };
  }

  for (const root of roots) if (!modules.has(root.file.id)) add(root.file, root.stem, root);
  // A Map's iterator also visits what is added meanwhile.
  for (const module of modules.values()) {
    const topLevel = new Set<unknown>(module.parsed.program.body);
    const targets = new Map<string, Target>();
    for (const node of importsIn(module.parsed)) {
      const { name, isQuoted } = node.module;
      if (isQuoted) {
        module.foreignImports.push(node);
        continue;
      }
      const target = targets.get(name) ?? targetOf(name, module);
      targets.set(name, target);
      module.imports.push({ node, isTopLevel: topLevel.has(node), target });
    }
  }
  return [...modules.values()];
}

export function parseFile(
  { name, content }: Pick<ModuleFile, "name" | "content">,
  preloaded?: readonly string[],
): ParsedModule {
  const { text, problem } = decodeSource(content);
  const source = new SourceFile(name, text);
  if (!problem) return pipeline.parseModule(source, preloaded);
  const program: Program = { kind: "Program", start: 0, end: 0, body: [], hasShebang: false, comments: [] };
  return { source, program, diagnostics: [locate(problem, source)] };
}

/** The modules that `module` imports at the sites that pass `test`. */
export function importedBy(module: Module, test: (site: ImportSite) => boolean = () => true): Module[] {
  return module.imports.flatMap((site) =>
    site.target.kind === "module" && test(site) ? [site.target.module] : [],
  );
}

/** For each module that is imported, the modules that import it. */
export function importersIn(modules: readonly Module[]): Map<Module, Set<Module>> {
  const importers = new Map<Module, Set<Module>>();
  for (const module of modules) {
    for (const imported of importedBy(module))
      importers.set(imported, (importers.get(imported) ?? new Set<Module>()).add(module));
  }
  return importers;
}

/** Whether the importer cannot finish loading without this import. */
export function isCertain({ node, isTopLevel }: ImportSite): boolean {
  return isTopLevel && !node.isOptional && node.condition === null;
}

/** A chain of operators nests without limit, so this walk keeps its own stack. */
function importsIn({ program, source }: ParsedModule): Import[] {
  const topLevel = program.body.filter((statement) => statement.kind === "Import");
  // Those that `-M` adds are not in the text.
  const written = topLevel.filter(({ end }) => end > 0);
  if (written.length === (source.text.match(/import/g)?.length ?? 0)) return topLevel;
  const found: Import[] = [];
  const pending: object[] = [program.body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ("kind" in node && node.kind === "Import") found.push(node as Import);
    const children: unknown[] = Array.isArray(node) ? node : Object.values(node);
    for (const child of children) if (typeof child === "object" && child !== null) pending.push(child);
  }
  return found.reverse().sort((a, b) => a.start - b.start);
}
