/** The logical operators' `?` forms. The compiler and the path queries share this file. */

type Operator = "and" | "or" | "onlyif" | "butnot" | "xor" | "xnor" | "nand" | "nor";

export type Outcome = "left" | "right" | boolean;

/** One outcome settles the matter without the right side's truth; two are for when that is false, and true. */
type Outcomes = readonly [settled: Outcome] | readonly [ifFalse: Outcome, ifTrue: Outcome];

/** What `and?` and its kin give when the left side is false, and when it is true. */
export const TRUTH_TABLES: Readonly<Record<Operator, readonly [Outcomes, Outcomes]>> = {
  and: [["left"], ["right"]],
  or: [["right"], ["left"]],
  onlyif: [[true], ["right"]],
  butnot: [["left"], ["left", false]],
  xor: [
    [false, "right"],
    ["left", false],
  ],
  xnor: [[true, "left"], ["right"]],
  nand: [
    [true, "right"],
    [true, false],
  ],
  nor: [
    [true, "left"],
    ["right", false],
  ],
};
