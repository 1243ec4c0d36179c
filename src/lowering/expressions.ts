import type * as ast from "../syntax/ast.js";
import { lowerIndex, lowerKeyAccess, lowerSlice } from "./access.js";
import { lowerAssignment, lowerIncrement, lowerReference, lowerSubstitution } from "./assignments.js";
import { lowerBinary } from "./binary.js";
import { lowerCall, lowerNew } from "./calls.js";
import type { Context } from "./context.js";
import { lowerDestructuring, lowerLetExpression } from "./declarations.js";
import { lowerInto, valueOfStatements } from "./destinations.js";
import { adaptedIfCallback, lowerForeignCall, noteForeignConstruction } from "./foreign.js";
import { lowerFunctionExpression } from "./functions.js";
import * as js from "./js.js";
import { lowerCounted } from "./lifetimes/expressions.js";
import type { Lifetimes } from "./lifetimes/scopes.js";
import { lowerBinaryString, lowerKeyed, lowerList, lowerRegexp, lowerTemplate } from "./literals.js";
import { lowerChain, lowerConditional, lowerFallback } from "./logic.js";
import { lowerDynamicMethodCall, lowerMethodCall, lowerSuperCall } from "./method-calls.js";
import { lowerAwait, lowerSpawn } from "./tasks.js";
import { lowerUnary } from "./unary.js";
import { lowerStringCall } from "./string-calls.js";
import { lowerName } from "./variables.js";

/**
 * Gives the JavaScript for an expression. Statements that must run first, such as those of a `do` block, are
 * emitted to the context. `isUsed` is false when the value is thrown away.
 */
export function lowerExpression(node: ast.Expression, context: Context, isUsed = true): js.Expression {
  const { lifetimes } = context;
  const value = lifetimes
    ? dispatchCounted(node, context, isUsed, lifetimes)
    : dispatch(node, context, isUsed);
  return context.locate(node, adaptedIfCallback(node, value, context));
}

function dispatchCounted(
  node: ast.Expression,
  context: Context,
  isUsed: boolean,
  lifetimes: Lifetimes,
): js.Expression {
  const lower = (): js.Expression => context.locate(node, dispatch(node, context, isUsed));
  return lowerCounted(node, lower, isUsed, lifetimes, context);
}

/** The cases are tried in turn, so the commonest come first. */
function dispatch(node: ast.Expression, context: Context, isUsed: boolean): js.Expression {
  switch (node.kind) {
    case "Name":
      return lowerName(node, context);
    case "StringLiteral":
      return js.string(node.value);
    case "NumberLiteral":
      return js.number(node.value);
    case "Binary":
      return lowerBinary(node, context);
    case "MethodCall":
      return lowerMethodCall(node, context, isUsed);
    case "Call":
      return lowerForeignCall(node, context) ?? lowerStringCall(node, context) ?? lowerCall(node, context);
    case "KeyAccess":
      return lowerKeyAccess(node, context);
    case "Index":
      return lowerIndex(node, context);
    case "Assignment":
      return lowerAssignment(node, context, isUsed);
    case "NullLiteral":
      return js.nil();
    case "BooleanLiteral":
      return js.boolean(node.value);
    case "BinaryStringLiteral":
      return lowerBinaryString(node, context);
    case "TemplateLiteral":
      return lowerTemplate(node, context);
    case "RegexpLiteral":
      return lowerRegexp(node, context);
    case "ListLiteral":
      return lowerList(node, context);
    case "KeyedLiteral":
      return lowerKeyed(node.type, node.entries, context);
    case "Unary":
      return lowerUnary(node, context);
    case "Conditional":
      return lowerConditional(node, context);
    case "Fallback":
      return lowerFallback(node, context);
    case "Chain":
      return lowerChain(node, context);
    case "Slice":
      return lowerSlice(node, context);
    case "Substitution":
      return lowerSubstitution(node, context, isUsed);
    case "Increment":
      return lowerIncrement(node, context, isUsed);
    case "Reference":
      return lowerReference(node, context);
    case "DynamicMethodCall":
      return lowerDynamicMethodCall(node, context);
    case "SuperCall":
      return lowerSuperCall(node, context);
    case "New":
      noteForeignConstruction(node, context);
      return lowerNew(node, context);
    case "FunctionExpression":
      return lowerFunctionExpression(node, context);
    case "Do":
    case "Try":
      return lowerStatementsAsValue(node, context);
    case "Await":
      return lowerAwait(node, context, isUsed);
    case "Spawn":
      return lowerSpawn(node, context);
    case "Let":
      return lowerLetExpression(node, context);
    case "Destructuring":
      return lowerDestructuring(node, context, false);
  }
}

function lowerStatementsAsValue(node: ast.Do | ast.Try, context: Context): js.Expression {
  return valueOfStatements(context, (destination) => lowerInto(node, destination, context));
}
