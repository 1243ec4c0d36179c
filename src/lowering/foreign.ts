/** Calls into JavaScript, by way of a quoted import. The runtime's side is runtime/objects/foreign.ts. */
import { isOnly, mayBe, Type } from "../analysis/static-types.js";
import { isPositional, type ZuzuSymbol } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import { lowerArguments, optionalList } from "./calls.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";

/** A value is followed back through this many calls, reads and variables. */
const MAX_STEPS = 16;

/** Whether the value is a quoted import or was got from one, as `limit` is after `let limit := pLimit(2)`. */
export function isFromJavaScript(start: ast.Expression, context: Context): boolean {
  if (!context.importsJavaScript) return false;
  let node: ast.Expression | undefined = start;
  for (let step = 0; node && step < MAX_STEPS; step++) {
    const symbol = context.bindings.named(node);
    if (symbol?.imported) return symbol.imported.statement.module.isQuoted;
    node = symbol ? onlyValueOf(symbol) : originOf(node);
  }
  return false;
}

function onlyValueOf({ kind, isAssigned, flows }: ZuzuSymbol): ast.Expression | undefined {
  const flow = flows[0];
  const isFixed = (kind === "constant" || kind === "variable") && !isAssigned;
  if (!isFixed || typeof flow !== "object") return undefined;
  return flow.kind === "ItemOf" ? flow.source : flow;
}

function originOf(node: ast.Expression): ast.Expression | undefined {
  switch (node.kind) {
    case "Call":
      return node.callee;
    case "MethodCall":
      return node.receiver;
    case "New":
      return node.class;
    case "Index":
    case "KeyAccess":
      return node.subject;
    case "Await": {
      const last = node.body.body.at(-1);
      return last?.kind === "ExpressionStatement" ? last.expression : undefined;
    }
    default:
      return undefined;
  }
}

/** Undefined for a call that needs nothing special, as it stays in Zuzu or passes no function. */
export function lowerForeignCall(node: ast.Call, context: Context): js.Expression | undefined {
  if (!isFromJavaScript(node.callee, context)) return undefined;
  noteCallbacks(node.args, context);
  const isPlain = (argument: ast.Argument): boolean =>
    isPositional(argument) && !mayBe(context.types.of(argument), Type.Function);
  if (node.args.every(isPlain)) return undefined;
  const { leading, args } = lowerArguments([() => lowerExpression(node.callee, context)], node.args, context);
  return context.callHelper("callImported", ...leading, js.array(args));
}

export function lowerForeignMethodCall(node: ast.MethodCall, context: Context): js.Expression | undefined {
  const { receiver, method } = node;
  if (!isFromJavaScript(receiver, context)) return undefined;
  noteCallbacks(node.args, context);
  const { leading, args } = lowerArguments([() => lowerExpression(receiver, context)], node.args, context);
  const call = context.callHelper(
    "callImportedMethod",
    ...leading,
    js.string(method.name),
    ...optionalList(args),
  );
  return context.locate(method, call);
}

export function noteForeignConstruction(node: ast.New, context: Context): void {
  if (isFromJavaScript(node.class, context)) noteCallbacks(node.args, context);
}

/**
 * The runtime adapts each argument that is a function, but does not look inside a collection, whose identity
 * must be kept. In a literal, as in `watch( path, { onChange: fn p -> ... } )`, the compiler can.
 */
function noteCallbacks(args: readonly ast.Argument[], context: Context): void {
  const pending = args.flatMap((argument) => partsOf(isPositional(argument) ? argument : argument.value));
  for (let part = pending.pop(); part; part = pending.pop()) {
    const type = context.types.of(part);
    if (mayBe(type, Type.Function) && isOnly(type, Type.Function | Type.Null)) context.callbacks.add(part);
    for (const inner of partsOf(part)) pending.push(inner);
  }
}

function partsOf(node: ast.Expression): ast.Expression[] {
  if (node.kind === "KeyedLiteral") return node.entries.map((entry) => entry.value);
  return node.kind === "ListLiteral" ? node.items.filter((item) => item.kind !== "SplicedRange") : [];
}

/** `code` is the lowering of `node`. */
export function adaptedIfCallback(
  node: ast.Expression,
  code: js.Expression,
  context: Context,
): js.Expression {
  return context.callbacks.size > 0 && context.callbacks.has(node)
    ? context.callHelper("callback", code)
    : code;
}
