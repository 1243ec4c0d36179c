/** A whole module: its imports, its exports, and what makes a script a program. */
import { SURROUNDINGS } from "../analysis/features.js";
import { accepts, signatureOf, type ZuzuSymbol } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import { constantDeclarations, constantImports } from "./constant-bindings.js";
import type { Context } from "./context.js";
import { deferred } from "./deferred-modules.js";
import { addExport, withExports } from "./exports.js";
import { LOAD } from "./imports.js";
import * as js from "./js.js";
import { declareModuleScope } from "./lifetimes/scopes.js";
import { declareSelectors } from "./method-calls.js";
import { accessorsOf, EXPOSE, LINK } from "./namespaces.js";
import { enterFrame } from "./scope-properties.js";
import { lowerStatements } from "./statements.js";
import { awaitValue } from "./tasks.js";

export function lowerModule(program: ast.Program, context: Context): js.Program {
  const { role, format, isDeferred, isStandalone, prefersSpeed, runtimeSpecifier } = context.options;
  if (format !== "module") return lowerAsFunction(program, context);
  const exported = new Map<string, string>();
  let body = context.statementsOf(() => {
    const leaveFrame = enterFrame(program.body, context);
    lowerStatements(program.body, "discard", context);
    if (leaveFrame) context.emit(leaveFrame());
    if (role !== "entry") for (const symbol of ownSymbols(context)) addExport(symbol, exported, context);
  });
  const main = role === "module" ? [] : context.statementsOf(() => emitMain(context));
  body = isDeferred ? deferred(body, main, context) : [...body, ...main];
  if (isDeferred) exported.set(LOAD, LOAD);
  else if (prefersSpeed) body = constantDeclarations(body, exported);
  body.splice(isDeferred ? body.length : 0, 0, ...registration(context));
  const selectors = declareSelectors(context);
  const start =
    isStandalone && canFail(context) ? [js.statement(context.callHelper("startScript", js.moduleUrl()))] : [];
  const statements = [
    ...start,
    ...selectors,
    ...context.preamble,
    ...declareModuleScope(context),
    ...withExports(body, exported),
    ...context.testVariable.declaration(),
  ];
  const imports = prefersSpeed ? constantImports(context) : context.imports.declarations(runtimeSpecifier);
  // Without an import or an export, some tools would take the file for a CommonJS one.
  const marker = imports.length === 0 && exported.size === 0 ? [js.exportsNames([])] : [];
  return js.program([...imports, ...statements, ...marker], program.hasShebang && isStandalone);
}

function ownSymbols({ bindings }: Context): ZuzuSymbol[] {
  const symbols = [...bindings.topLevel.symbols.values()];
  return symbols.filter(({ imported }) => imported?.statement.module.name !== SURROUNDINGS);
}

/** The body of a function that links its own imports, and returns the value of the last statement. */
function lowerAsFunction(program: ast.Program, context: Context): js.Program {
  const { role, runtimeSpecifier } = context.options;
  let body = context.statementsOf(() => {
    const leaveFrame = enterFrame(program.body, context);
    const statements = context.statementsOf(() => lowerStatements(program.body, "return", context));
    if (role !== "entry") {
      const names = js.object(accessorsOf(ownSymbols(context), false, context));
      statements.unshift(js.statement(js.call(js.id(EXPOSE), [names])));
    }
    context.emitAll(leaveFrame ? [js.triesFinally(statements, [leaveFrame()])] : statements);
  });
  body = [...declareSelectors(context), ...context.preamble, ...declareModuleScope(context), ...body];
  const links = context.imports.declarations(runtimeSpecifier, (specifier, names) =>
    js.declare(
      "const",
      js.objectPattern(names.map(([local, exported]) => js.property(exported, js.id(local)))),
      js.call(js.id(LINK), [js.string(specifier)]),
    ),
  );
  return js.program([...links, ...body, ...context.testVariable.declaration()], false);
}

/** Lets code that is compiled at run time share this module, and not run it again. */
function registration(context: Context): js.Statement[] {
  const { registeredAs, isDeferred } = context.options;
  if (registeredAs.length === 0) return [];
  const load = isDeferred ? [js.property(LOAD, js.id(LOAD))] : [];
  const namespace = js.object([...accessorsOf(ownSymbols(context), false, context), ...load]);
  return [
    js.statement(context.callHelper("registerModule", js.array(registeredAs.map(js.string)), namespace)),
  ];
}

/** A script that only prints text has no use for the code that reports exceptions. */
function canFail({ imports, options, bindings }: Context): boolean {
  const helpers = imports.exportsUsedFrom(options.runtimeSpecifier);
  return (
    bindings.imports.size > 0 ||
    bindings.topLevel.routine.effects > 0 ||
    helpers.some((name) => !/^(say|print|warn|numberText)$/.test(name))
  );
}

/** `__main__` runs after the whole script, and is awaited if it is async. */
function emitMain(context: Context): void {
  const symbol = context.bindings.topLevel.symbols.get("__main__");
  const node = symbol?.routine?.node;
  if (!symbol || !node) return;
  const withoutArguments = accepts(signatureOf(node), 1) ? [] : [js.boolean(false)];
  const call = context.callHelper("runMain", js.moduleUrl(), context.nameOf(symbol), ...withoutArguments);
  if (!node.isAsync) return context.emit(js.statement(call));
  // There is no task if the script is not the program.
  const task = context.save(call, "main");
  context.emit(js.when(task, [js.statement(awaitValue(task, context, false))]));
}
