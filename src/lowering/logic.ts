/** The operators that may leave an operand unevaluated, and chains. */
import { type Outcome, TRUTH_TABLES } from "../../runtime/operators/truth-tables.js";
import { required } from "../analysis/bindings.js";
import type * as ast from "../syntax/ast.js";
import type { OperatorOf } from "../syntax/operators.js";
import type { Context, Operand } from "./context.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { emitBorrowed } from "./lifetimes/variables.js";
import { asBoolean, asTest, lowerOperand, lowerPair, sequence } from "./operands.js";

/** An expression for a place where only its truth matters. */
export function lowerTest(node: ast.Expression, context: Context): js.Expression {
  if (isMatch(node)) {
    return context.locate(node, context.callHelper("isMatch", ...lowerPair(node.left, node.right, context)));
  }
  return context.locate(node, asTest(lowerOperand(node, context), context));
}

/** As `lowerTest`, where the value must be a Boolean. */
export function lowerCondition(node: ast.Expression, context: Context): js.Expression {
  return isMatch(node) ? lowerTest(node, context) : asBoolean(lowerOperand(node, context), context);
}

function isMatch(node: ast.Expression): node is ast.Binary & { operator: "match" } {
  return node.kind === "Binary" && node.operator === "match";
}

/** `test ? whenTrue : whenFalse`, or an `if` statement when a branch hoists statements of its own. */
export function choose(
  test: js.Expression,
  whenTrue: () => js.Expression,
  whenFalse: () => js.Expression,
  context: Context,
): js.Expression {
  const [first, second] = [context.capture(whenTrue), context.capture(whenFalse)];
  if (first.statements.length + second.statements.length === 0)
    return js.conditional(test, first.value, second.value);
  const result = js.id(context.names.temporary("result"));
  const finish = ({ statements, value }: typeof first): js.Statement[] => [
    ...statements,
    js.statement(js.assign(result, value)),
  ];
  context.emit(js.declare("let", result));
  context.emit(js.when(test, finish(first), finish(second)));
  return context.fixed(result);
}

/** `left && right` and its kin, keeping any statements of the right side from running when it is skipped. */
export function shortCircuit(
  left: js.Expression,
  operator: js.LogicalOperator,
  lowerRight: () => js.Expression,
  context: Context,
): js.Expression {
  const { statements, value } = context.capture(lowerRight);
  if (statements.length === 0) return js.logical(left, operator, value);
  const result = js.id(context.names.temporary("result"));
  const isNeeded =
    operator === "&&" ? result : operator === "||" ? js.not(result) : js.binary(result, "==", js.nil());
  context.emit(js.declare("let", result, left));
  context.emit(js.when(isNeeded, [...statements, js.statement(js.assign(result, value))]));
  return context.fixed(result);
}

export function lowerConditional(node: ast.Conditional, context: Context): js.Expression {
  return choose(
    lowerTest(node.test, context),
    () => lowerExpression(node.whenTrue, context),
    () => lowerExpression(node.whenFalse, context),
    context,
  );
}

export function lowerFallback(node: ast.Fallback, context: Context): js.Expression {
  return shortCircuit(
    lowerExpression(node.value, context),
    "??",
    () => lowerExpression(node.fallback, context),
    context,
  );
}

type Logical = OperatorOf<"logical">;

export function lowerLogical(
  node: ast.Binary,
  operator: Logical,
  left: Operand,
  context: Context,
): js.Expression {
  if (node.keepsValue) return lowerKeepingValue(operator, left, node.right, context);
  const first = asBoolean(left, context);
  const second = (): js.Expression => lowerCondition(node.right, context);
  switch (operator) {
    case "and":
      return shortCircuit(first, "&&", second, context);
    case "or":
      return shortCircuit(first, "||", second, context);
    case "nor":
      return js.not(shortCircuit(first, "||", second, context));
    case "onlyif":
      return shortCircuit(js.not(first), "||", second, context);
    case "butnot":
      return shortCircuit(first, "&&", () => js.not(second()), context);
    default: {
      const [a, b] = sequence(context, () => first, second);
      if (operator === "nand") return js.binary(js.binary(a, "&", b), "===", js.number(0));
      return js.binary(a, operator === "xor" ? "!==" : "===", b);
    }
  }
}

/** `cached() or? fetch()` gives an operand itself, so each is needed twice but must be computed once. */
function lowerKeepingValue(
  operator: Logical,
  left: Operand,
  right: ast.Expression,
  context: Context,
): js.Expression {
  const [ifFalse, ifTrue] = TRUTH_TABLES[operator];
  const isLazy = ifFalse.length === 1;
  const savedLeft =
    isLazy && operator !== "butnot" ? context.evaluateOnce(left.code) : bothUses(context.save(left.code));
  const savedRight = isLazy ? undefined : context.save(lowerExpression(right, context));
  const branch = (outcomes: readonly Outcome[]) => (): js.Expression => {
    const needsRight = outcomes.length === 2 || outcomes[0] === "right";
    const value = savedRight ?? (needsRight ? lowerExpression(right, context) : js.nil());
    const [otherwise, whenTrue] = outcomes.map((outcome) =>
      outcome === "left" ? savedLeft.laterUse : outcome === "right" ? value : js.boolean(outcome),
    ) as [js.Expression, js.Expression?];
    if (!whenTrue) return otherwise;
    return js.conditional(
      asTest({ code: value, type: context.types.of(right) }, context),
      whenTrue,
      otherwise,
    );
  };
  return choose(
    asTest({ code: savedLeft.firstUse, type: left.type }, context),
    branch(ifTrue),
    branch(ifFalse),
    context,
  );
}

function bothUses(value: js.Expression): { firstUse: js.Expression; laterUse: js.Expression } {
  return { firstUse: value, laterUse: value };
}

/** Each stage's `^^` is a constant of its own, as a closure made in the stage may keep it. */
export function lowerChain(node: ast.Chain, context: Context): js.Expression {
  let value = lowerExpression(node.first, context);
  for (const stage of node.stages) {
    const topic = required(context.bindings.topics.get(stage), stage);
    context.emit(js.declare("const", context.nameOf(topic), value));
    emitBorrowed(topic, context);
    value = lowerExpression(stage, context);
  }
  return value;
}
