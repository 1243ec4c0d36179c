/**
 * Which paths can be lowered: those that only go down, by names, positions and `*`, and whose filters depend on
 * nothing but values. Loops over plain data keep no parents or keys, which the other steps and functions need.
 */
import {
  type Axis,
  type Expression,
  type Path,
  pickedPosition,
} from "../../../runtime/std/internal/path/syntax.js";
import { LOWERED_FUNCTIONS, operandsOf } from "./filters.js";

export interface Descent {
  readonly axis: Extract<Axis, { kind: "name" | "index" }> | { readonly kind: "children" };
  readonly filters: Expression[];
}

export interface Route {
  readonly isRooted: boolean;
  /** Those that test the node at which the path starts. */
  readonly filters: readonly Expression[];
  readonly steps: readonly Descent[];
}

/** Each step and operator nests the output one level deeper, and it is printed by recursion. */
const DEEPEST = 40;

export function routeOf(path: Path, depth = 0): Route | undefined {
  const start: Expression[] = [];
  const steps: Descent[] = [];
  for (const { axis, filters } of path.steps) {
    if (axis.kind === "name" || axis.kind === "index") steps.push({ axis, filters: [] });
    else if (axis.kind === "children") steps.push({ axis: { kind: "children" }, filters: [] });
    else if (axis.kind !== "root" && axis.kind !== "self") return undefined;
    if (!filters.every((filter) => pickedPosition(filter) === undefined && isLowerable(filter, depth + 1)))
      return undefined;
    (steps.at(-1)?.filters ?? start).push(...filters);
  }
  const isRooted = path.steps[0]?.axis.kind === "root";
  return depth + steps.length > DEEPEST ? undefined : { isRooted, filters: start, steps };
}

function isLowerable(expression: Expression, depth: number): boolean {
  const all = (...parts: Expression[]): boolean =>
    depth < DEEPEST && parts.every((part) => isLowerable(part, depth + 1));
  switch (expression.kind) {
    case "literal":
      return true;
    case "path":
      return routeOf(expression, depth) !== undefined;
    case "unary":
      return all(expression.operand);
    case "binary": {
      const operands = operandsOf(expression.operator);
      const isReadable = operands === "member" ? expression.right.kind === "path" : operands !== undefined;
      return isReadable && all(expression.left, expression.right);
    }
    case "logical":
      return (
        /^(and|or)$/.test(expression.operator) &&
        !expression.givesOperand &&
        all(expression.left, expression.right)
      );
    case "conditional":
      return all(expression.test, expression.ifTrue, expression.ifFalse);
    case "fallback":
      return all(expression.value, expression.fallback);
    case "call": {
      const { name, args } = expression;
      const isKnown =
        name === "count"
          ? args.length === 1 && args[0]?.kind === "path"
          : LOWERED_FUNCTIONS.get(name)?.arity === args.length;
      return isKnown && all(...args);
    }
  }
}
