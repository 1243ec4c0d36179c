/** What the compiler knows of a value: the set of kinds that it may have, one bit each. */
export type StaticType = number;

export const Type = {
  Never: 0,
  Null: 1 << 0,
  Boolean: 1 << 1,
  Number: 1 << 2,
  String: 1 << 3,
  BinaryString: 1 << 4,
  Regexp: 1 << 5,
  Array: 1 << 6,
  Dict: 1 << 7,
  Set: 1 << 8,
  Bag: 1 << 9,
  PairList: 1 << 10,
  Function: 1 << 11,
  /** Instances, classes, traits and foreign values. */
  Object: 1 << 12,
  /** JavaScript's `undefined`, which only a wholly unknown value can be. */
  Undefined: 1 << 13,
  Any: (1 << 14) - 1,
} as const;

export const STRINGS = Type.String | Type.BinaryString;
export const LISTS = Type.Array | Type.Set | Type.Bag;
export const COLLECTIONS = LISTS | Type.Dict | Type.PairList;
export const SCALARS = Type.Null | Type.Boolean | Type.Number | Type.String;

/** Whether every value of `type` is one of `allowed`. */
export function isOnly(type: StaticType, allowed: StaticType): boolean {
  return (type & ~allowed) === 0;
}

export function mayBe(type: StaticType, kinds: StaticType): boolean {
  return (type & kinds) !== 0;
}

const EXACT: ReadonlyMap<string, StaticType> = new Map([
  ["Any", Type.Any],
  ["Null", Type.Null],
  ["Boolean", Type.Boolean],
  ["Number", Type.Number],
  ["String", Type.String],
  ["BinaryString", Type.BinaryString],
  ["Regexp", Type.Regexp],
  ["Array", Type.Array],
  ["Dict", Type.Dict],
  ["Set", Type.Set],
  ["Bag", Type.Bag],
  ["PairList", Type.PairList],
  ["Collection", COLLECTIONS],
]);

/** The values that are sure to pass a check for the named built-in type. */
export function typeAccepted(name: string): StaticType {
  return EXACT.get(name) ?? Type.Never;
}

/** The values that can pass a check for the named built-in type. A subclass of a collection is an object. */
export function typePassing(name: string): StaticType {
  if (name === "Int") return Type.Number;
  if (name === "Function") return Type.Function;
  const exact = EXACT.get(name);
  if (exact === undefined) return Type.Any & ~SCALARS & ~Type.Undefined;
  return mayBe(exact, COLLECTIONS) ? exact | Type.Object : exact;
}
