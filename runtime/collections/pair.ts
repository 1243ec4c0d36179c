import { checkArity } from "../objects/calls.js";
import { type ClassInfo, type Fields, Instance } from "../objects/instance.js";
import { at } from "../operators/indexing.js";
import { isDict, type Value } from "../values/value.js";
import type { Entry } from "./pair-list.js";

export class Pair extends Instance {
  static override readonly $class: ClassInfo = { name: "Pair", isBuiltIn: true, fields: { pair: {} } };

  $pair: Value;

  constructor({ pair = [] }: Fields = {}) {
    super();
    this.$pair = pair;
  }

  /** A Pair is compared and shown by its contents, and so is one that another copy of the runtime made. */
  static override [Symbol.hasInstance](value: Value): boolean {
    if (this !== Pair) return super[Symbol.hasInstance](value);
    return (value as Partial<Pair> | null)?.$$isPair === true && !isDict(value);
  }

  get $$isPair(): true {
    return true;
  }

  key(): Value {
    checkArity("key", arguments.length, 0);
    return at(this.$pair, 0);
  }

  value(): Value {
    checkArity("value", arguments.length, 0);
    return at(this.$pair, 1);
  }
}

export function pairOf([key, value]: Entry): Pair {
  return new Pair({ pair: [key, value] });
}
