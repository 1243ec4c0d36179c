/**
 * V8 specialises a method call for the receivers met at that very place in the code, so compiled code makes its
 * own calls: `methodsOf(shape).area()`. For that to be right for any value, two things are arranged here.
 * An instance has a stand-in for each method that it may lack, and any other value is wrapped.
 */
import type { BuiltInMethod } from "../collections/method-table.js";
import { builtInMethods, runBuiltIn } from "../collections/methods.js";
import { isKind, type Kind, kindOf, type Value, type ZuzuFunction } from "../values/value.js";
import { separate } from "./calls.js";
import { Instance } from "./instance.js";
import { callMethod, callMissing, findMethod } from "./methods.js";
import { methodProperty } from "./names.js";

class Wrapper {
  constructor(readonly $$receiver: Value) {}
}

function wrap(receiver: Value): Wrapper {
  return new Wrapper(receiver);
}

/** It is tiny so that V8 always inlines it. */
function methodsOf(receiver: Value): object {
  return receiver instanceof Instance ? receiver : wrap(receiver);
}

/** Gives a `methodsOf` whose result answers to each of `names`. None may be a name that `Object.prototype` has. */
export function selectors(...names: string[]): (receiver: Value) => object {
  for (const name of names) {
    const property = methodProperty(name);
    if (Object.hasOwn(Wrapper.prototype, property)) continue;
    install(Wrapper.prototype, property, forwarderOf(name));
    const standIn = function (this: Instance, ...args: Value[]): Value {
      return callMissing(this, name, separate(args));
    };
    install(Instance.prototype, property, Object.assign(standIn, { $$isMissing: true }));
  }
  return methodsOf;
}

/** It remembers what it found last, as `items.shift()` or `Math.sin(x)` may be in a loop. */
function forwarderOf(name: string): ZuzuFunction {
  let knownKind: Kind | undefined;
  let builtIn: BuiltInMethod<never> | undefined;
  let knownClass: Value;
  let staticMethod: ZuzuFunction | undefined;
  const callOnFunction = (receiver: object, args: Value[]): Value => {
    if (receiver !== knownClass) {
      knownClass = receiver;
      staticMethod = isKind(receiver, "Class") ? findMethod(receiver, name) : undefined;
    }
    return staticMethod ? (staticMethod.apply(receiver, args) ?? null) : callMethod(receiver, name, args);
  };
  return function (this: Wrapper, ...args) {
    const receiver = this.$$receiver;
    if (typeof receiver === "function") return callOnFunction(receiver, args);
    const kind = Array.isArray(receiver) ? "Array" : kindOf(receiver);
    if (kind !== knownKind) builtIn = builtInMethods((knownKind = kind))?.get(name);
    return builtIn ? runBuiltIn(builtIn, name, receiver, args) : callMethod(receiver, name, args);
  };
}

function install(prototype: object, property: string, method: ZuzuFunction): void {
  Object.defineProperty(prototype, property, { value: method, writable: true, configurable: true });
}
