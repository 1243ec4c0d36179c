/** The operators of each dialect. One that the language also has goes by the compiler's name for it. */

/** Each operator's spellings, in levels from the loosest to the tightest. */
type Levels = readonly Readonly<Record<string, string>>[];

export interface Grammar {
  readonly name: string;
  readonly levels: Levels;
  readonly prefixes: Readonly<Record<string, string>>;
  /** Whether it has `?:`, and `and?` with its kin. */
  readonly hasValueOperators: boolean;
}

export const ZZ_GRAMMAR = {
  name: "ZZPath",
  levels: [
    { or: "or ⋁" },
    { onlyif: "onlyif ⊨" },
    { xor: "xor ⊻", nor: "nor ⊽", xnor: "xnor ↔" },
    { and: "and ⋀", nand: "nand ⊼", butnot: "butnot ⊭" },
    { equal: "== ≡", unequal: "!= ≢" },
    // prettier-ignore
    {
      numberEqual: "=", numberUnequal: "≠", less: "<", greater: ">", atMost: "<= ≤", atLeast: ">= ≥",
      compareNumbers: "<=> ≶ ≷", divides: "divides ∣", notDivides: "∤",
      eq: "eq", ne: "ne", lt: "lt", le: "le", gt: "gt", ge: "ge", cmp: "cmp",
      eqi: "eqi", nei: "nei", lti: "lti", lei: "lei", gti: "gti", gei: "gei", cmpi: "cmpi",
      isIn: "in ∈", isNotIn: "∉", isSubset: "subsetof ⊂", isSuperset: "supersetof ⊃",
      isEquivalent: "equivalentof ⊂⊃", match: "~", can: "can",
    },
    { bitOr: "|" },
    { bitXor: "^" },
    { bitAnd: "&" },
    { shiftLeft: "<< «", shiftRight: ">> »" },
    { union: "union ⋃", intersection: "intersection ⋂", difference: "\\ ∖" },
    { concatenate: "_" },
    { add: "+", subtract: "-" },
    { multiply: "* ×", divide: "/ ÷", modulo: "mod" },
    { power: "**" },
  ],
  prefixes: { plus: "+", negate: "-", sqrt: "√", not: "! ¬", bitNot: "~" },
  hasValueOperators: true,
} as const satisfies Grammar;

export const Z_GRAMMAR = {
  name: "ZPath",
  levels: [
    { or: "||" },
    { and: "&&" },
    { bitOr: "|" },
    { bitXor: "^" },
    { bitAnd: "&" },
    { anyEqual: "==", noneEqual: "!=" },
    { less: "<", greater: ">", atMost: "<=", atLeast: ">=" },
    { add: "+", subtract: "-" },
    { multiply: "*", divide: "/", modulo: "%" },
  ],
  prefixes: { not: "!", bitNot: "~" },
  hasValueOperators: false,
} as const satisfies Grammar;

type KeysOfEach<Union> = Union extends unknown ? keyof Union : never;

export type Infix = KeysOfEach<(typeof ZZ_GRAMMAR | typeof Z_GRAMMAR)["levels"][number]>;

const LOGICAL_OPERATORS = ["or", "onlyif", "xor", "nor", "xnor", "and", "nand", "butnot"] as const;

export type LogicalOperator = (typeof LOGICAL_OPERATORS)[number];

export type BinaryOperator = Exclude<Infix, LogicalOperator>;

export type UnaryOperator = keyof typeof ZZ_GRAMMAR.prefixes;

export function isLogical(operator: Infix): operator is LogicalOperator {
  return (LOGICAL_OPERATORS as readonly string[]).includes(operator);
}

export function groupsRight(operator: Infix): boolean {
  return operator === "power" || operator === "onlyif";
}

export interface Spelling<Operator> {
  readonly text: string;
  readonly operator: Operator;
  readonly level: number;
}

/** Longest first, so that `<=>` is not read as `<=`. */
export function spellingsOf<Operator>(levels: Levels): Spelling<Operator>[] {
  return levels
    .flatMap((operators, level) =>
      Object.entries(operators).flatMap(([operator, texts]) =>
        texts.split(" ").map((text) => ({ text, operator: operator as Operator, level })),
      ),
    )
    .sort((a, b) => b.text.length - a.text.length);
}
