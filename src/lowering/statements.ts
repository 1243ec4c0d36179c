import { isDeclaration } from "../analysis/final-values.js";
import { COLLECTIONS, mayBe, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import { lowerIf } from "./branches.js";
import { lowerClass, lowerTrait } from "./classes.js";
import type { Context } from "./context.js";
import { deliver, type Destination, lowerInto, nullOperand } from "./destinations.js";
import { lowerAssert, lowerThrow } from "./exceptions.js";
import { lowerFunctionDeclaration, lowerPredeclaration } from "./functions.js";
import { lowerImport } from "./imports.js";
import { withIndexedTexts } from "./indexed-text.js";
import * as js from "./js.js";
import { lowerJump } from "./jumps.js";
import { sweepAfter, withScope } from "./lifetimes/scopes.js";
import { lowerFor, lowerWhile } from "./loops.js";
import { asInterpolated, asNumeric, inOrder, lowerAll, lowerOperand } from "./operands.js";
import { isBare, withProperties } from "./scope-properties.js";
import { lowerSwitch } from "./switches.js";

/** The last statement's value goes to `destination`. If it has none, the caller supplies the null. */
export function lowerStatements(
  statements: readonly ast.Statement[],
  destination: Destination,
  context: Context,
): void {
  statements.forEach((statement, position) => {
    const isLast = position === statements.length - 1;
    const start = context.emitted;
    context.asStatement(() => lowerStatement(statement, isLast ? destination : "discard", context));
    if (context.lifetimes) {
      const lowered = context.takeFrom(start);
      context.emitAll([...lowered, ...sweepAfter(lowered, isLast, context)]);
    }
    context.locateFrom(start, statement);
  });
}

export function lowerBlock(
  block: ast.Block | null,
  destination: Destination,
  context: Context,
): js.Statement[] {
  if (!block) return [];
  const lower = (): void =>
    withScope(context, false, () => lowerStatements(block.body, destination, context));
  return context.statementsOf(isBare(block) ? lower : () => withProperties(block.body, context, lower));
}

/** Emits a block's statements, in braces only if they declare something. */
export function emitBlock(block: ast.Block, destination: Destination, context: Context): void {
  const statements = lowerBlock(block, destination, context);
  context.emitAll(scoped(statements));
  if (destination === "return" && !js.alwaysLeaves(statements)) deliver(nullOperand(), destination, context);
}

export function scoped(statements: js.Statement[]): js.Statement[] {
  return statements.some((statement) => statement.type.endsWith("Declaration"))
    ? [js.block(statements)]
    : statements;
}

function lowerStatement(node: ast.Statement, destination: Destination, context: Context): void {
  switch (node.kind) {
    case "Block":
      return emitBlock(node, "discard", context);
    case "ExpressionStatement":
      return lowerInto(node.expression, isDeclaration(node.expression) ? "discard" : destination, context);
    case "If":
      return lowerIf(node, destination, context);
    case "While":
      return withIndexedTexts(node, context, lowerWhile);
    case "For":
      return withIndexedTexts(node, context, lowerFor);
    case "Switch":
      return lowerSwitch(node, context);
    case "Return":
      return lowerReturn(node, context);
    case "Jump":
      return lowerJump(node, context);
    case "Throw":
      return lowerThrow(node, context);
    case "Output":
      return lowerOutput(node.keyword, node.values, context);
    case "Debug":
      return lowerDebug(node, context);
    case "Assert":
      return lowerAssert(node, context);
    case "Import":
      return lowerImport(node, context);
    case "Predeclaration":
      return lowerPredeclaration(node, context);
    case "FunctionDeclaration":
      return lowerFunctionDeclaration(node, context);
    case "ClassDeclaration":
      return lowerClass(node, context);
    case "TraitDeclaration":
      return lowerTrait(node, context);
  }
}

function lowerReturn({ value }: ast.Return, context: Context): void {
  if (!value) return deliver(nullOperand(), "return", context);
  const statements = context.statementsOf(() => lowerInto(value, "return", context));
  context.emitAll(statements);
  if (!js.alwaysLeaves(statements)) deliver(nullOperand(), "return", context);
}

/**
 * Every value is worked out before any is shown. Where that makes no difference, and none can be bytes, they are
 * joined at the site, so that a plain `say` pulls little into a bundle.
 */
function lowerOutput(
  keyword: ast.Output["keyword"],
  values: readonly ast.Expression[],
  context: Context,
): void {
  const lastComputed = values.findLastIndex(({ kind }) => kind !== "StringLiteral");
  const mustWait = (value: ast.Expression, position: number): boolean =>
    mayBe(
      context.types.of(value),
      Type.BinaryString | (position < lastComputed ? COLLECTIONS | Type.Object : 0),
    );
  if (values.some(mustWait)) {
    const output = js.call(context.helper("printable"), lowerAll(values, context));
    return context.emit(js.statement(context.callHelper(keyword, output)));
  }
  const parts = inOrder(values, context, (value) =>
    asInterpolated(lowerOperand(value, context), "display", context),
  );
  const [only] =
    parts.length === 1 && values.every((value) => !mayBe(context.types.of(value), Type.Boolean)) ? parts : [];
  context.emit(js.statement(context.callHelper(keyword, only ?? js.template(parts))));
}

function lowerDebug({ level, values }: ast.Debug, context: Context): void {
  const isOn = js.binary(
    asNumeric(lowerOperand(level, context), context),
    "<=",
    context.callHelper("debugLevel"),
  );
  context.emit(
    js.when(
      isOn,
      context.statementsOf(() => lowerOutput("warn", values, context)),
    ),
  );
}
