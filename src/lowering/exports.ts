/** Every top-level name is exported, and each variable with a setter. */
import { exportOf } from "../analysis/analyse.js";
import type { ZuzuSymbol } from "../analysis/symbols.js";
import type { Context } from "./context.js";
import { importSetter, readImport, setterName } from "./imports.js";
import * as js from "./js.js";
import { setterOf } from "./namespaces.js";

/** `exported` maps each exported name to the local one. */
export function addExport(symbol: ZuzuSymbol, exported: Map<string, string>, context: Context): void {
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
  if (symbol.imported)
    return void exported.set(setter, (importSetter(symbol, context) as js.Identifier).name);
  const local = js.isIdentifierName(setter) ? setter : context.names.variant("set");
  context.emit(js.functionDeclaration(js.id(local), setterOf(symbol, context)));
  exported.set(setter, local);
}

/** Writes `export` before each declaration that has the name it is exported by, and lists the rest. */
export function withExports(
  body: readonly js.Statement[],
  exported: ReadonlyMap<string, string>,
): js.Statement[] {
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
