/** The one table of operators. The lexer reads spellings here, the parser precedence, later passes the family. */

/** Loosest first. Conditionals, chains and assignments are looser than all of these. */
export enum Precedence {
  Or = 1,
  Implication,
  Xor,
  And,
  Equality,
  Comparison,
  BitOr,
  BitXor,
  BitAnd,
  Shift,
  Set,
  Concatenation,
  Sum,
  Product,
  Power,
}

/** Operators of one family coerce their operands alike and give the same type of result. */
export type OperatorFamily =
  | "arithmetic"
  | "numericComparison"
  | "numericEquality"
  | "stringComparison"
  | "equality"
  | "ordering"
  | "bitwise"
  | "concatenation"
  | "logical"
  | "set"
  | "test"
  | "path"
  | "other";

export interface BinaryOperatorInfo {
  readonly spellings: readonly string[];
  readonly precedence: Precedence;
  readonly family: OperatorFamily;
  readonly groupsRight?: true;
  /** The spellings of `target op= value`. */
  readonly assignments?: readonly string[];
}

function row<Family extends OperatorFamily>(
  precedence: Precedence,
  family: Family,
  spellings: string,
  extras: Pick<BinaryOperatorInfo, "groupsRight" | "assignments"> = {},
): BinaryOperatorInfo & { readonly family: Family } {
  return { spellings: spellings.split(" "), precedence, family, ...extras };
}

const P = Precedence;

export const BINARY_OPERATORS = {
  power: row(P.Power, "arithmetic", "**", { groupsRight: true, assignments: ["**="] }),
  multiply: row(P.Product, "arithmetic", "* ×", { assignments: ["*=", "×="] }),
  divide: row(P.Product, "arithmetic", "/ ÷", { assignments: ["/=", "÷="] }),
  modulo: row(P.Product, "arithmetic", "mod"),
  add: row(P.Sum, "arithmetic", "+", { assignments: ["+="] }),
  subtract: row(P.Sum, "arithmetic", "-", { assignments: ["-="] }),
  concatenate: row(P.Concatenation, "concatenation", "_", { assignments: ["_="] }),

  union: row(P.Set, "set", "union ⋃"),
  intersection: row(P.Set, "set", "intersection ⋂"),
  difference: row(P.Set, "set", "\\ ∖"),
  range: row(P.Set, "other", "..."),

  shiftLeft: row(P.Shift, "bitwise", "<< «"),
  shiftRight: row(P.Shift, "bitwise", ">> »"),
  bitAnd: row(P.BitAnd, "bitwise", "&"),
  bitXor: row(P.BitXor, "bitwise", "^"),
  bitOr: row(P.BitOr, "bitwise", "|"),

  numberEqual: row(P.Comparison, "numericEquality", "="),
  numberUnequal: row(P.Comparison, "numericEquality", "≠"),
  less: row(P.Comparison, "numericComparison", "<"),
  greater: row(P.Comparison, "numericComparison", ">"),
  atMost: row(P.Comparison, "numericComparison", "<= ≤"),
  atLeast: row(P.Comparison, "numericComparison", ">= ≥"),
  compareNumbers: row(P.Comparison, "ordering", "<=> ≶ ≷"),
  divides: row(P.Comparison, "test", "divides ∣"),
  // No ASCII spelling exists for this one, and its result is the remainder.
  notDivides: row(P.Comparison, "other", "∤"),

  eq: row(P.Comparison, "stringComparison", "eq"),
  ne: row(P.Comparison, "stringComparison", "ne"),
  lt: row(P.Comparison, "stringComparison", "lt"),
  le: row(P.Comparison, "stringComparison", "le"),
  gt: row(P.Comparison, "stringComparison", "gt"),
  ge: row(P.Comparison, "stringComparison", "ge"),
  cmp: row(P.Comparison, "ordering", "cmp"),
  eqi: row(P.Comparison, "stringComparison", "eqi"),
  nei: row(P.Comparison, "stringComparison", "nei"),
  lti: row(P.Comparison, "stringComparison", "lti"),
  lei: row(P.Comparison, "stringComparison", "lei"),
  gti: row(P.Comparison, "stringComparison", "gti"),
  gei: row(P.Comparison, "stringComparison", "gei"),
  cmpi: row(P.Comparison, "ordering", "cmpi"),

  isIn: row(P.Comparison, "test", "in ∈"),
  isNotIn: row(P.Comparison, "test", "∉"),
  isSubset: row(P.Comparison, "test", "subsetof ⊂"),
  isSuperset: row(P.Comparison, "test", "supersetof ⊃"),
  isEquivalent: row(P.Comparison, "test", "equivalentof ⊂⊃"),
  isInstance: row(P.Comparison, "test", "instanceof"),
  does: row(P.Comparison, "test", "does"),
  can: row(P.Comparison, "test", "can"),
  match: row(P.Comparison, "other", "~"),
  pathFirst: row(P.Comparison, "path", "@"),
  pathAll: row(P.Comparison, "path", "@@"),
  pathExists: row(P.Comparison, "path", "@?"),

  equal: row(P.Equality, "equality", "== ≡"),
  unequal: row(P.Equality, "equality", "!= ≢"),
  withDefaults: row(P.Equality, "other", "default"),

  // Each logical spelling may be followed directly by `?`, which makes it give an operand and not a Boolean.
  and: row(P.And, "logical", "and ⋀"),
  nand: row(P.And, "logical", "nand ⊼"),
  butnot: row(P.And, "logical", "butnot ⊭"),
  xor: row(P.Xor, "logical", "xor ⊻"),
  nor: row(P.Xor, "logical", "nor ⊽"),
  xnor: row(P.Xor, "logical", "xnor ↔"),
  onlyif: row(P.Implication, "logical", "onlyif ⊨", { groupsRight: true }),
  or: row(P.Or, "logical", "or ⋁"),
} as const;

export type BinaryOperator = keyof typeof BINARY_OPERATORS;

/** The operators of the given families. */
export type OperatorOf<Family extends OperatorFamily> = {
  [Name in BinaryOperator]: (typeof BINARY_OPERATORS)[Name]["family"] extends Family ? Name : never;
}[BinaryOperator];

export function isOfFamily<Family extends OperatorFamily>(
  operator: BinaryOperator,
  family: Family,
): operator is OperatorOf<Family> {
  return BINARY_OPERATORS[operator].family === family;
}

/** Prefix operators by their spellings. `⌊e⌋` and `⌈e⌉` are `floor` and `ceil`. */
export const UNARY_OPERATORS = {
  plus: ["+"],
  negate: ["-"],
  not: ["!", "¬", "not"],
  bitNot: ["~"],
  count: ["#"],
  sqrt: ["sqrt", "√"],
  abs: ["abs"],
  floor: ["floor"],
  ceil: ["ceil"],
  round: ["round"],
  int: ["int"],
  uc: ["uc"],
  lc: ["lc"],
  length: ["length"],
  typeof: ["typeof"],
} as const;

export type UnaryOperator = keyof typeof UNARY_OPERATORS;
