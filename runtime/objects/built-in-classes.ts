import { Bag } from "../collections/bag.js";
import { dictOf } from "../collections/keyed.js";
import { toEntry } from "../collections/keyed-methods.js";
import { PairList } from "../collections/pair-list.js";
import { ZuzuSet } from "../collections/set.js";
import { typeError } from "../errors/exceptions.js";
import { type Collection, isDict, type Value } from "../values/value.js";
import { type ClassInfo, type Fields, Instance, type ZuzuClass } from "./instance.js";

let classes: Map<string, ZuzuClass> | undefined;

/** A built-in type such as `Number` or `Bag` as a value: to pass around, to extend, or to follow `new`. */
export function builtInClass(name: string): ZuzuClass {
  classes ??= new Map();
  let found = classes.get(name);
  if (!found) classes.set(name, (found = makeClass(name)));
  return found;
}

function makeClass(name: string): ZuzuClass {
  return class extends Instance {
    static override readonly $class: ClassInfo = {
      name,
      isBuiltIn: true,
      fromPositional: ($$items) => ({ $$items }),
    };

    constructor({ $$items = [] }: Fields = {}) {
      super();
      this.$$contents = makeCollection(name, $$items as Value[]);
    }
  };
}

function makeCollection(name: string, items: Value[]): Collection {
  switch (name) {
    case "Array":
      return items.slice();
    case "Set":
      return new ZuzuSet(items);
    case "Bag":
      return new Bag(items);
    case "Dict":
      return items.length === 1 && isDict(items[0]) ? { ...items[0] } : dictOf(items.map(toEntry));
    case "PairList":
      return new PairList(items.map(toEntry));
    default:
      throw typeError(`A value of the type ${name} cannot be made with 'new'`);
  }
}
