/**
 * How a standard module declares what it exports. A signature lists the parameters, and the implementation
 * receives arguments that are already counted, checked and coerced, with their TypeScript types.
 *
 *     export const repeat = define("repeat", ["String", "Integer?"], (text, times) => text.repeat(times ?? 2));
 */
import { PairList } from "./collections/pair-list.js";
import { isKeyed, dictOf, entriesOf } from "./collections/keyed.js";
import { typeError } from "./errors/exceptions.js";
import { arityError, takeNamed, takesNamed } from "./objects/calls.js";
import type { ClassInfo, Instance, ZuzuClass } from "./objects/instance.js";
import { asText, type BinaryString, bytesOf } from "./values/binary-string.js";
import { toInteger, toNumber, truthy } from "./values/coercion.js";
import { type Regexp, toRegexp } from "./values/regexp.js";
import { requireType } from "./values/types.js";
import { type Dict, typeOf, unwrapped, type Value, type ZuzuFunction } from "./values/value.js";

/** What the implementation receives for each type of parameter. */
export interface Received {
  /** Unchecked. */
  Any: Value;
  // These coerce, as the operators do. A String may also come as its bytes.
  String: string;
  Number: number;
  Integer: number;
  Boolean: boolean;
  Regexp: Regexp;
  /** A BinaryString's bytes, or text as UTF-8. */
  Bytes: Uint8Array;
  /** A Dict, or a PairList's entries as one. */
  Options: Dict;
  // These refuse any other type.
  StrictString: string;
  StrictNumber: number;
  BinaryString: BinaryString;
  Array: Value[];
  Dict: Dict;
  Function: ZuzuFunction;
  Class: ZuzuClass;
}

type TypeName = keyof Received;

/** A conversion of a module's own. `where` names the argument, for its error message. */
export type Converter<T> = (value: Value, where: string) => T;

/**
 * `"T?"` may be omitted or null, and then arrives as undefined; only `"Any?"` passes a null on. `"...T"` gathers
 * the remaining arguments in an array, and `"named"`, which comes last, the named ones in a PairList.
 */
export type Parameter = TypeName | `${TypeName}?` | `...${TypeName}` | "named" | Converter<unknown>;

type ReceivedFor<P> = P extends TypeName
  ? Received[P]
  : P extends `${infer T extends TypeName}?`
    ? Received[T] | undefined
    : P extends `...${infer T extends TypeName}`
      ? Received[T][]
      : P extends Converter<infer T>
        ? T
        : PairList;

export type Signature = readonly Parameter[];

export type ArgumentsOf<S extends Signature> = { -readonly [Index in keyof S]: ReceivedFor<S[Index]> };

/** A function that returns nothing returns null. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- this is a return type, under another name
type Result = Value | void;

function converterFor(type: TypeName): Converter<unknown> {
  switch (type) {
    case "Any":
      return (value) => value ?? null;
    case "String":
      return asText;
    case "Number":
      return toNumber;
    case "Integer":
      return toInteger;
    case "Boolean":
      return truthy;
    case "Regexp":
      return toRegexp;
    case "Bytes":
      return bytesOf;
    case "Options":
      return (value, where) => {
        if (isKeyed(value)) return value instanceof PairList ? dictOf(entriesOf(value)) : value;
        throw typeError(`'${where}' must be Dict, got ${typeOf(value)}`);
      };
    case "Function":
      return (value, where) => (typeof value === "function" ? value : requireType(value, type, where));
    default:
      return (value, where) => unwrapped(requireType(value, type.replace("Strict", ""), where));
  }
}

/** Makes a conversion's parameter optional, as `?` does for a type's name. */
export function optional<T>(convert: Converter<T>): Converter<T | undefined> {
  const lenient: Converter<T | undefined> = (value, where) =>
    value == null ? undefined : convert(value, where);
  return Object.assign(lenient, { isOptional: true });
}

/** A parameter that must be an instance of a module's own class. */
export function instanceOf<T extends Instance>(
  type: (abstract new (...args: never[]) => T) & object,
): Converter<T> {
  return (value, where) => requireType(value, type as unknown as ZuzuClass, where) as T;
}

function toConverter(parameter: Exclude<Parameter, "named">): Converter<unknown> {
  if (typeof parameter === "function") return parameter;
  if (parameter === "Any?") return Object.assign((value: Value) => value, { isOptional: true });
  const convert = converterFor(parameter.replace(/\W/g, "") as TypeName);
  return parameter.endsWith("?") ? optional(convert) : convert;
}

type Implementation = (...args: unknown[]) => Result;

function checked(name: string, signature: Signature, run: Implementation): ZuzuFunction {
  const hasNamed = signature.at(-1) === "named";
  const positional = signature.filter((parameter) => parameter !== "named");
  const hasRest = String(positional.at(-1)).startsWith("...");
  const converters = positional.map(toConverter);
  const convertRest = hasRest ? converters.pop() : undefined;
  const least = converters.filter((convert) => !("isOptional" in convert)).length;
  const most = hasRest ? Infinity : converters.length;
  const places = positional.map((_, index) => `argument ${index + 1} of ${name}`);
  const restPlace = `argument of ${name}`;

  if (!hasNamed && most <= 3) return limited(most, fewArguments(name, least, most, converters, places, run));
  const general = function (this: Value, ...args: Value[]): Value {
    const pairs = hasNamed ? takeNamed(args) : undefined;
    if (args.length < least || args.length > most) throw arityError(name, args.length, least, most);
    const received: unknown[] = [];
    for (const convert of converters)
      received.push(convert(args[received.length], places[received.length] ?? name));
    if (convertRest) {
      const rest: unknown[] = [];
      for (let index = converters.length; index < args.length; index++)
        rest.push(convertRest(args[index], restPlace));
      received.push(rest);
    }
    if (pairs) received.push(pairs);
    return run.apply(this, received) ?? null;
  };
  return limited(most, hasNamed ? takesNamed(general) : general);
}

/** See objects/foreign-callbacks.ts. */
function limited(most: number, target: ZuzuFunction): ZuzuFunction {
  return Object.assign(target, { $$most: most });
}

/** The common case, without any array, so that V8 can inline the whole call. */
function fewArguments(
  name: string,
  least: number,
  most: number,
  converters: readonly Converter<unknown>[],
  places: readonly string[],
  run: Implementation,
): ZuzuFunction {
  const absent = (): undefined => undefined;
  const [convertA = absent, convertB = absent, convertC = absent] = converters;
  const [placeA = name, placeB = name, placeC = name] = places;
  return function (this: Value, a, b, c) {
    if (arguments.length < least || arguments.length > most)
      throw arityError(name, arguments.length, least, most);
    return run.call(this, convertA(a, placeA), convertB(b, placeB), convertC(c, placeC)) ?? null;
  };
}

function withName<F extends object>(name: string, target: F): F {
  return Object.defineProperty(target, "name", { value: name });
}

/** Declares a function. The build marks each call as pure, so that bundlers drop the unused ones. */
export function define<const S extends Signature>(
  name: string,
  signature: S,
  implementation: (...args: ArgumentsOf<S>) => Result,
): ZuzuFunction {
  return withName(name, checked(name, signature, implementation as Implementation));
}

type Signatures = Readonly<Record<string, Signature>>;

type None = Record<never, never>;

type Implementing<Table extends Signatures> = {
  [Name in keyof Table]: (...args: ArgumentsOf<Table[Name]>) => Result;
};

export interface ClassDefinition<Methods, Statics> extends Omit<ClassInfo, "nested" | "trait" | "isBuiltIn"> {
  readonly methods?: Methods;
  readonly statics?: Statics;
}

/**
 * Declares a class, from a `static` block of a class that extends `Instance` or `Exception`. Its constructor
 * receives the named arguments of `new`. Zuzu can call every public method, so each needs a signature here;
 * keep the rest `#private`, and keep data in `#private` properties or, for fields, `$named` ones.
 *
 * Calls from TypeScript pass through the checks too, so they must pass Zuzu values.
 */
export function defineClass<const Methods extends Signatures = None, const Statics extends Signatures = None>(
  target: { readonly prototype: NoInfer<Implementing<Methods>> } & NoInfer<Implementing<Statics>>,
  { methods, statics, ...info }: ClassDefinition<Methods, Statics>,
): void {
  Object.defineProperty(target, "$class", { value: info });
  checkMembers(target.prototype, methods ?? {});
  checkMembers(target, statics ?? {});
}

function checkMembers(holder: object, signatures: Signatures): void {
  for (const [name, signature] of Object.entries(signatures)) {
    const implementation = (holder as Record<string, Implementation>)[name] as Implementation;
    const value = withName(name, checked(name, signature, implementation));
    Object.defineProperty(holder, name, { value, writable: true, configurable: true });
  }
}
