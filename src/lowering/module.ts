/** A whole module: its imports, its exports, and what makes a script a program. */
import { exportOf } from "../analysis/analyse.js";
import { accepts, signatureOf, type ZuzuSymbol } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import { importSetter, LOAD, readImport, setterName } from "./imports.js";
import * as js from "./js.js";
import { declareSelectors } from "./method-calls.js";
import { emitWrite, symbolPlace } from "./places.js";
import { lowerStatements } from "./statements.js";
import { awaitValue } from "./tasks.js";
import { Type } from "../analysis/static-types.js";

export function lowerModule(program: ast.Program, context: Context): js.Program {
  const { role, isDeferred, runtimeSpecifier } = context.options;
  const exported = new Map<string, string>();
  let body = context.statementsOf(() => {
    lowerStatements(program.body, "discard", context);
    if (role !== "entry")
      for (const symbol of context.bindings.topLevel.symbols.values()) addExport(symbol, exported, context);
    if (role !== "module") emitMain(context);
  });
  if (isDeferred) {
    body = deferred(body, context);
    exported.set(LOAD, LOAD);
  }
  const selectors = declareSelectors(context);
  const start =
    role === "script" && canFail(context)
      ? [js.statement(context.callHelper("startScript", js.moduleUrl()))]
      : [];
  const statements = [...start, ...selectors, ...context.preamble, ...withExports(body, exported)];
  const imports = context.imports.declarations(runtimeSpecifier);
  // Without an import or an export, some tools would take the file for a CommonJS one.
  const marker = imports.length === 0 && exported.size === 0 ? [js.exportsNames([])] : [];
  return js.program([...imports, ...statements, ...marker], program.hasShebang && role === "script");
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

/** `exported` maps each exported name to the local one. */
function addExport(symbol: ZuzuSymbol, exported: Map<string, string>, context: Context): void {
  const value = symbol.imported ? readImport(symbol, context) : context.nameOf(symbol);
  if (value.type === "Identifier") {
    exported.set(symbol.name, value.name);
  } else {
    const copy = context.names.variant(symbol.name);
    context.emit(js.declare("const", js.id(copy), value));
    exported.set(symbol.name, copy);
  }
  if (exportOf(symbol).kind !== "variable") return;
  const setter = setterName(symbol.name);
  if (symbol.imported) return void exported.set(setter, importSetter(symbol, context).name);
  const stored = js.id("$value");
  const place = symbolPlace(symbol, context, symbol.span as ast.Name);
  const body = context.statementsOf(() => emitWrite(place, { code: stored, type: Type.Any }, context));
  const local = js.isIdentifierName(setter) ? setter : context.names.variant("set");
  context.emit(js.functionDeclaration(js.id(local), { params: [stored], body }));
  exported.set(setter, local);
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
  context.emit(js.when(task, [js.statement(awaitValue(task, context))]));
}

/** Writes `export` before each declaration that has the name it is exported by, and lists the rest. */
function withExports(body: readonly js.Statement[], exported: ReadonlyMap<string, string>): js.Statement[] {
  const listed = new Map(exported);
  const statements = body.map((statement) => {
    if (
      statement.type !== "FunctionDeclaration" &&
      statement.type !== "ClassDeclaration" &&
      statement.type !== "VariableDeclaration"
    ) {
      return statement;
    }
    const declared = statement.type === "VariableDeclaration" ? statement.declarations[0]?.id : statement.id;
    if (declared?.type !== "Identifier" || listed.get(declared.name) !== declared.name) return statement;
    listed.delete(declared.name);
    return js.exports(statement);
  });
  return listed.size > 0
    ? [...statements, js.exportsNames([...listed].map(([outer, inner]) => [inner, outer]))]
    : statements;
}

/** Moves all but the functions into `$load`. The variables are declared outside it, where they can be exported. */
function deferred(body: readonly js.Statement[], context: Context): js.Statement[] {
  const outside: js.Statement[] = [];
  const inside: js.Statement[] = [];
  const move = (name: js.Identifier, value: js.Expression | null | undefined, from: js.Statement): void => {
    outside.push(js.declare("let", js.id(name.name)));
    if (value) inside.push({ ...js.statement(js.assign(name, value)), loc: from.loc });
  };
  for (const statement of body) {
    if (statement.type === "FunctionDeclaration") {
      outside.push(statement);
    } else if (statement.type === "ClassDeclaration" && statement.id) {
      move(statement.id, { ...statement, type: "ClassExpression" }, statement);
    } else if (statement.type === "VariableDeclaration") {
      for (const { id, init } of statement.declarations) move(id as js.Identifier, init, statement);
    } else {
      inside.push(statement);
    }
  }
  const load = js.pure(context.callHelper("loader", js.string(context.source.name), js.arrow([], inside)));
  return [...outside, js.declare("const", js.id(LOAD), load)];
}

export function lowerFacade(specifier: string): js.Program {
  const run = js.statement(js.call(js.id(LOAD), []));
  return js.program([js.imports(specifier, [[LOAD, LOAD]]), js.exportsAll(specifier), run], false);
}
