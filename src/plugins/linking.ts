/**
 * A bundler asks for one file at a time, and JavaScript may import any module at any moment. So how a module is
 * linked must follow from the module and its imports alone: every module that does more than declare is deferred.
 */
import { WAITING_METHODS } from "../../runtime/objects/names.js";
import type { ResolveModule } from "../analysis/module-interface.js";
import { starImport } from "../analysis/resolve-imports.js";
import { isError } from "../diagnostics/diagnostic.js";
import { componentsOf } from "../project/components.js";
import { deferredModules } from "../project/deferral.js";
import { importedBy, type ImportSite, type Module, parseFile } from "../project/graph.js";
import { Interfaces } from "../project/interfaces.js";
import type * as ast from "../syntax/ast.js";
import type { Part } from "./parts.js";

export class Linking {
  readonly #interfaces: Interfaces;
  readonly #deferred: ReadonlySet<Module>;
  readonly #waiting: ReadonlySet<Module>;

  constructor(modules: readonly Module[]) {
    const interfaces = new Interfaces(modules, new Map(modules.filter(isUnparsed).map((one) => [one, ""])));
    this.#interfaces = interfaces;
    this.#deferred = deferredModules([...modules, ...unknownImporter(modules)], (importer, site) =>
      interfaces.isSatisfied(importer, site),
    );
    this.#waiting = waitingModules(modules);
  }

  isDeferred(module: Module): boolean {
    return !isUnparsed(module) && this.#deferred.has(module);
  }

  isWaiting(module: Module): boolean {
    return this.isDeferred(module) && this.#waiting.has(module);
  }

  /** The part that holds the module's own code. */
  codePart(module: Module): Part {
    return this.isDeferred(module) ? "body" : "plain";
  }

  resolver(importer: Module, specifierOf: (imported: Module) => string): ResolveModule {
    return this.#interfaces.resolver(importer, (imported) => ({
      specifier: specifierOf(imported),
      isDeferred: this.isDeferred(imported),
      isWaiting: this.isWaiting(imported),
    }));
  }
}

export function isUnparsed(module: Module): boolean {
  return module.parsed.diagnostics.some(isError);
}

/** The module, and all that its imports lead to. */
export function reachedFrom(module: Module): Set<Module> {
  const reached = new Set([module]);
  for (const importer of reached) for (const imported of importedBy(importer)) reached.add(imported);
  return reached;
}

/** Stands for the importers that we cannot see: it imports every module, and none at its top level. */
function unknownImporter(modules: readonly Module[]): Module[] {
  const parsed = parseFile({ name: "", content: "" });
  const node = starImport("");
  const imports = modules.map((module): ImportSite => ({
    node,
    isTopLevel: false,
    target: { kind: "module", module },
  }));
  return modules.slice(0, 1).map((any) => ({ ...any, parsed, imports }));
}

/** The modules that may await while they load, themselves or through an import. */
function waitingModules(modules: readonly Module[]): Set<Module> {
  const loading = new Map(modules.map((module) => [module, nodesRunOnLoading(module.parsed.program)]));
  const loadedBy = (module: Module): Module[] =>
    importedBy(module, ({ node }) => loading.get(module)?.has(node) ?? false);
  const waiting = new Set<Module>();
  for (const [module, ...others] of componentsOf(modules, loadedBy)) {
    // A cycle must be reported as one, and not wait for itself.
    if (!module || others.length > 0 || loadedBy(module).includes(module)) continue;
    const awaits = mayAwait([...(loading.get(module) ?? [])]);
    if (awaits || loadedBy(module).some((imported) => waiting.has(imported))) waiting.add(module);
  }
  return waiting;
}

type Node = ast.Statement | ast.Expression;

/** `urls.map(download)` waits too, if `download` is async. */
function mayAwait(nodes: readonly Node[]): boolean {
  const isAsync = (node: ast.Argument | Node): boolean => "isAsync" in node && node.isAsync;
  const asyncNames = new Set(
    nodes.flatMap((node) => (node.kind === "FunctionDeclaration" && node.isAsync ? [node.name.name] : [])),
  );
  return nodes.some(
    (node) =>
      node.kind === "Await" ||
      (node.kind === "MethodCall" &&
        WAITING_METHODS.test(node.method.name) &&
        node.args.some((given) => isAsync(given) || (given.kind === "Name" && asyncNames.has(given.name)))),
  );
}

/** Every node that is not inside a function. A chain of operators nests without limit, hence the loop. */
function nodesRunOnLoading(program: ast.Program): Set<Node> {
  const found = new Set<Node>();
  const pending: object[] = [program.body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ("kind" in node) found.add(node as Node);
    if ("parameters" in node) continue;
    for (const child of Object.values(node)) if (typeof child === "object" && child) pending.push(child);
  }
  return found;
}
