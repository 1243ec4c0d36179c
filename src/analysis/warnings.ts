/**
 * Finds code that does nothing, or that is certain to throw if it is reached. A warning on correct code is worse
 * than none, so each rests on what is written, and never on a type inferred for a parameter: a function may test
 * for types that no caller passes yet.
 */
import type { Problem } from "../diagnostics/diagnostic.js";
import type * as ast from "../syntax/ast.js";
import type { Operation } from "./bindings.js";
import type { TypeSource } from "./expression-types.js";
import { checkCall, checkMethodCall, checkNew, checkUnknownNames } from "./warnings/calls.js";
import { guardedNodes } from "./warnings/guarded-code.js";
import { checkOperands, checkType } from "./warnings/operands.js";
import { unusedComparisons } from "./warnings/unused-comparisons.js";

/** The program must have no errors. The warnings come in source order. */
export function findWarnings(program: ast.Program, types: TypeSource): Problem[] {
  const { bindings } = types;
  // Most programs have nothing to warn of, and their trees are not walked.
  let guarded: ReadonlySet<object> | undefined;
  const isUnguarded = (node: ast.Expression): boolean => !(guarded ??= guardedNodes(program)).has(node);
  const problems = checkUnknownNames(bindings.unknownNames.filter(isUnguarded), bindings);
  bindings.operations.forEach((node) => {
    const problem = certainFailure(node, types);
    if (problem && isUnguarded(node)) problems.push(problem);
  });
  return problems.concat(unusedComparisons(program, bindings)).sort((a, b) => a.span.start - b.span.start);
}

function certainFailure(node: Operation, types: TypeSource): Problem | undefined {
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
  }
}
