/** Calls made by a module that counts references. What goes to code that does not count is pinned first. */
import { readEntry } from "../collections/keyed.js";
import { builtInMethods } from "../collections/methods.js";
import { type Arguments, applyTo, call, separate } from "../objects/calls.js";
import { construct, fieldsFor } from "../objects/construction.js";
import type { Fields, ZuzuClass } from "../objects/instance.js";
import { callMethod, callSuper, findMethod, type MethodValue } from "../objects/methods.js";
import { isAsync } from "../tasks/coroutines.js";
import type { Task } from "../tasks/task.js";
import { toText } from "../values/coercion.js";
import { isDict, isKind, kindOf, type Value, type ZuzuFunction } from "../values/value.js";
import { callCollectionMethod } from "./collection-calls.js";
import { countInstance } from "./containers.js";
import { isCounting, isCountingClass } from "./counting-functions.js";
import { pinned } from "./counts.js";
import { willDemolish } from "./demolition.js";
import { type Scope, untilDone } from "./scope.js";

export type Dispatch = typeof callMethod;

function valuesIn({ positional, named }: Arguments): Value[] {
  return named ? [...positional, ...named.values()] : positional;
}

export function pinAll(receiver: Value, args: Value[]): Value[] {
  pinned(receiver);
  valuesIn(separate(args)).forEach(pinned);
  return args;
}

/** The items of a spread Array are not held yet, and the callee counts on its caller to hold its arguments. */
function invoke(scope: Scope, callee: ZuzuFunction, receiver: Value, args: Value[]): Value {
  const separated = separate(args);
  const values = valuesIn(separated);
  if (isAsync(callee as Value))
    return untilDone(applyTo(callee, receiver, separated) as Task, callee, receiver, ...values);
  for (const value of values) scope.hold(value);
  return scope.claim(separated.named ? applyTo(callee, receiver, separated) : callee.apply(receiver, values));
}

export function countedCall(scope: Scope, callee: Value, args: Value[] = []): Value {
  if (isCounting(callee)) return invoke(scope, callee as ZuzuFunction, undefined, args);
  return call(callee, pinAll(callee, args));
}

/** To a standard function that only borrows, though it may pass its arguments to a callback. */
export function lendingCall(scope: Scope, callee: Value, args: Value[] = []): Value {
  const mayLeak = args.some((argument) => typeof argument === "function" && !isCounting(argument));
  return scope.hold(call(callee, mayLeak ? pinAll(null, args) : args));
}

export function countedMethodCall(
  scope: Scope,
  receiver: Value,
  method: Value,
  args: Value[] = [],
  dispatch: Dispatch = callMethod,
): Value {
  const name = typeof method === "function" ? undefined : toText(method);
  const kind = kindOf(receiver);
  if (name !== undefined && builtInMethods(kind)?.has(name)) {
    return callCollectionMethod(scope, receiver, name, args, dispatch);
  }
  const callee =
    name === undefined ? ((method as Partial<MethodValue>).$$method ?? method) : methodOf(receiver, name);
  if (isCounting(callee)) return invoke(scope, scope.hold(callee as ZuzuFunction), receiver, args);
  return dispatch(receiver, name ?? pinned(method), pinAll(receiver, args));
}

function methodOf(receiver: Value, name: string): Value {
  if (isDict(receiver)) return readEntry(receiver, name);
  return isKind(receiver, "Object") || isKind(receiver, "Class") ? findMethod(receiver, name) : undefined;
}

export function countedSuperCall(
  scope: Scope,
  receiver: object,
  inherited: Value,
  name: string,
  args: Value[],
): Value {
  if (isCounting(inherited)) return invoke(scope, inherited as ZuzuFunction, receiver, args);
  return callSuper(receiver, inherited, name, pinAll(receiver, args));
}

/** The `new` that is running, whose scope holds the fields' defaults until the instance does. */
let building: { readonly fields: Fields; readonly scope: Scope } | undefined;

export function countedNew(scope: Scope, target: Value, args: Value[] = []): Value {
  const isCounted = isKind(target, "Class") && isCountingClass(target);
  const made = isCounted ? unfinished(scope, target, args) : construct(target, pinAll(null, args));
  if (!isKind(made, "Object")) return made;
  // A trait or a parent that the compiler could not see may have brought the hook.
  if (findMethod(made, "__demolish__")) willDemolish(made);
  if (!isCounted) return made;
  scope.holdCount(countInstance(made));
  const build = findMethod(made, "__build__");
  if (build) invoke(scope, build, made, []);
  return made;
}

function unfinished(scope: Scope, target: ZuzuClass, args: Value[]): Value {
  const outer = building;
  const fields = fieldsFor(target, separate(args));
  for (const value of Object.values(fields)) scope.hold(value);
  building = { fields, scope };
  try {
    return new target(fields, true);
  } finally {
    building = outer;
  }
}

/** A constructor passes each default through this. `fields` is its argument, which tells who called it. */
export function fieldDefault<T extends Value>(fields: Fields, value: T): T {
  return building?.fields === fields ? building.scope.hold(value) : pinned(value);
}
