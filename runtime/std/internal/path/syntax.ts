/** The syntax of ZPath and ZZPath. The compiler shares this file and the parser, so neither imports the runtime. */
import type { BinaryOperator, LogicalOperator, UnaryOperator } from "./grammars.js";

export type Axis =
  | { readonly kind: "root" | "self" | "parent" | "ancestors" | "children" | "descendants" }
  | { readonly kind: "name"; readonly name: string; readonly occurrence?: number }
  | { readonly kind: "index"; readonly position: number }
  /** A null name is `@*`. */
  | { readonly kind: "attribute"; readonly name: string | null }
  | Call;

export interface Step {
  readonly axis: Axis;
  readonly filters: readonly Expression[];
}

export interface Path {
  readonly kind: "path";
  readonly steps: readonly Step[];
}

export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expression[];
}

export interface Binary {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Logical {
  readonly kind: "logical";
  readonly operator: LogicalOperator;
  /** `and?` and its kin give an operand, where `and` gives a Boolean. */
  readonly givesOperand: boolean;
  readonly left: Expression;
  readonly right: Expression;
}

export type Expression =
  | Path
  | Call
  | Binary
  | Logical
  | { readonly kind: "literal"; readonly value: number | string }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: "conditional";
      readonly test: Expression;
      readonly ifTrue: Expression;
      readonly ifFalse: Expression;
    }
  | { readonly kind: "fallback"; readonly value: Expression; readonly fallback: Expression };

/** The terms between commas, whose results are concatenated. */
export type Query = readonly Expression[];

/** A filter that is only a whole number picks by position, and tests nothing. */
export function pickedPosition(filter: Expression): number | undefined {
  const isWhole = filter.kind === "literal" && Number.isInteger(filter.value) && Number(filter.value) >= 0;
  return isWhole ? Number(filter.value) : undefined;
}
