/** The class that an expression's value is sure to belong to. */
import type * as ast from "../syntax/ast.js";
import type { ClassShape } from "./module-interface.js";
import { isUncertain } from "./resolve-imports.js";
import type { Bindings } from "./bindings.js";
import type { ZuzuSymbol } from "./symbols.js";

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
  const known = (type: ast.Expression | null, mayBeNull: boolean): KnownClass | undefined => {
    const symbol = namedClass(type, bindings);
    return symbol && { symbol, mayBeNull };
  };
  if (node.kind === "New") return known(node.class, false);
  if (node.kind === "Call") {
    const routine = bindings.named(node.callee)?.routine?.node;
    return routine && !routine.isAsync ? known(routine.returnType, false) : undefined;
  }
  const symbol = bindings.named(node);
  if (!symbol || !/^(variable|constant|parameter)$/.test(symbol.kind)) return undefined;
  const [flow, ...others] = symbol.flows;
  const isSettled = symbol.kind === "constant" || (symbol.kind === "variable" && !symbol.isExposed);
  const value =
    isSettled && others.length === 0 && typeof flow === "object" && flow.kind !== "ItemOf" ? flow : undefined;
  // A declaration's check refuses null.
  if (symbol.annotation) return known(symbol.annotation, value === undefined);
  return value && steps < MOST_STEPS ? classOf(value, bindings, steps + 1) : undefined;
}

export function isSubclass(shape: ClassShape | undefined, ancestor: ZuzuSymbol): boolean {
  return shape !== undefined && (shape === ancestor.shape || isSubclass(shape.parent, ancestor));
}
