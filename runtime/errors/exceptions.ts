import type { ClassInfo, Fields } from "../objects/instance.js";
import { textOrUndefined, toText } from "../values/coercion.js";
import { literalOf } from "../values/display.js";
import { isCollection, isKind, type Value } from "../values/value.js";
import { framesOf } from "./frames.js";

export class Exception extends Error {
  static readonly $class: ClassInfo = {
    name: "Exception",
    isBuiltIn: true,
    fields: { message: {}, file: {}, line: {} },
    fromPositional: (args) => (args.length > 0 ? { message: args[0] } : {}),
  };

  $message: Value;
  /** Whether the place is still to be read from the stack, which is slow and seldom wanted. */
  declare $$isPlacedByStack?: boolean;
  #file: Value;
  #line: Value;

  constructor({ message = "", file = null, line = null }: Fields = {}) {
    super();
    this.$message = message;
    this.#file = file;
    this.#line = line;
  }

  get $$kind(): "Object" {
    return "Object";
  }

  override get name(): string {
    return (this.constructor as typeof Exception).$class.name;
  }

  override get message(): string {
    // The host reads this to write `stack`, so it must not throw for a message that is a collection.
    return textOrUndefined(this.$message) ?? literalOf(this.$message);
  }

  override set message(text: string) {
    this.$message = text;
  }

  get $file(): Value {
    this.#place();
    return this.#file;
  }

  set $file(file: Value) {
    this.#place();
    this.#file = file;
  }

  get $line(): Value {
    this.#place();
    return this.#line;
  }

  set $line(line: Value) {
    this.#place();
    this.#line = line;
  }

  to_String(): string {
    return `${(this.constructor as typeof Exception).$class.name}: ${this.message}`;
  }

  #place(): void {
    if (!this.$$isPlacedByStack) return;
    this.$$isPlacedByStack = false;
    const [frame] = framesOf(this);
    this.#file ??= frame?.file ?? null;
    this.#line ??= frame?.line ?? null;
  }
}

export class TypeException extends Exception {
  static override readonly $class: ClassInfo = { name: "TypeException", isBuiltIn: true };
}

export class AssertionException extends Exception {
  static override readonly $class: ClassInfo = { name: "AssertionException", isBuiltIn: true };
}

export class ExhaustedException extends Exception {
  static override readonly $class: ClassInfo = { name: "ExhaustedException", isBuiltIn: true };
}

export class ChannelClosedException extends Exception {
  static override readonly $class: ClassInfo = { name: "ChannelClosedException", isBuiltIn: true };
}

export class CancelledException extends Exception {
  static override readonly $class: ClassInfo = { name: "CancelledException", isBuiltIn: true };
}

export class TimeoutException extends CancelledException {
  static override readonly $class: ClassInfo = { name: "TimeoutException", isBuiltIn: true };
}

export function isException(value: unknown): value is Exception {
  return value instanceof Error && isKind(value, "Object");
}

/** Readies an exception that the runtime is about to throw. Its place is that of the nearest Zuzu code. */
export function raised<E extends Exception>(exception: E): E {
  exception.$$isPlacedByStack = true;
  return exception;
}

export function failure(message: string): Exception {
  return raised(new Exception({ message }));
}

export function typeError(message: string): TypeException {
  return raised(new TypeException({ message }));
}

/** What `throw` and `die` throw: an object or a collection as it is, anything else as a message. The first throw sets the place. */
export function thrown(value: Value, file: string, line: number): Value {
  if (isKind(value, "Foreign")) return value;
  const object =
    isKind(value, "Object") || isCollection(value) ? value : new Exception({ message: toText(value) });
  if (!isException(object)) {
    (throwPlaces ??= new WeakMap()).set(object, { file, line: `${line}` });
  } else if (!object.$$isPlacedByStack) {
    object.$file ??= file;
    object.$line ??= line;
  }
  return object;
}

interface ThrowPlace {
  readonly file: string | undefined;
  readonly line: string | undefined;
}

let throwPlaces: WeakMap<object, ThrowPlace> | undefined;

/** Where a value that is no Exception, and so has no stack, was last thrown. */
export function throwPlaceOf(object: object): ThrowPlace | undefined {
  return throwPlaces?.get(object);
}
