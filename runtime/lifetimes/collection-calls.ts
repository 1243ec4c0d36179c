/** What each of a collection's methods does to the counts. */
import type { Bag } from "../collections/bag.js";
import type { ZuzuSet } from "../collections/set.js";
import { isAsync } from "../tasks/coroutines.js";
import { isStructural } from "../values/equality.js";
import { isDict, isKind, type Value } from "../values/value.js";
import { countedCall, type Dispatch, pinAll } from "./calls.js";
import { noteStored, recount, replacing } from "./containers.js";
import { countFor, isReference } from "./counts.js";
import type { Scope } from "./scope.js";
import { itemsOf } from "./tally.js";

/** These change nothing, and give a scalar, an item, a callback's result or the receiver. */
const READING =
  /^(length|size|count|(is_)?empty|contains|has|exists|defined|get|first(_index)?|any|all|join|sum|product|reduce|each|for_each_(key|value)|is_\w+|equals)$/;
/** These give a new collection, which holds the items themselves. */
const COPYING =
  /^(map|grep|sort\w*|reverse|head|tail|slice|shuffle|sample|copy|to_(Array|Set|Bag)|kv|keys|values|get_all|union|intersection|(symmetric_)?difference|uniq|reductions)$/;
const CALLING = /^(map|grep|sort|first(_index)?|any|all|join|reduce|reductions|each|for_each_\w+|remove_if)$/;
const ADDING = /^(add|push|append|prepend|unshift)$/;

export function callCollectionMethod(
  scope: Scope,
  receiver: Value,
  method: string,
  given: Value[],
  dispatch: Dispatch,
): Value {
  const isWeak = method.endsWith("_weak");
  const name = isWeak ? method.slice(0, -"_weak".length) : method;
  const isKeyed = isDict(receiver) || isKind(receiver, "PairList");
  const callsBack = CALLING.test(name) || (name === "remove" && Array.isArray(receiver));
  // A Pair has no count, so whatever makes one pins; and so does an async callback, which runs on as a task.
  const makesPairs =
    isKeyed && (name === "to_Array" || (name === "remove" && typeof given[0] === "function"));
  const pinning = (): Value => dispatch(receiver, method, pinAll(receiver, given));
  if (makesPairs || name === "for_each_pair" || (callsBack && given.some(isAsync))) return pinning();

  const args = callsBack ? withCountedCallbacks(scope, receiver, given) : given;
  const run = (): Value => dispatch(receiver, method, args);
  if (COPYING.test(name) || (name === "all" && isKeyed)) return scope.adopt(run());
  if (READING.test(name)) return scope.hold(run());
  if (args.length === 2 && (name === "set" || (name === "add" && isKeyed && !isReference(args[0])))) {
    return replacing(receiver, args[0], args[1], isWeak, (_, key, value) =>
      dispatch(receiver, method, [key, value]),
    );
  }
  if (ADDING.test(name) && !isKeyed) return addItems(receiver, args, isWeak, run);
  if (name === "pop" || name === "shift") {
    const item = scope.hold(run());
    countFor(receiver)?.drop(countFor(item));
    return item;
  }
  if (name === "remove" && args.length === 1 && isDict(receiver) && !isReference(args[0])) {
    return replacing(receiver, args[0], null, false, run);
  }
  if (/^remove(_first)?$/.test(name) && (isKind(receiver, "Set") || isKind(receiver, "Bag"))) {
    if (!isStructural(args[0])) return removeMember(receiver, args[0], run);
  }
  if (!/^(clear|remove\w*|add)$/.test(name)) return pinning();
  try {
    return run();
  } finally {
    if (!recount(receiver) && name === "add") pinAll(null, args);
  }
}

/** The callbacks work on a snapshot, whose items must outlast any change that they make to the collection. */
function withCountedCallbacks(scope: Scope, receiver: Value, args: Value[]): Value[] {
  const { owned, watched } = countFor(receiver) ?? {};
  for (const held of [owned, watched]) for (const count of itemsOf(held)) scope.holdCount(count);
  return args.map((argument) =>
    typeof argument === "function" ? (...values: Value[]) => countedCall(scope, argument, values) : argument,
  );
}

function addItems(list: Value, items: Value[], isWeak: boolean, run: () => Value): Value {
  if (!isKind(list, "Set")) {
    run();
    for (const item of items) noteStored(list, item, isWeak);
    return list;
  }
  for (const item of items) {
    const isNew = !list.has(item);
    const [holder, count] = [countFor(list), countFor(item)];
    const isStrengthened = !isNew && !isWeak && count !== undefined && holder?.watched?.has(count);
    list.add(item);
    if (isNew || isStrengthened) noteStored(list, item, isWeak);
    if (isStrengthened) holder?.drop(count);
  }
  return list;
}

/** Removes from a Set or a Bag by identity, so that the item which goes is known without a search. */
function removeMember(members: ZuzuSet | Bag, member: Value, run: () => Value): Value {
  const { size } = members;
  run();
  if (members.size < size) countFor(members)?.drop(countFor(member));
  return members;
}
