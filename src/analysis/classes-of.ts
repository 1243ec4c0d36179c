/** The class that an expression's value is sure to belong to. */
import type * as ast from "../syntax/ast.js";
import type { ClassShape } from "./module-interface.js";
import { isUncertain } from "./resolve-imports.js";
import type { Bindings } from "./bindings.js";
import { soleValueOf, type ZuzuSymbol } from "./symbols.js";

export interface KnownClass {
  /** The value is an instance of this class, or of a subclass. */
  readonly symbol: ZuzuSymbol;
  readonly mayBeNull: boolean;
}

/** A value is followed back through this many variables. */
const MOST_STEPS = 8;

/** The class of the program's own that `node` names, if it names one. */
export function namedClass(node: ast.Expression | null, bindings: Bindings): ZuzuSymbol | undefined {
  const symbol = node ? bindings.named(node) : undefined;
  if (!symbol?.imported) return symbol?.kind === "class" ? symbol : undefined;
  return symbol.imported.export?.kind === "class" && !isUncertain(symbol.imported.statement)
    ? symbol
    : undefined;
}

export function classOf(node: ast.Expression, bindings: Bindings, steps = 0): KnownClass | undefined {
  if (node.kind === "New") return knownClass(node.class, false, bindings);
  if (node.kind === "Call") {
    const routine = bindings.named(node.callee)?.routine?.node;
    return routine && !routine.isAsync ? knownClass(routine.returnType, false, bindings) : undefined;
  }
  const symbol = bindings.named(node);
  if (symbol?.kind !== "variable" && symbol?.kind !== "constant" && symbol?.kind !== "parameter")
    return undefined;
  const isSettled = symbol.kind === "constant" || (symbol.kind === "variable" && !symbol.isExposed);
  const value = isSettled ? soleValueOf(symbol) : undefined;
  // A declaration's check refuses null.
  if (symbol.annotation) return knownClass(symbol.annotation, value === undefined, bindings);
  return value && steps < MOST_STEPS ? classOf(value, bindings, steps + 1) : undefined;
}

function knownClass(
  type: ast.Expression | null,
  mayBeNull: boolean,
  bindings: Bindings,
): KnownClass | undefined {
  const symbol = namedClass(type, bindings);
  return symbol && { symbol, mayBeNull };
}

export function isSubclass(shape: ClassShape | undefined, ancestor: ZuzuSymbol): boolean {
  return shape !== undefined && (shape === ancestor.shape || isSubclass(shape.parent, ancestor));
}
