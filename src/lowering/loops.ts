import { itemType, rangeOf } from "../analysis/expression-types.js";
import { isOnly, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import type { Context, JumpTarget } from "./context.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { swept } from "./lifetimes/scopes.js";
import { emitBorrowed } from "./lifetimes/variables.js";
import { lowerTest } from "./logic.js";
import { lowerPair } from "./operands.js";
import { emitWrite } from "./places.js";
import { symbolPlace } from "./places/symbols.js";
import { lowerBlock, scoped } from "./statements.js";

export function lowerWhile(node: ast.While, context: Context): void {
  const { statements, value: test } = context.inside({ kind: "header" }, () =>
    context.capture(() => swept(lowerTest(node.test, context), context)),
  );
  const target: JumpTarget = { kind: "loop" };
  const body = context.inside(target, () => lowerBlock(node.body, "discard", context));
  const loop =
    statements.length === 0
      ? js.loop(test, body)
      : js.loop(js.boolean(true), [
          ...statements,
          js.when(js.not(test), [js.jump("break")]),
          ...scoped(body),
        ]);
  const isEndless = test.type === "BooleanLiteral" && test.value && statements.length === 0 && !target.isLeft;
  context.emit(js.labelled(target.label, isEndless ? js.endless(loop) : loop));
}

type MakeLoop = (variable: js.Identifier, keyword: "let" | "const", body: js.Statement[]) => js.Statement;

export function lowerFor(node: ast.For, context: Context): void {
  const symbol = context.bindings.symbolOf(node.variable);
  const isDeclaredHere = symbol.span === node.variable;
  const makeLoop =
    (!isDeclaredHere || !symbol.isAssigned ? countedLoop(node.source, context) : undefined) ??
    itemLoop(node, context);
  const variable = isDeclaredHere
    ? context.nameOf(symbol, node.variable)
    : js.id(context.names.temporary("item"));
  const isEmpty = node.otherwise ? js.id(context.names.temporary("isEmpty")) : undefined;

  const start = context.statementsOf(() => {
    if (isEmpty) context.emit(js.statement(js.assign(isEmpty, js.boolean(false))));
    if (isDeclaredHere) return emitBorrowed(symbol, context);
    emitWrite(
      symbolPlace(symbol, context, node.variable),
      { code: variable, type: itemType(node.source, context.types) },
      context,
    );
  });
  const target: JumpTarget = { kind: "loop" };
  const body = context.inside(target, () => lowerBlock(node.body, "discard", context));
  const keyword = isDeclaredHere && symbol.kind === "variable" ? "let" : "const";

  if (isEmpty) context.emit(js.declare("let", isEmpty, js.boolean(true)));
  context.emit(
    js.labelled(
      target.label,
      makeLoop(variable, keyword, isDeclaredHere ? [...start, ...body] : [...start, ...scoped(body)]),
    ),
  );
  if (isEmpty) context.emit(js.when(isEmpty, lowerBlock(node.otherwise, "discard", context)));
}

function itemLoop(node: ast.For, context: Context): MakeLoop {
  const snapshot = context.locate(node.source, lowerItems(node, context));
  const items = context.lifetimes?.block.holding().call("holdItems", snapshot) ?? snapshot;
  return (variable, keyword, body) => js.forOf(js.declare(keyword, variable), items, body);
}

function lowerItems(node: ast.For, context: Context): js.Expression {
  const { source } = node;
  if (source.kind === "MethodCall" && source.method.name === "keys" && source.args.length === 0) {
    return context.callHelper("iterateKeys", lowerExpression(source.receiver, context));
  }
  const items = lowerExpression(source, context);
  return isOnly(context.types.of(source), Type.Array) &&
    context.bindings.usage.needsNoSnapshot(node, context.frame.routine)
    ? items
    : context.callHelper("iterate", items);
}

/** A range is counted, and never built. It runs downwards if it starts above its end. */
function countedLoop(source: ast.Expression, context: Context): MakeLoop | undefined {
  const range = context.options.isOptimised ? rangeOf(source) : undefined;
  if (!range) return undefined;
  const [from, to] = lowerPair(range.from, range.to, context);
  const isWhole = (end: js.Expression): end is js.Expression & { value: number } =>
    end.type === "NumericLiteral" && Number.isSafeInteger(end.value);
  if (isWhole(from) && isWhole(to)) {
    const rises = from.value <= to.value;
    return (variable, _, body) =>
      js.counted(
        js.declare("let", variable, from),
        js.binary(variable, rises ? "<=" : ">=", to),
        js.update(rises ? "++" : "--", variable, false),
        body,
      );
  }
  const [end, step] = [js.id(context.names.temporary("end")), js.id(context.names.temporary("step"))];
  return (variable, _, body) => {
    const start = js.declareAll("let", [
      [variable, isWhole(from) ? from : context.callHelper("toInteger", from)],
      [end, context.locate(source, context.callHelper("rangeEnd", variable, to))],
      [step, js.callMethod(js.id("Math"), "sign", [js.binary(end, "-", variable)])],
    ]);
    return js.counted(start, js.binary(variable, "!==", end), js.assign(variable, step, "+="), body);
  };
}
