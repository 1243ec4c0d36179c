/** Arguments: counting them, and carrying the named ones. */
import { entriesOf, isKeyed, type Keyed } from "../collections/keyed.js";
import { PairList } from "../collections/pair-list.js";
import { type Exception, failure, typeError } from "../errors/exceptions.js";
import { describe, isDict, kindOf, unwrapped, type Value, type ZuzuFunction } from "../values/value.js";
import { writtenName } from "./names.js";

export function arityError(name: string, given: number, least: number, most = least): Exception {
  const expected =
    most === least ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  return failure(`Wrong number of arguments for '${name}': expected ${expected}, got ${given}`);
}

export function checkArity(name: string, given: number, least: number, most = least): void {
  if (given < least || given > most) throw arityError(name, given, least, most);
}

/** Named arguments on their way to a function, as its last argument. Never a Zuzu value. */
export class NamedArguments {
  constructor(readonly $$pairs: PairList) {}
}

/** Wraps named arguments for a call: `greet("Ada", named({ loudly: true }))`. */
export function named(values: Keyed): NamedArguments {
  if (!isDict(values)) return new NamedArguments(new PairList(values));
  const keys = Object.keys(values);
  const given = keys.map((key) => values[key] ?? null);
  return new NamedArguments(PairList.of(keys, given));
}

function isNamed(argument: Value): argument is NamedArguments {
  if (argument instanceof NamedArguments) return true;
  // It may be from another copy of the runtime.
  return typeof argument === "object" && argument !== null && "$$pairs" in argument && !isDict(argument);
}

/** Marks a function that collects named arguments. Its callers refuse to pass them to any other. */
export function takesNamed<F extends object>(collector: F): F {
  return Object.assign(collector, { $$takesNamed: true });
}

/** Removes the named arguments from the end of `args`. */
export function takeNamed(args: Value[]): PairList {
  const last = args.length > 0 ? args[args.length - 1] : null;
  if (!isNamed(last)) return new PairList();
  args.pop();
  return new PairList(last.$$pairs);
}

/** `...value` in a call. */
export function spread(value: Value): readonly Value[] {
  const contents = unwrapped(value);
  if (Array.isArray(contents)) return contents.slice() as Value[];
  if (isKeyed(contents)) return [new NamedArguments(new PairList(entriesOf(contents)))];
  throw typeError(`Cannot spread ${describe(value)}: expected an Array, a Dict or a PairList`);
}

export interface Arguments {
  readonly positional: Value[];
  /** Absent when there are none. */
  readonly named?: PairList;
}

/** Sorts a list of arguments as written, in which named ones may stand anywhere. */
export function separate(args: Value[]): Arguments {
  for (const argument of args) if (argument instanceof NamedArguments) return separateNamed(args);
  return { positional: args };
}

function separateNamed(args: Value[]): Arguments {
  const positional: Value[] = [];
  let pairs: PairList | undefined;
  for (const argument of args) {
    if (!(argument instanceof NamedArguments)) positional.push(argument);
    else pairs = pairs ? new PairList([...pairs, ...argument.$$pairs]) : argument.$$pairs;
  }
  return pairs?.size ? { positional, named: pairs } : { positional };
}

export function namedRefusal(name: string, pairs: PairList): Exception {
  return failure(`'${name}' does not accept named arguments, but was given '${pairs.keys()[0]}'`);
}

export function applyTo(
  callee: ZuzuFunction,
  receiver: Value,
  { positional, named: pairs }: Arguments,
): Value {
  if (!pairs) return callee.apply(receiver, positional) ?? null;
  if (!("$$takesNamed" in callee)) throw namedRefusal(writtenName(callee.name) || "function", pairs);
  return callee.apply(receiver, [...positional, new NamedArguments(pairs)]) ?? null;
}

/** A call with named or spread arguments, to a function that the compiler knows nothing of. */
export function call(callee: Value, args: Value[]): Value {
  const kind = kindOf(callee);
  if (kind !== "Function" && kind !== "Method") throw typeError(`Cannot call ${describe(callee)}`);
  return applyTo(callee as ZuzuFunction, undefined, separate(args));
}

/** `\target`: a function that reads the target, or with one argument writes it. */
export function reference(read: () => Value, write: (value: Value) => void): ZuzuFunction {
  return (...args) => {
    checkArity("reference", args.length, 0, 1);
    if (args.length === 0) return read();
    write(args[0] ?? null);
    return args[0] ?? null;
  };
}

/** What calling a function or method does between `function name;` and its definition. */
export function undefinedBody(name: string): Exception {
  return failure(`'${name}' is predeclared, but has no body yet`);
}

/** `function name;` makes the value that every later use shares. `definePredeclared` gives it its body. */
export function predeclare(name: string): ZuzuFunction {
  const forwarder = (...args: Value[]): Value => {
    const { $$body: body } = forwarder as { $$body?: ZuzuFunction };
    if (!body) throw undefinedBody(name);
    return body(...args);
  };
  return Object.defineProperty(forwarder, "name", { value: name });
}

export function definePredeclared(forwarder: ZuzuFunction, body: ZuzuFunction): void {
  // The body's own properties are its marks, such as the one that `takesNamed` leaves.
  Object.assign(forwarder, body, { $$body: body });
}
