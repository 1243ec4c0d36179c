import {
  defineClass,
  dictOf,
  failure,
  type Fields,
  Instance,
  isDict,
  nodeProcess,
  requireCapability,
  type Value,
} from "../core.js";

/** The code sees the globals, `this` and nothing of ours. Its value is that of its last statement. */
function evaluate(code: string, receiver: unknown): JSResult {
  requireCapability("js", "evaluate JavaScript");
  try {
    return new JSResult({ $$value: new Function("return eval(arguments[0])").call(receiver, code) as Value });
  } catch (error) {
    throw failure(`JavaScript threw ${String(error)}`);
  }
}

/** Whether a value is made only of what Zuzu has too, with no cycle. */
function isPlain(value: unknown, enclosing = new Set<unknown>()): boolean {
  if (value == null || ["string", "number", "boolean"].includes(typeof value)) return true;
  if (!(Array.isArray(value) || isDict(value as Value)) || enclosing.has(value)) return false;
  enclosing.add(value);
  const arePlain = Object.values(value).every((item) => isPlain(item, enclosing));
  enclosing.delete(value);
  return arePlain;
}

function copyOf(value: Value): Value {
  if (Array.isArray(value)) return Array.from(value as Value[], copyOf);
  if (!isDict(value)) return value ?? null;
  return dictOf(Object.entries(value).map(([key, item]) => [key, copyOf(item)]));
}

/** Keeps what `JSON.stringify` would drop or refuse. */
function forJson(_key: string, value: unknown): unknown {
  if (typeof value === "bigint" || value instanceof RegExp || value instanceof Error) return String(value);
  return value === undefined || typeof value === "function" || typeof value === "symbol" ? null : value;
}

export class JSResult extends Instance {
  static {
    defineClass(this, {
      name: "JSResult",
      methods: { eval: ["String"], isSafe: [], value: [], toJSON: [], to_String: [] },
    });
  }

  readonly #value: Value;

  constructor({ $$value }: Fields = {}) {
    super();
    this.#value = $$value;
  }

  eval(code: string): JSResult {
    return evaluate(code, this.#value);
  }

  isSafe(): boolean {
    return isPlain(this.#value);
  }

  value(): Value {
    if (isPlain(this.#value)) return copyOf(this.#value);
    throw failure("The JavaScript value is not safely representable in Zuzu");
  }

  toJSON(): string {
    try {
      return JSON.stringify(this.#value, forJson);
    } catch (error) {
      throw failure(`Cannot write the JavaScript value as JSON: ${(error as Error).message.split("\n")[0]}`);
    }
  }

  to_String(): string {
    return String(this.#value ?? null);
  }
}

export class JS extends Instance {
  static {
    defineClass(this, { name: "JS", statics: { eval: ["String"], version: [] } });
  }

  static eval(code: string): JSResult {
    return evaluate(code, globalThis);
  }

  static version(): string {
    return nodeProcess()?.version ?? "javascript";
  }
}
