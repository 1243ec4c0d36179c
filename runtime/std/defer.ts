import {
  call,
  checkType,
  countingMethods,
  defineClass,
  type Fields,
  Instance,
  truthy,
  type Value,
  willDemolish,
} from "../core.js";

/** Calls its callback when its last owner goes, unless it has been disabled. */
export class Guard extends Instance {
  $armed: Value;
  $callback: Value;

  static {
    defineClass(this, {
      name: "Guard",
      fields: { armed: { type: "Boolean" }, callback: { type: "Function" } },
      methods: { enable: [], disable: [], __demolish__: [] },
    });
    countingMethods(this);
  }

  constructor({ armed = true, callback }: Fields = {}) {
    super();
    this.$armed = checkType(armed, "Boolean", "armed");
    this.$callback = checkType(callback, "Function", "callback");
    willDemolish(this);
  }

  enable(): boolean {
    return (this.$armed = true);
  }

  disable(): boolean {
    return (this.$armed = false);
  }

  __demolish__(): void {
    if (truthy(this.$armed) && this.$callback !== null) call(this.$callback, []);
  }
}
