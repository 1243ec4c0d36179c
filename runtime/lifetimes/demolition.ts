/** `__demolish__` runs once for each object that has it: when the object dies, or else at exit. */
import { describeUncaught } from "../errors/report.js";
import { nodeProcess } from "../host/node.js";
import { warn } from "../host/output.js";
import { findMethod } from "../objects/methods.js";
import { typeOf } from "../values/value.js";
import { isCounting } from "./counting-functions.js";
import { claim, release } from "./counts.js";

let undemolished: Set<object> | undefined;

/** The constructor of a class that has `__demolish__` ends with this. */
export function willDemolish(object: object): void {
  if (!undemolished) nodeProcess()?.on("exit", demolishAll);
  (undemolished ??= new Set()).add(object);
}

/** The hook may run in the middle of anything, so an exception that leaves it is only reported. */
export function demolish(object: object): void {
  const hook = undemolished?.delete(object) && findMethod(object, "__demolish__");
  if (!hook) return;
  try {
    const result = hook.call(object);
    const count = isCounting(hook) && claim(result);
    if (count) release(count);
  } catch (error) {
    warn(`An exception in the __demolish__ of ${typeOf(object)} was ignored: ${describeUncaught(error)}`);
  }
}

/** The newest goes first, as it may still need the older ones. */
function demolishAll(): void {
  while (undemolished?.size) for (const object of [...undemolished].reverse()) demolish(object);
}
