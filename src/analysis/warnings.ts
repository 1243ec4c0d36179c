/**
 * Finds code that does nothing, or that is certain to throw if it is reached. A warning on correct code is worse
 * than none, so each rests on what is written, and never on a type inferred for a parameter: a function may test
 * for types that no caller passes yet.
 */
import type { Problem } from "../diagnostics/diagnostic.js";
import type * as ast from "../syntax/ast.js";
import { type AnyNode, childrenOf } from "../syntax/children.js";
import type { TypeSource } from "./expression-types.js";
import { checkCall, checkMethodCall, checkNew, UnknownNames } from "./warnings/calls.js";
import { checkOperands, checkType } from "./warnings/operands.js";
import { UnusedComparisons } from "./warnings/unused-comparisons.js";

/** The program must have no errors. The warnings come in source order. */
export function findWarnings(program: ast.Program, types: TypeSource): Problem[] {
  const comparisons = new UnusedComparisons(types.bindings);
  const unknownNames = new UnknownNames(types.bindings);
  const problems: Problem[] = [];
  // A loop, as a run of operators nests without limit.
  const pending: AnyNode[] = [program];
  /** Code whose failure may be the very point, as in a test. */
  const guarded: AnyNode[] = [];
  for (;;) {
    const isGuarded = guarded.length > 0;
    const node = guarded.pop() ?? pending.pop();
    if (!node) break;
    const isName = node.kind === "Name";
    const problem = isGuarded ? undefined : isName ? unknownNames.check(node) : certainFailure(node, types);
    if (problem) problems.push(problem);
    if (isName || node.kind === "StringLiteral" || node.kind === "NumberLiteral") continue;
    comparisons.visit(node);
    const children = childrenOf(node);
    for (let child = children.pop(); child; child = children.pop())
      (isGuarded || guards(node, child) ? guarded : pending).push(child);
  }
  return problems.concat(comparisons.finish()).sort((a, b) => a.span.start - b.span.start);
}

/** The body of a `try`, and a function that may be run inside one: `exception( function () { … } )`, or `-> …`. */
function guards(node: AnyNode, child: AnyNode): boolean {
  if (node.kind === "Try") return child === node.body;
  if (child.kind !== "FunctionExpression") return false;
  return node.kind === "Call"
    ? child !== node.callee
    : child.parameters.every(({ isOptional }) => isOptional);
}

function certainFailure(node: AnyNode, types: TypeSource): Problem | undefined {
  switch (node.kind) {
    case "Binary":
    case "Assignment":
      return checkOperands(node, types);
    case "Let":
      return checkType(node.type, node.value, types);
    case "Call":
      return checkCall(node, types);
    case "MethodCall":
      return checkMethodCall(node, types);
    case "New":
      return checkNew(node, types);
    default:
      return undefined;
  }
}
