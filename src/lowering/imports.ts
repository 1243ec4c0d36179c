/**
 * An import becomes a static one at the top of the output. What is left in its place is whatever the language
 * does only when the import is reached: running a deferred module, testing a condition, or failing.
 */
import { isUncertain } from "../analysis/resolve-imports.js";
import { required } from "../analysis/bindings.js";
import { standardModule } from "../analysis/standard-modules.js";
import type { ImportInfo, ZuzuSymbol } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { Context } from "./context.js";
import * as js from "./js.js";
import { choose, lowerTest } from "./logic.js";
import { LINK } from "./namespaces.js";
import { awaitValue } from "./tasks.js";

/** The export through which a deferred module is run. */
export const LOAD = "$load";

/** An ES import cannot be assigned to, so a module exports a function that sets each of its variables. */
export function setterName(variable: string): string {
  return `set$${variable}`;
}

function infoOf(node: ast.Import, context: Context): ImportInfo {
  return required(context.bindings.imports.get(node), node);
}

function specifierOf(node: ast.Import, context: Context): string | undefined {
  const { resolution } = infoOf(node, context);
  if (resolution.kind === "found") return resolution.specifier;
  if (resolution.kind === "foreign") return context.options.foreignSpecifier(node.module.name);
  const standard = resolution.kind === "standard" ? standardModule(node.module.name) : undefined;
  return standard && context.options.standardSpecifier(standard.file);
}

export function lowerImport(node: ast.Import, context: Context): void {
  const { resolution, failure, symbols } = infoOf(node, context);
  const specifier = specifierOf(node, context);
  // A standard module has no effects, so it is imported only for the names that are used.
  const hasEffects = resolution.kind !== "standard" && context.options.format === "module";
  if (specifier !== undefined && hasEffects) context.imports.include(specifier);
  const load =
    specifier !== undefined && resolution.kind === "found" && resolution.isDeferred
      ? machineryOf(specifier, LOAD, `load_${node.module.name}`, context)
      : undefined;
  const steps: js.Expression[] = [];
  if (load) {
    const isWaiting = resolution.kind === "found" && resolution.isWaiting;
    const run = node.isOptional
      ? context.callHelper(isWaiting ? "tryWaiting" : "tryLoading", load)
      : js.call(load, []);
    steps.push(isWaiting ? awaitValue(run, context) : run);
  }
  if (failure !== undefined && !node.isOptional) steps.push(context.callHelper("fail", js.string(failure)));

  if (isUncertain(node)) return emitGuard(node, steps, context);
  for (const step of steps) context.emit(js.statement(step));
  if (symbols[0]?.scope !== context.bindings.topLevel) return;
  for (const symbol of symbols.filter(({ imported }) => imported?.export?.kind === "class")) {
    context.knownClasses.add(symbol, symbol.shape?.fields.map((field) => field.name) ?? []);
  }
}

/** The names of a `try` or conditional import read as null unless its guard is true. */
function emitGuard(node: ast.Import, steps: readonly js.Expression[], context: Context): void {
  const attempt = (): js.Expression => {
    if (node.isOptional) return steps[0] ?? js.boolean(true);
    for (const step of steps) context.emit(js.statement(step));
    return js.boolean(true);
  };
  const isMade = node.condition
    ? choose(lowerTest(node.condition, context), attempt, () => js.boolean(false), context)
    : attempt();
  if (isMade.type === "BooleanLiteral") return;
  const guard = context.names.variant("isImported");
  context.importGuards.set(node, guard);
  context.emit(js.declare("const", js.id(guard), isMade));
}

export function readImport(symbol: ZuzuSymbol, context: Context, at?: Span): js.Expression {
  const { statement, name, export: found } = required(symbol.imported, symbol.span);
  const specifier = specifierOf(statement, context);
  if (specifier === undefined || !found) return js.nil();
  const local = linkedName(specifier, name, context) ?? context.nameOf(symbol, at);
  if (local.type === "Identifier") context.imports.add(specifier, name, local.name);
  const { resolution } = infoOf(statement, context);
  const hasRun = resolution.kind === "standard" || (resolution.kind === "found" && !resolution.isDeferred);
  if (local.type === "Identifier" && hasRun && found.kind !== "variable")
    context.imports.settled.add(local.name);
  const guard = context.importGuards.get(statement);
  if (guard !== undefined) return js.conditional(js.id(guard), local, js.nil());
  return found.kind === "variable" ? local : context.fixed(local);
}

export function importSetter(symbol: ZuzuSymbol, context: Context): js.Expression {
  const { statement, name } = required(symbol.imported, symbol.span);
  const specifier = required(specifierOf(statement, context), statement);
  return machineryOf(specifier, setterName(name), `set_${name}`, context);
}

/** An export that no Zuzu name stands for. */
function machineryOf(specifier: string, exported: string, hint: string, context: Context): js.Expression {
  return (
    linkedName(specifier, exported, context) ??
    js.id(context.imports.nameOf(specifier, exported, () => context.names.variant(hint)))
  );
}

/** A function cannot import, so it reads each name from its module's namespace, which keeps the name live. */
function linkedName(specifier: string, exported: string, context: Context): js.Expression | undefined {
  if (context.options.format === "module") return undefined;
  const link = (): js.Expression => js.call(js.id(LINK), [js.string(specifier)]);
  return js.member(context.constant(`link ${specifier}`, "module", link), exported);
}
