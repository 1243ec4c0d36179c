/** Calls a collection's method, and keeps the counts in step with what it does. */
import type { Bag } from "../collections/bag.js";
import type { ZuzuSet } from "../collections/set.js";
import { isAsync } from "../tasks/coroutines.js";
import { isStructural } from "../values/equality.js";
import { isKind, type Kind, type Value } from "../values/value.js";
import { countedCall, pinAll } from "./calls.js";
import { noteStored, recount, replacing } from "./containers.js";
import { countFor, isReference } from "./counts.js";
import { effectsOf } from "./method-effects.js";
import type { Scope } from "./scope.js";
import { itemsOf } from "./tally.js";

/** Runs the method itself, on the arguments that it is finally given. */
type Run = (args: Value[]) => Value;

export function callCollectionMethod(
  scope: Scope,
  receiver: Value,
  kind: Kind,
  method: string,
  given: Value[],
  run: Run,
): Value {
  const { name, isWeak, effect, callsBack } = effectsOf(method, kind);
  const isKeyed = kind === "Dict" || kind === "PairList";
  // A Pair has no count, so whatever makes one pins; and so does an async callback, which runs on as a task.
  const makesPairs = isKeyed && name === "remove" && typeof given[0] === "function";
  if (effect === "pins" || makesPairs || (callsBack && given.some(isAsync)))
    return run(pinAll(receiver, given));

  const args = callsBack ? withCountedCallbacks(scope, receiver, given) : given;
  if (effect === "reads") return scope.hold(run(args));
  if (effect === "copies") return scope.adopt(run(args));
  if (effect === "adds") return addItems(receiver, args, isWeak, run);
  if (effect === "takes") {
    const item = scope.hold(run(args));
    countFor(receiver)?.drop(countFor(item));
    return item;
  }
  if (args.length === 2 && (name === "set" || (name === "add" && !isReference(args[0]))))
    return replacing(receiver, args[0], args[1], isWeak, (_, key, value) => run([key, value]));
  if (name === "set") return run(pinAll(receiver, given));
  if (name === "remove" && args.length === 1 && kind === "Dict" && !isReference(args[0]))
    return replacing(receiver, args[0], null, false, () => run(args));
  const removesOne = name === "remove" || name === "remove_first";
  if (removesOne && (kind === "Set" || kind === "Bag") && !isStructural(args[0]))
    return removeMember(receiver as ZuzuSet | Bag, args, run);
  try {
    return run(args);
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

function addItems(list: Value, items: Value[], isWeak: boolean, run: Run): Value {
  if (Array.isArray(list) || !isKind(list, "Set")) {
    run(items);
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
function removeMember(members: ZuzuSet | Bag, args: Value[], run: Run): Value {
  const { size } = members;
  run(args);
  if (members.size < size) countFor(members)?.drop(countFor(args[0]));
  return members;
}
