import { checkArity } from "../objects/calls.js";
import { countOf } from "../operators/counting.js";
import type { Collection, Kind, Value } from "../values/value.js";
import { ARRAY_METHODS } from "./array-methods.js";
import { DICT_METHODS, KEYED_METHODS, PAIR_LIST_METHODS } from "./keyed-methods.js";
import { LIST_METHODS } from "./list-methods.js";
import type { BuiltInMethod, MethodTable } from "./method-table.js";
import { BAG_METHODS, SET_METHODS } from "./set-methods.js";

const COLLECTION_METHODS: MethodTable<Collection> = {
  length: [0, 0, countOf],
  size: [0, 0, countOf],
  count: [0, 0, countOf],
  empty: [0, 0, (collection) => countOf(collection) === 0],
  is_empty: [0, 0, (collection) => countOf(collection) === 0],
};

type Methods = ReadonlyMap<string, BuiltInMethod<never>>;

let methodsByKind: Partial<Record<Kind, Methods>> | undefined;

function merge(...tables: MethodTable<never>[]): Methods {
  return new Map([COLLECTION_METHODS, ...tables].flatMap((table) => Object.entries(table)));
}

/** The methods of a kind of collection. Other kinds have none. */
export function builtInMethods(kind: Kind): Methods | undefined {
  methodsByKind ??= {
    Array: merge(LIST_METHODS, ARRAY_METHODS),
    Set: merge(LIST_METHODS, SET_METHODS),
    Bag: merge(LIST_METHODS, BAG_METHODS),
    Dict: merge(KEYED_METHODS, DICT_METHODS),
    PairList: merge(KEYED_METHODS, PAIR_LIST_METHODS),
  };
  return methodsByKind[kind];
}

/** `method` must have come from the table for the receiver's kind. */
export function runBuiltIn(
  method: BuiltInMethod<never>,
  name: string,
  receiver: Value,
  args: Value[],
): Value {
  checkArity(name, args.length, method[0], method.length === 2 ? Infinity : method[1]);
  return method.length === 2
    ? method[1](receiver as never, args)
    : method[2](receiver as never, args[0], args[1]);
}
