/** Words and symbols, looked up by spelling. Those of operators are derived from the operator table. */
import type { Assignment } from "./ast.js";
import { BINARY_OPERATORS, isOfFamily, UNARY_OPERATORS } from "./operators.js";
import type { BinaryOperator, BinaryOperatorInfo, UnaryOperator } from "./operators.js";

function spellings(list: string): ReadonlySet<string> {
  return new Set(list.split(" "));
}

function rows<Key extends string, Row>(table: Readonly<Record<Key, Row>>): [Key, Row][] {
  // Object.entries forgets the type of the keys.
  return Object.entries(table) as [Key, Row][];
}

const binaryRows = rows<BinaryOperator, BinaryOperatorInfo>(BINARY_OPERATORS);

export const INFIX_OPERATORS: ReadonlyMap<string, BinaryOperator> = new Map(
  binaryRows.flatMap(([operator, row]) => row.spellings.map((spelling) => [spelling, operator] as const)),
);

export const PREFIX_OPERATORS: ReadonlyMap<string, UnaryOperator> = new Map(
  rows<UnaryOperator, readonly string[]>(UNARY_OPERATORS).flatMap(([operator, row]) =>
    row.map((spelling) => [spelling, operator] as const),
  ),
);

export const ASSIGNMENT_OPERATORS = new Map<string, Assignment["operator"]>([
  [":=", "store"],
  ["?:=", "fallback"],
  ...binaryRows.flatMap(([operator, row]) =>
    isOfFamily(operator, "arithmetic") || isOfFamily(operator, "concatenation")
      ? (row.assignments ?? []).map((spelling) => [spelling, operator] as const)
      : [],
  ),
]);

/** Operators of other languages. They are reported, then parsed as the operator that was meant. */
export const FOREIGN_OPERATORS: ReadonlyMap<string, BinaryOperator> = new Map([
  ["&&", "and"],
  ["||", "or"],
  ["===", "equal"],
  ["!==", "unequal"],
  ["<>", "unequal"],
  ["%", "modulo"],
]);

/** Assignments of other languages, and the operator that each would apply. */
export const FOREIGN_ASSIGNMENTS: ReadonlyMap<string, string> = new Map([
  ["%=", "mod"],
  ["&&=", "and?"],
  ["||=", "or?"],
  ["??=", "?:"],
  ["&=", "&"],
  ["|=", "|"],
  [".=", "_"],
]);

export const ARROWS = spellings("-> →");
export const FORWARD_CHAINS = spellings("▷ |>");
export const BACKWARD_CHAINS = spellings("◁ <|");

/** Symbols that can open an operand, apart from the prefix operators. */
export const OPERAND_OPENERS = spellings("( [ { << <<< « ⌊ ⌈ ∅ ⊤ ⊥ ^^ ` ``` / /= \\ ++ -- -> →");

export const SYMBOLS: ReadonlySet<string> = new Set(
  [
    ...INFIX_OPERATORS.keys(),
    ...PREFIX_OPERATORS.keys(),
    ...ASSIGNMENT_OPERATORS.keys(),
    ...FOREIGN_OPERATORS.keys(),
    ...FOREIGN_ASSIGNMENTS.keys(),
    ...FORWARD_CHAINS,
    ...BACKWARD_CHAINS,
    ...OPERAND_OPENERS,
    ...spellings(") ] } >>> ⌋ ⌉ , ; : . ? ?: ~= => ??"),
  ].filter((spelling) => !/^[a-z]/.test(spelling)),
);

/** These can never be declared as names. Any other keyword can. */
export const VALUE_WORDS = spellings("null true false");

/** These are operands only in a file that declares them as names. */
export const STRUCTURE_WORDS = spellings(
  "if else unless while for switch case catch return throw continue class but with",
);

export const STATEMENT_WORDS = spellings(
  "let const function async class trait method static from if while for switch case try " +
    "return next last continue throw die say print warn debug assert",
);

export const POSTFIX_WORDS = spellings("if unless for");
