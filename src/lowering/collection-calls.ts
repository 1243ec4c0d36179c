/** Calls that are probably to a collection's method, and can skip the lookup by name. */
import { COLLECTIONS, isOnly, LISTS, mayBe, type StaticType, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import type { Context, Helper } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerFunctionExpression } from "./functions.js";
import * as js from "./js.js";
import { inOrder } from "./operands.js";

/** The runtime's shortcuts, which accept any receiver, with the numbers of arguments that each takes. */
const SHORTCUTS: ReadonlyMap<string, readonly number[]> = new Map(
  Object.entries({
    length: [0],
    push: [1],
    pop: [0],
    add: [1],
    contains: [1],
    get: [1, 2],
    set: [2],
    exists: [1],
    map: [1],
    grep: [1],
    any: [1],
    all: [1],
    first: [1],
    reduce: [1],
    sort: [1],
  } satisfies Partial<Record<Helper, number[]>>),
);

export function lowerCollectionCall(
  node: ast.MethodCall,
  isUsed: boolean,
  context: Context,
): js.Expression | undefined {
  const { name } = node.method;
  const type = context.types.of(node.receiver);
  const hasShortcut = SHORTCUTS.get(name)?.includes(node.args.length);
  if (!context.options.isOptimised || !hasShortcut || !mayBe(type, COLLECTIONS)) return undefined;

  // A list calls back with a fixed number of arguments, so a lambda written for it need not count them.
  const callbackArity = name === "sort" || name === "reduce" ? 2 : 1;
  const isCallback = isOnly(type, LISTS | Type.Null) && /^(map|grep|any|all|first|reduce|sort)$/.test(name);
  const [receiver = js.nil(), ...args] = inOrder(
    [node.receiver, ...(node.args as ast.Expression[])],
    context,
    (part, position) =>
      position > 0 && isCallback && part.kind === "FunctionExpression"
        ? context.locate(part, lowerFunctionExpression(part, context, callbackArity))
        : lowerExpression(part, context),
  );
  return (
    nativeCall(type, receiver, name, args, isUsed) ?? context.callHelper(name as Helper, receiver, ...args)
  );
}

function nativeCall(
  type: StaticType,
  receiver: js.Expression,
  name: string,
  args: js.Expression[],
  isUsed: boolean,
): js.Expression | undefined {
  if (isOnly(type, Type.Array)) {
    if (name === "length") return js.member(receiver, "length");
    if (name === "pop") return js.logical(js.callMethod(receiver, "pop"), "??", js.nil());
    if (name === "push" && !isUsed) return js.callMethod(receiver, "push", args);
  } else if (isOnly(type, Type.Set | Type.Bag)) {
    if (name === "length") return js.member(receiver, "size");
    if (name === "add" || name === "push") return js.callMethod(receiver, "add", args);
    if (name === "contains") return js.callMethod(receiver, "has", args);
  }
  return undefined;
}
