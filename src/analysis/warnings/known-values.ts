import type * as ast from "../../syntax/ast.js";
import type { TypeSource } from "../expression-types.js";
import type { Bindings } from "../bindings.js";
import { type StaticType, Type } from "../static-types.js";
import { soleValueOf } from "../symbols.js";

/** What a name that never changes was declared with. Any other expression stands for itself. */
export function originOf(node: ast.Expression, bindings: Bindings): ast.Expression {
  const symbol = bindings.named(node);
  if (!symbol || symbol.name === "^^") return node;
  const isFixed =
    symbol.kind === "constant" || (symbol.kind === "variable" && !symbol.isAssigned && !symbol.isExposed);
  return isFixed ? (soleValueOf(symbol) ?? node) : node;
}

export interface Literal {
  readonly node: ast.Expression;
  readonly type: StaticType;
  /** With its article: "an Array". */
  readonly description: string;
}

const DESCRIPTIONS = new Map<StaticType, string>(
  Object.entries(Type).map(([name, type]) => [type, `${name === "Array" ? "an" : "a"} ${name}`]),
);

/** The literal, other than `null`, that an expression is sure to stand for. */
export function knownLiteral(expression: ast.Expression, types: TypeSource): Literal | undefined {
  const node = originOf(expression, types.bindings);
  if (!node.kind.endsWith("Literal") || node.kind === "NullLiteral") return undefined;
  const type = types.of(node);
  return { node, type, description: DESCRIPTIONS.get(type) ?? "a value" };
}
