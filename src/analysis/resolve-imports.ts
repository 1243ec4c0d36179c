import * as messages from "../diagnostics/name-messages.js";
import { nearestName } from "../../runtime/errors/nearest-name.js";
import type * as ast from "../syntax/ast.js";
import { SURROUNDINGS } from "./features.js";
import type { Export, ModuleInterface } from "./module-interface.js";
import { resolveAll } from "./resolve-expressions.js";
import type { Resolver } from "./resolver.js";
import { isUnshipped, standardModule } from "./standard-modules.js";
import { Type } from "./static-types.js";
import type { ImportInfo, ZuzuSymbol } from "./symbols.js";

/** Whether the import may bind its names to null. */
export function isUncertain(node: ast.Import): boolean {
  return node.isOptional || node.condition !== null;
}

export function resolveImport(node: ast.Import, resolver: Resolver): void {
  resolveAll([node.condition], resolver);
  const { name: moduleName, isQuoted } = node.module;
  const resolution = isQuoted
    ? foreignResolution(moduleName, resolver)
    : resolver.options.resolve(moduleName);
  const exports = exportsOf(node, resolution);
  const severity = resolver.options.hasStrictImports && !isUncertain(node) ? "error" : "warning";
  let failure = resolution.kind === "broken" ? resolution.reason : undefined;
  if (resolution.kind === "missing") {
    const { searched, nearest } = resolution;
    failure = `Cannot find module '${moduleName}'${isUnshipped(moduleName) ? ": zuzuc does not ship it yet" : ""}`;
    const problem = isUnshipped(moduleName)
      ? messages.moduleUnshipped(node.module, searched, severity)
      : messages.moduleMissing(node.module, searched, nearest, severity);
    if (!node.isOptional) resolver.problems.push(problem);
  }

  const symbols = node.star ? importAll(node, exports ?? [], resolver) : [];
  if (node.star && isQuoted) resolver.problems.push(messages.foreignImportUnlisted(node.star));
  for (const { exported, local } of node.names) {
    const found = exports?.find((candidate) => candidate.name === exported.name);
    if (exports && !found && !node.isOptional) {
      failure ??= `The module '${moduleName}' has no export '${exported.name}'`;
      const nearest = nearestName(
        exported.name,
        exports.map((candidate) => candidate.name),
      );
      resolver.problems.push(messages.importMissing(exported, moduleName, nearest, severity));
    }
    symbols.push(bind(resolver.declare(local, "import"), node, exported.name, found, false));
  }
  resolver.bindings.imports.set(node, { resolution, symbols, failure });
}

function foreignResolution(specifier: string, { options }: Resolver): ImportInfo["resolution"] {
  if (!options.deniesJavaScript) {
    const reason = options.foreignFailure?.(specifier);
    return reason === undefined ? { kind: "foreign" } : { kind: "broken", reason };
  }
  return {
    kind: "broken",
    reason: `Cannot import "${specifier}": JavaScript is denied along with any capability`,
  };
}

/** Evaluated code imports the names around it, and its own declarations hide them. */
export function importSurroundings(known: ModuleInterface, resolver: Resolver): void {
  const statement = starImport(SURROUNDINGS);
  const symbols = known.exports.map((found) =>
    bind(resolver.introduce(found.name, "import", statement), statement, found.name, found, true),
  );
  const resolution = { kind: "found", specifier: SURROUNDINGS, interface: known, isDeferred: false } as const;
  resolver.bindings.imports.set(statement, { resolution, symbols, failure: undefined });
}

/** A `from name import *` that is not written in the source. */
export function starImport(name: string): ast.Import {
  const span = { start: 0, end: 0 };
  const module = { ...span, name, isQuoted: false };
  return { ...span, kind: "Import", module, isOptional: false, star: span, names: [], condition: null };
}

function exportsOf(node: ast.Import, resolution: ImportInfo["resolution"]): readonly Export[] | undefined {
  switch (resolution.kind) {
    case "found":
      return resolution.interface.exports;
    case "standard":
      return standardModule(node.module.name)?.interface.exports.map((found) => ({
        ...found,
        origin: `${node.module.name}:${found.name}`,
      }));
    case "foreign":
      return node.names.map(({ exported }) => ({ name: exported.name, kind: "constant" }));
    default:
      return undefined;
  }
}

/** A later `*` overrides an earlier one, but nothing else. */
function importAll(node: ast.Import, exports: readonly Export[], resolver: Resolver): ZuzuSymbol[] {
  resolver.scope.hasStarImport = true;
  const isFree = ({ name }: Export): boolean => {
    const earlier = resolver.scope.symbols.get(name);
    return !name.startsWith("_") && (earlier === undefined || earlier.imported?.isFromStar === true);
  };
  return exports
    .filter(isFree)
    .map((found) =>
      bind(resolver.introduce(found.name, "import", node.star ?? node), node, found.name, found, true),
    );
}

function bind(
  symbol: ZuzuSymbol,
  statement: ast.Import,
  name: string,
  found: Export | undefined,
  isFromStar: boolean,
): ZuzuSymbol {
  symbol.imported = { statement, name, export: found, isFromStar };
  symbol.flows.push(Type.Any);
  if (!isUncertain(statement)) symbol.shape = found?.shape;
  return symbol;
}
