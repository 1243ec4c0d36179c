import { defineClass, failure, type Fields, Instance, literalOf, truthy, type Value } from "../core.js";

/** Unlike `display`, this copes with an object that has no text. */
function shown(value: Value): string {
  return typeof value === "string" ? value : literalOf(value);
}

/** A success or a failure, as a value. Programs extend it, so its state is in fields. */
export class Result extends Instance {
  static {
    defineClass(this, {
      name: "Result",
      fields: { _is_ok: { type: "Boolean" }, _value: {}, _error: {} },
      statics: { ok: ["Any"], err: ["Any"] },
      methods: { is_ok: [], is_err: [], value: [], error: [], unwrap: [], unwrap_err: [] },
    });
  }

  $_is_ok: boolean;
  $_value: Value;
  $_error: Value;

  constructor({ _is_ok = true, _value = null, _error = null }: Fields = {}) {
    super();
    this.$_is_ok = truthy(_is_ok);
    this.$_value = _value;
    this.$_error = _error;
  }

  static ok(value: Value): Result {
    return new this({ _value: value });
  }

  static err(error: Value): Result {
    return new this({ _is_ok: false, _error: error });
  }

  is_ok(): boolean {
    return this.$_is_ok;
  }

  is_err(): boolean {
    return !this.$_is_ok;
  }

  value(): Value {
    return this.$_value;
  }

  error(): Value {
    return this.$_error;
  }

  unwrap(): Value {
    if (this.$_is_ok) return this.$_value;
    throw failure(`called Result.unwrap() on an err value: ${shown(this.$_error)}`);
  }

  unwrap_err(): Value {
    if (!this.$_is_ok) return this.$_error;
    throw failure(`called Result.unwrap_err() on an ok value: ${shown(this.$_value)}`);
  }
}
