/** A deferred module's body is a function, which could only block on an `await`. One that may await runs as a task. */
import { WAITING_METHODS } from "../../runtime/objects/names.js";
import type * as ast from "../syntax/ast.js";
import { type AnyNode, childrenOf } from "../syntax/children.js";
import { componentsOf } from "./components.js";
import { importedBy, type Module } from "./graph.js";

/** The modules that may await while they load, themselves or through an import. */
export function waitingModules(modules: readonly Module[]): Set<Module> {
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

/** `urls.map(download)` waits too, if `download` is async. */
function mayAwait(nodes: readonly AnyNode[]): boolean {
  const isAsync = (node: AnyNode): boolean => "isAsync" in node && node.isAsync;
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

/** Every node that is not inside a function. */
function nodesRunOnLoading(program: ast.Program): Set<AnyNode> {
  const found = new Set<AnyNode>([program]);
  // A Set's iterator also visits what is added meanwhile.
  for (const node of found)
    if (!("parameters" in node)) for (const child of childrenOf(node)) found.add(child);
  return found;
}
