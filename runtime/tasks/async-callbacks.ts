/** `map` and its kin wait for each call of an async callback in turn, with no `await` written. */
import { type List, listLike, snapshotOf } from "../collections/list-methods.js";
import { can, callMethod, findMethod } from "../objects/methods.js";
import { truthy } from "../values/coercion.js";
import { isKind, unwrapped, type Value } from "../values/value.js";
import { type Coroutine, isAsync } from "./coroutines.js";
import { toTask } from "./task.js";

/** The call as an async function makes it, so that it is suspended and not blocked. */
export function* callWaiting(receiver: Value, name: string, callback: Value): Coroutine {
  const contents = isKind(receiver, "Object") && findMethod(receiver, name) ? null : unwrapped(receiver);
  const isList = Array.isArray(contents) || isKind(contents, "Set") || isKind(contents, "Bag");
  if (!isList || !isAsync(callback) || !can(contents, name)) return callMethod(receiver, name, [callback]);

  const items = snapshotOf(contents as List);
  if (name === "reduce") {
    let total: Value = items[0] ?? null;
    for (const item of items.slice(1)) total = yield toTask(callback(total, item));
    return total;
  }
  const results: Value[] = [];
  for (const item of items) {
    const result = yield toTask(callback(item));
    results.push(result);
    if (name !== "map" && name !== "grep" && truthy(result) === (name !== "all")) break;
  }
  // With the answers in hand, the ordinary method can do the rest.
  const answers = results.values();
  return callMethod(listLike(contents as List, items), name, [() => answers.next().value]);
}
