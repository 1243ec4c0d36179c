/**
 * V8 takes an import, an export, and a top-level function or class for a variable, and checks it again at each
 * use. Only a `const` that is not exported is free. Rebinding them so makes the output harder to read, and so is
 * done only where nobody reads it.
 */
import type { Context } from "./context.js";
import * as js from "./js.js";

/** Imports under other names, and copies to constants whatever is sure to keep the value that it has by now. */
export function constantImports({ imports, options }: Context): js.Statement[] {
  const copies: js.Statement[] = [];
  const declarations = imports.declarations(options.runtimeSpecifier, (specifier, names) =>
    js.imports(
      specifier,
      names.map(([local, exported]) => {
        if (specifier !== options.runtimeSpecifier && !imports.settled.has(local)) return [local, exported];
        copies.push(js.declare("const", js.id(local), js.id(`${local}$import`)));
        return [`${local}$import`, exported];
      }),
    ),
  );
  return [...declarations, ...copies];
}

/**
 * Declares functions and classes as constants, and exports copies of them, changing `exported` to match. This is
 * not for a deferred module, whose importers may run before it does.
 */
export function constantDeclarations(
  body: readonly js.Statement[],
  exported: Map<string, string>,
): js.Statement[] {
  const hoisted: js.Statement[] = [];
  const rest: js.Statement[] = [];
  for (const statement of body) {
    if (
      (statement.type !== "FunctionDeclaration" && statement.type !== "ClassDeclaration") ||
      !statement.id
    ) {
      rest.push(statement);
      continue;
    }
    const { name } = statement.id;
    const [list, value] =
      statement.type === "FunctionDeclaration"
        ? [hoisted, { ...statement, type: "FunctionExpression" } as const]
        : [rest, { ...statement, type: "ClassExpression" } as const];
    list.push(js.declare("const", js.id(name), value));
    if (exported.get(name) !== name) continue;
    list.push(js.declare("const", js.id(`${name}$export`), js.id(name)));
    exported.set(name, `${name}$export`);
  }
  return [...hoisted, ...rest];
}
