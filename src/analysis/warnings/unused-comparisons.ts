/** `x = 1;` compares. That is a slip for `:=`, unless the statement gives its block a value that is used. */
import type { Problem } from "../../diagnostics/diagnostic.js";
import * as messages from "../../diagnostics/warning-messages.js";
import type * as ast from "../../syntax/ast.js";
import { type AnyNode, childrenOf, walk } from "../../syntax/children.js";
import { finalValues } from "../final-values.js";
import { isAssignable } from "../resolve-expressions.js";
import type { Bindings } from "../bindings.js";

export function unusedComparisons(program: ast.Program, bindings: Bindings): Problem[] {
  if (!bindings.statementExpressions.some(leadingComparison)) return [];
  const comparisons = new UnusedComparisons(bindings);
  walk(program, (node) => comparisons.visit(node));
  return comparisons.finish();
}

class UnusedComparisons {
  /** The expressions that are statements, and whose value goes nowhere. */
  readonly #discarded = new Set<ast.Expression>();
  /** The statements that give a function or a block its value. */
  readonly #results = new Set<ast.Expression | null>();

  constructor(readonly bindings: Bindings) {}

  /** A node must be visited before those inside it. */
  visit(node: AnyNode): void {
    switch (node.kind) {
      case "ExpressionStatement":
        if (!this.#results.has(node.expression)) this.#discarded.add(node.expression);
        return;
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "Method":
      case "Await":
        return this.#useValueOf(node.body);
      case "Do":
      case "Try":
        if (this.#discarded.has(node)) return;
        for (const { body } of node.kind === "Try" ? [node, ...node.catches] : [node]) this.#useValueOf(body);
    }
  }

  #useValueOf(block: ast.Block): void {
    for (const value of finalValues(block)) this.#results.add(value);
  }

  finish(): Problem[] {
    // `function reset () { count = 0; }` returns a Boolean, but it may be that no caller looks.
    for (const [node, { hasOnlyKnownCalls, calls }] of this.bindings.routines) {
      if (!hasOnlyKnownCalls || calls.length === 0 || !calls.every((call) => this.#discarded.has(call)))
        continue;
      for (const value of finalValues(node.body)) {
        if (value && this.#canAssign(leadingComparison(value)?.left)) this.#discarded.add(value);
      }
    }
    return [...this.#discarded].flatMap((statement) => {
      const comparison = leadingComparison(statement);
      return comparison
        ? [messages.comparisonUnused(comparison.operatorSpan, this.#canAssign(comparison.left))]
        : [];
    });
  }

  #canAssign(target: ast.Expression | undefined): boolean {
    const symbol = target && this.bindings.named(target);
    return symbol ? isAssignable(symbol) : target?.kind === "KeyAccess" || target?.kind === "Index";
  }
}

/** `=` binds tightly, so `x = a or b` and `x = a ? b : c` only start with it. With a call after it, it may be a test. */
function leadingComparison(statement: ast.Expression): ast.Binary | undefined {
  for (let node = statement; ;) {
    if (node.kind === "Binary" && node.operator === "numberEqual") {
      if (/^(Name|KeyAccess|Index|MethodCall)$/.test(node.left.kind)) return node;
    }
    const parts = partsOf(node);
    const first = parts.shift();
    if (!first || !parts.every(isInert)) return undefined;
    node = first;
  }
}

function partsOf(node: ast.Expression): ast.Expression[] {
  if (node.kind === "Binary") return [node.left, node.right];
  if (node.kind === "Conditional") return [node.test, node.whenTrue, node.whenFalse];
  return node.kind === "Fallback" ? [node.value, node.fallback] : [];
}

/** Whether it only reads and computes. */
function isInert(expression: ast.Expression): boolean {
  const parts: AnyNode[] = [expression];
  for (const part of parts) {
    if (!/^(Name|Unary|Binary|Conditional|Index|KeyAccess|Entry|\w+Literal)$/.test(part.kind)) return false;
    for (const child of childrenOf(part)) parts.push(child);
  }
  return true;
}
