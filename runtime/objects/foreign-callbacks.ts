/**
 * JavaScript passes a callback whatever it has, as in `(item, index, array)`, but a Zuzu function refuses
 * surplus arguments. So foreign code is handed an adapter that drops them.
 */
import type { Value, ZuzuFunction } from "../values/value.js";

interface Marked extends ZuzuFunction {
  /** The most arguments that a standard function takes. */
  readonly $$most?: number;
  /** What a bound method, or an async or predeclared function, passes its arguments to. */
  readonly $$method?: ZuzuFunction;
  readonly $$body?: ZuzuFunction;
  /** The function that an adapter stands for. */
  readonly $$adapted?: ZuzuFunction;
}

/**
 * The check with which a compiled function opens, in any form that a bundler or a minifier leaves it:
 * `throw arityError("name", arguments.length, least, most)`. The last is left out if it equals `least`.
 */
const ARITY_CHECK =
  /^[^{]*\{[^{]*?(?:\{\s*)?\bthrow\b[^{;]*?\(\s*["'`][^"'`]*["'`],\s*[\w$]+\.length,\s*(\d+)(?:,\s*(\d+))?\s*\)/;

/**
 * A compiled function carries no mark, as one on every closure would slow all programs for the sake of a few.
 * Nor can `length` tell it from a JavaScript function that wants every argument. So this reads its text.
 */
function mostArguments(target: Marked): number {
  const inner = target.$$method ?? target.$$body;
  if (inner) return mostArguments(inner);
  if (target.$$most !== undefined) return target.$$most;
  const [, least = Infinity, most = least] = ARITY_CHECK.exec(Function.prototype.toString.call(target)) ?? [];
  return Number(most);
}

/** A function always has the same adapter, so that `off( "tick", f )` undoes `on( "tick", f )`. */
let adapters: WeakMap<object, ZuzuFunction> | undefined;

/** The value as foreign code should get it. Only a Zuzu function is ever replaced. */
export function callback(value: Value): Value {
  if (typeof value !== "function" || "$class" in value) return value;
  adapters ??= new WeakMap();
  let adapter = adapters.get(value);
  if (!adapter) adapters.set(value, (adapter = adapt(value as ZuzuFunction)));
  return adapter;
}

function adapt(target: ZuzuFunction): ZuzuFunction {
  const most = mostArguments(target);
  const isAsync = "$$isAsync" in target;
  if (most === Infinity && !isAsync) return target;
  const adapter = function (this: Value, ...args: Value[]): Value {
    const result = target.apply(this, args.slice(0, most));
    // A task that nobody awaits may never run, and would fail in silence. A promise does neither.
    return isAsync ? Promise.resolve(result) : result;
  };
  // Some libraries choose what to pass by a callback's `length`.
  return Object.defineProperties(adapter, {
    name: { value: target.name },
    length: { value: most === Infinity ? target.length : most },
    $$adapted: { value: target },
  });
}

/** A value from foreign code, as Zuzu should get it. */
export function withoutAdapter(value: Value): Value {
  return (typeof value === "function" ? (value as Marked).$$adapted : undefined) ?? value ?? null;
}
