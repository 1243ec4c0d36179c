/** `await` and `spawn`. An async function is a generator that yields the tasks it awaits. */
import { WAITING_METHODS } from "../../runtime/objects/names.js";
import { isDeclaration } from "../analysis/final-values.js";
import { isPositional } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import { valueOfStatements } from "./destinations.js";
import { lowerExpression } from "./expressions.js";
import { lowerRoutine } from "./functions.js";
import * as js from "./js.js";
import { lowerPair } from "./operands.js";
import { emitBlock } from "./statements.js";

function isAtTopLevel({ frame, bindings }: Context): boolean {
  return frame.routine === bindings.topLevel.routine;
}

function isInAsyncFunction(context: Context): boolean {
  return context.frame.routine.node?.isAsync ?? false;
}

export function awaitValue(task: js.Expression, context: Context, isUsed = true): js.Expression {
  const { isDeferred, isWaiting, format } = context.options;
  if (isAtTopLevel(context) ? isWaiting : isInAsyncFunction(context))
    return js.yielding(context.callHelper("waitFor", task), true);
  // A plain function can only block, and the body of a deferred module or of evaluated code is one.
  return isDeferred || format === "function" || !isAtTopLevel(context)
    ? context.callHelper("blockOn", task)
    : unboxed(js.awaiting(context.callHelper("awaitable", task)), isUsed);
}

function unboxed(box: js.Expression, isUsed: boolean): js.Expression {
  return isUsed ? js.member(box, "value") : box;
}

export function lowerAwait({ body }: ast.Await, context: Context, isUsed: boolean): js.Expression {
  const [only] = body.body.length === 1 ? body.body : [];
  const isPlain = only?.kind === "ExpressionStatement" && !isDeclaration(only.expression);
  const task = isPlain
    ? lowerExpression(only.expression, context)
    : valueOfStatements(context, (destination) => emitBlock(body, destination, context));
  return awaitValue(task, context, isUsed);
}

export function lowerSpawn({ task }: ast.Spawn, context: Context): js.Expression {
  const generator = js.functionExpression(lowerRoutine(task, "spawn", context, false), undefined, true);
  return context.callHelper("spawn", js.call(generator, []));
}

/** `items.map(callback)`, where the callback may be async and the caller can be suspended for it. */
export function mayWait(node: ast.MethodCall, context: Context): boolean {
  const callback = node.args.length === 1 ? node.args[0] : undefined;
  if (!callback || !isPositional(callback) || !WAITING_METHODS.test(node.method.name)) return false;
  const routine =
    callback.kind === "FunctionExpression" ? callback : context.bindings.named(callback)?.routine?.node;
  return isInAsyncFunction(context)
    ? (routine?.isAsync ?? true)
    : isAtTopLevel(context) && !!routine?.isAsync;
}

export function lowerWaitingCall(node: ast.MethodCall, context: Context): js.Expression | undefined {
  if (!mayWait(node, context)) return undefined;
  const [receiver, value] = lowerPair(node.receiver, node.args[0] as ast.Expression, context);
  const call = context.callHelper("callWaiting", receiver, js.string(node.method.name), value);
  return isAtTopLevel(context)
    ? awaitValue(context.callHelper("spawn", call), context)
    : js.yielding(call, true);
}
