/** A deferred module runs when an import of it is reached, and not when JavaScript loads it. */
import type { Context } from "./context.js";
import { LOAD } from "./imports.js";
import * as js from "./js.js";

/** Moves all but the functions into `$load`. The variables are declared outside it, where they can be exported. */
export function deferred(
  body: readonly js.Statement[],
  main: js.Statement[],
  context: Context,
): js.Statement[] {
  const outside: js.Statement[] = [];
  const inside: js.Statement[] = [];
  const move = (name: js.Identifier, value: js.Expression | null | undefined, from: js.Statement): void => {
    outside.push(js.declare("let", js.id(name.name)));
    if (value) inside.push({ ...js.statement(js.assign(name, value)), start: from.start });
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
  const after = main.length > 0 ? [js.arrow([], main)] : [];
  const load = context.options.isWaiting
    ? context.callHelper(
        "waitingLoader",
        js.functionExpression({ params: [], body: [...inside, ...main] }, undefined, true),
      )
    : context.callHelper("loader", js.string(context.source.name), js.arrow([], inside), ...after);
  return [...outside, js.declare("const", js.id(LOAD), js.pure(load))];
}
