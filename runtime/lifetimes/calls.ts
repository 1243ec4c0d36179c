/** Calls made by a module that counts references. What goes to code that does not count is pinned first. */
import { readEntry } from "../collections/keyed.js";
import { builtInMethods, runBuiltIn } from "../collections/methods.js";
import { type Arguments, applyTo, call, named, separate } from "../objects/calls.js";
import { checkFieldNames, construct, fieldsFor } from "../objects/construction.js";
import { type Fields, Instance } from "../objects/instance.js";
import { callMethod, callSuper, findMethod, type MethodValue } from "../objects/methods.js";
import { isAsync } from "../tasks/coroutines.js";
import type { Task } from "../tasks/task.js";
import { toText } from "../values/coercion.js";
import { type Dict, isDict, isKind, kindOf, type Value, type ZuzuFunction } from "../values/value.js";
import { callCollectionMethod } from "./collection-calls.js";
import { countInstance } from "./containers.js";
import { countingClass, isCounting } from "./counting-functions.js";
import { pinned, settle } from "./counts.js";
import { willDemolish } from "./demolition.js";
import { type Scope, untilDone } from "./scope.js";

type Dispatch = typeof callMethod;

function valuesIn({ positional, named: pairs }: Arguments): Value[] {
  return pairs ? [...positional, ...pairs.values()] : positional;
}

export function pinAll(receiver: Value, args: Value[]): Value[] {
  pinned(receiver);
  for (const value of valuesIn(separate(args))) pinned(value);
  return args;
}

/** The items of a spread Array are not held yet, and the callee counts on its caller to hold its arguments. */
function invoke(scope: Scope, callee: ZuzuFunction, receiver: Value, args: Value[]): Value {
  const separated = separate(args);
  const values = valuesIn(separated);
  if (isAsync(callee as Value))
    return untilDone(applyTo(callee, receiver, separated) as Task, callee, receiver, ...values);
  for (const value of values) scope.hold(value);
  return separated.named
    ? scope.claim(applyTo(callee, receiver, separated))
    : claimResult(scope, callee, receiver, values);
}

/** An accessor's result does not float, and must not be taken for one that was left floating earlier. */
function claimResult(scope: Scope, callee: ZuzuFunction, receiver: Value, args: Value[]): Value {
  settle();
  return scope.claim(callee.apply(receiver, args));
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
  const found =
    typeof method === "string" &&
    receiver instanceof Instance &&
    !method.startsWith("$") &&
    (receiver as unknown as Dict)[method];
  if (isCounting(found)) return invoke(scope, found as ZuzuFunction, receiver, args);
  const name = typeof method === "function" ? undefined : toText(method);
  const kind = kindOf(receiver);
  if (name !== undefined && builtInMethods(kind)?.has(name)) {
    return callCollectionMethod(scope, receiver, kind, name, args, (given) =>
      dispatch(receiver, name, given),
    );
  }
  const callee =
    name === undefined ? ((method as Partial<MethodValue>).$$method ?? method) : methodOf(receiver, name);
  if (isCounting(callee)) return invoke(scope, scope.hold(callee as ZuzuFunction), receiver, args);
  return dispatch(receiver, name ?? pinned(method), pinAll(receiver, args));
}

/**
 * As `countedMethodCall`, where every argument is positional and is held already. `found` is the property of that
 * name if the receiver is an instance: the site reads it, as V8 specialises a read for the place where it is written.
 */
export function countedPlainCall(
  scope: Scope,
  receiver: Value,
  found: Value,
  name: string,
  args: Value[] = [],
): Value {
  if (typeof found !== "function") return callOnOther(scope, receiver, name, args);
  const method = found as ZuzuFunction & { $$isMissing?: true; $$isAsync?: true };
  if (method.$$isMissing ?? method.$$isAsync) return countedMethodCall(scope, receiver, name, args);
  if (isCounting(method)) return claimResult(scope, method, receiver, args);
  pinned(receiver);
  for (const argument of args) pinned(argument);
  return method.apply(receiver, args) ?? null;
}

function callOnOther(scope: Scope, receiver: Value, name: string, args: Value[]): Value {
  const kind = kindOf(receiver);
  const builtIn = builtInMethods(kind)?.get(name);
  if (!builtIn) return countedMethodCall(scope, receiver, name, args);
  return callCollectionMethod(scope, receiver, kind, name, args, (given) =>
    runBuiltIn(builtIn, name, receiver, given),
  );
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
  args: Value[] = [],
): Value {
  if (isCounting(inherited)) return invoke(scope, inherited as ZuzuFunction, receiver, args);
  return callSuper(receiver, inherited, name, pinAll(receiver, args));
}

/** The `new` that is running, whose scope holds the fields' defaults until the instance does. */
let building: { readonly fields: Fields; readonly scope: Scope } | undefined;

/** `given` is the arguments, or if they all have names, and different ones, an object of them. */
export function countedNew(scope: Scope, target: Value, given: Value[] | Fields = []): Value {
  const known = isKind(target, "Class") && countingClass(target);
  if (!known) {
    const made = construct(target, pinAll(null, isDict(given) ? [named(given)] : (given as Value[])));
    // A trait or a parent that the compiler could not see may have brought the hook.
    if (isKind(made, "Object") && findMethod(made, "__demolish__")) willDemolish(made);
    return made;
  }
  const outer = building;
  const fields = Array.isArray(given)
    ? fieldsFor(target, separate(given))
    : checkFieldNames(target, given as Fields);
  if (fields !== given) for (const value of Object.values(fields)) scope.hold(value);
  building = { fields, scope };
  let made;
  try {
    made = new target(fields, true);
  } finally {
    building = outer;
  }
  if (known.isDemolished) willDemolish(made);
  scope.holdCount(countInstance(made, known));
  if (known.build) invoke(scope, known.build, made, []);
  return made;
}

/** A constructor passes each default through this. `fields` is its argument, which tells who called it. */
export function fieldDefault<T extends Value>(fields: Fields, value: T): T {
  return building?.fields === fields ? building.scope.hold(value) : pinned(value);
}
