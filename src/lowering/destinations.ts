/** Where a block's value goes. Passing this down is how `do`, `try` and function bodies need no closure. */
import { Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import type { Context, Operand } from "./context.js";
import { lowerDestructuring, lowerLet } from "./declarations.js";
import { lowerTry } from "./exceptions.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { outliving } from "./lifetimes/scopes.js";
import { emitBlock } from "./statements.js";
import { checkedResult } from "./type-checks.js";
import { readSymbol } from "./variables.js";

export type Destination = "discard" | "return" | js.Identifier;

export function valueOfStatements(
  context: Context,
  lower: (destination: Destination) => void,
): js.Expression {
  const variable = js.id(context.names.temporary("result"));
  context.emit(js.declare("let", variable, js.nil()));
  context.lifetimes?.resultOwners.set(variable, context.lifetimes.block);
  lower(variable);
  return context.fixed(variable);
}

export function lowerInto(node: ast.Expression, destination: Destination, context: Context): void {
  if (node.kind === "Do") return emitBlock(node.body, destination, context);
  if (node.kind === "Try") return lowerTry(node, destination, context);
  const type = context.types.of(node);
  if (node.kind === "Let") {
    lowerLet(node, context);
    if (destination === "discard") return;
    return deliver(
      { code: readSymbol(context.bindings.symbolOf(node.name), context), type },
      destination,
      context,
    );
  }
  const code =
    node.kind === "Destructuring"
      ? lowerDestructuring(node, context, true)
      : lowerExpression(node, context, destination !== "discard");
  deliver({ code, type, node }, destination, context);
}

export function deliver(value: Operand, destination: Destination, context: Context): void {
  if (destination === "return") context.emit(js.returns(result(value, context)));
  else if (destination !== "discard")
    context.emit(js.statement(js.assign(destination, outliving(value, destination, context))));
  else if (!context.isFixed(value.code)) context.emit(js.statement(value.code));
}

function result(value: Operand, context: Context): js.Expression {
  // In an array, as the promise of an async function would wait for a Task.
  const isBoxed = context.options.format === "asyncFunction" && !context.frame.routine.node;
  const code = outliving({ ...value, code: checkedResult(value, context) }, "return", context);
  return isBoxed ? js.array([code]) : code;
}

export function nullOperand(): Operand {
  return { code: js.nil(), type: Type.Null };
}
