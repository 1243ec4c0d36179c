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
    sum: [0],
  } satisfies Partial<Record<Helper, number[]>>),
);

export function lowerCollectionCall(
  node: ast.MethodCall,
  isUsed: boolean,
  context: Context,
): js.Expression | undefined {
  const { name } = node.method;
  const type = context.types.of(node.receiver);
  if (!context.options.isOptimised || !mayBe(type, COLLECTIONS)) return undefined;
  const native = nativeMethod(type, `${name}/${node.args.length}`, isUsed, context);
  const hasShortcut =
    SHORTCUTS.get(name)?.includes(node.args.length) &&
    !(mayBe(type, Type.Object) && context.knownClasses.isMethodName(name));
  if (!native && !hasShortcut) return undefined;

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
  return native ? native(receiver, args) : context.callHelper(name as Helper, receiver, ...args);
}

const DICT_HELPERS: ReadonlyMap<string, Helper> = new Map([
  ["get/1", "getEntry"],
  ["get/2", "getEntry"],
  ["set/2", "setEntry"],
  ["exists/1", "hasEntry"],
  ["has/1", "hasEntry"],
  ["contains/1", "hasEntry"],
]);

type NativeCall = (receiver: js.Expression, args: js.Expression[]) => js.Expression;

/** `signature` is the method's name and its number of arguments. A Queue relies on those for an Array. */
function nativeMethod(
  type: StaticType,
  signature: string,
  isUsed: boolean,
  context: Context,
): NativeCall | undefined {
  if (isOnly(type, Type.Dict)) {
    const helper = signature === "set/2" && isUsed ? undefined : DICT_HELPERS.get(signature);
    return helper && ((receiver, args) => context.callHelper(helper, receiver, ...args));
  }
  const isArray = isOnly(type, Type.Array);
  if (!isArray && !isOnly(type, Type.Set | Type.Bag)) return undefined;
  const size: NativeCall = (receiver) => js.member(receiver, isArray ? "length" : "size");
  const calling =
    (method: string): NativeCall =>
    (receiver, args) =>
      js.callMethod(receiver, method, args);
  switch (signature) {
    case "length/0":
    case "size/0":
    case "count/0":
      return size;
    case "empty/0":
    case "is_empty/0":
      return (receiver) => js.binary(size(receiver, []), "===", js.number(0));
    case "pop/0":
    case "shift/0":
      if (!isArray) return undefined;
      return (receiver) => js.orNull(js.callMethod(receiver, signature.slice(0, -2)));
    case "push/1":
    case "add/1":
      return !isArray ? calling("add") : isUsed ? undefined : calling("push");
    case "contains/1":
      return isArray ? undefined : calling("has");
    case "remove/1":
      return isArray || isUsed ? undefined : calling("delete");
    default:
      return undefined;
  }
}
