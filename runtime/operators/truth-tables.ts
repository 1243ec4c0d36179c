/** The logical operators' `?` forms. The compiler and the path queries share this file. */

type Operator = "and" | "or" | "onlyif" | "butnot" | "xor" | "xnor" | "nand" | "nor";

export type Outcome = "left" | "right" | boolean;

/**
 * What each `?` form gives for a false left side, and then for a true one. One outcome means that the right
 * side's truth does not matter; two are for a false and a true right side.
 */
export const TRUTH_TABLES: Readonly<Record<Operator, readonly [readonly Outcome[], readonly Outcome[]]>> = {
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
