import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import type { Destination } from "./destinations.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { pinOperands } from "./lifetimes/expressions.js";
import { lowerTest } from "./logic.js";
import { lowerBlock } from "./statements.js";
import { lowerType } from "./type-checks.js";
import { fileName } from "./variables.js";

export function lowerThrow(node: ast.Throw, context: Context): void {
  pinOperands([node.value], context);
  const line = js.number(context.source.position(node.start).line);
  context.emit(
    js.throws(context.callHelper("thrown", lowerExpression(node.value, context), fileName(context), line)),
  );
}

/** The first clause that matches wins. If none does, what was thrown goes on unchanged. */
export function lowerTry(node: ast.Try, destination: Destination, context: Context): void {
  const body = lowerBlock(node.body, destination, context);
  const error = js.id(context.names.temporary("error"));
  const exception = (): js.Expression => context.callHelper("caught", error);
  const clauses = node.catches.map(({ type, name, body: handler }) => {
    const symbol = context.bindings.symbolOf(name);
    const binding = (): js.Statement =>
      js.declare(symbol.isAssigned ? "let" : "const", context.nameOf(symbol, name), exception());
    return {
      test: type && context.callHelper("hasType", exception(), lowerType(type, context)),
      statements: [...(symbol.uses > 0 ? [binding()] : []), ...lowerBlock(handler, destination, context)],
    };
  });
  const handler = clauses.reduceRight(
    (rest, { test, statements }) => (test ? [js.when(test, statements, rest)] : statements),
    [js.throws(error)],
  );
  context.emit(js.tries(body, error, handler));
}

/** At debug level 0 the test is not evaluated. */
export function lowerAssert(node: ast.Assert, context: Context): void {
  const check = context.statementsOf(() =>
    context.emit(
      js.when(js.not(lowerTest(node.test, context)), [js.throws(context.callHelper("assertionFailure"))]),
    ),
  );
  context.emit(js.when(js.binary(context.callHelper("debugLevel"), ">", js.number(0)), check));
}
