/** `if`, `switch`, and the jumps out of them and out of loops. */
import { isOnly, type StaticType, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import type { Context, JumpTarget } from "./context.js";
import type { Destination } from "./destinations.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { swept } from "./lifetimes/scopes.js";
import { emitBorrowed } from "./lifetimes/variables.js";
import { lowerTest } from "./logic.js";
import { asBoolean, lowerOperand } from "./operands.js";
import { lowerBlock, scoped } from "./statements.js";

/** Babel's generator and V8 both recurse on `else if`, so a longer run is laid flat. */
const LONGEST_RUN = 100;

interface Arm {
  /** What the test hoists. */
  readonly statements: js.Statement[];
  readonly value: js.Expression;
  readonly body: js.Statement[];
}

export function lowerIf(node: ast.If, destination: Destination, context: Context): void {
  const arms = node.branches.map(({ test, body }) => ({
    ...context.capture(() => swept(lowerTest(test, context), context)),
    body: lowerBlock(body, destination, context),
  }));
  emitArms(arms, lowerBlock(node.otherwise, destination, context), context);
}

function emitArms(arms: readonly Arm[], otherwise: js.Statement[], context: Context): void {
  if (arms.length <= LONGEST_RUN) {
    return context.emitAll(
      arms.reduceRight((rest, arm) => [...arm.statements, js.when(arm.value, arm.body, rest)], otherwise),
    );
  }
  const label = context.names.temporary("arms");
  const flat = arms.flatMap((arm) => [
    ...arm.statements,
    js.when(arm.value, [...arm.body, js.jump("break", label)]),
  ]);
  context.emit(js.labelled(label, js.block([...flat, ...scoped(otherwise)])));
}

export function lowerSwitch(node: ast.Switch, context: Context): void {
  const topic = context.bindings.symbolOf(node.topic);
  const tests = node.cases.flatMap((branch) => branch.tests);
  const isNative = tests.every((test) => isIdentityTest(test, context.types.of(node.subject)));
  let subject = lowerExpression(node.subject, context);
  if (!isNative || topic.uses > tests.length || topic.isExposed) {
    context.emit(js.declare("const", context.nameOf(topic), subject));
    emitBorrowed(topic, context);
    subject = context.nameOf(topic);
  }
  const { discriminant, labels } = isNative
    ? { discriminant: subject, labels: tests.map(({ right }) => lowerExpression(right, context)) }
    : lowerCaseTests(tests, context);

  const target: JumpTarget = { kind: "switch" };
  let taken = 0;
  const cases = context.inside(target, () =>
    node.cases.flatMap((branch, position) => {
      const own = branch.tests.length === 0 ? [null] : labels.slice(taken, (taken += branch.tests.length));
      const body = lowerCaseBody(branch.body, position === node.cases.length - 1, context);
      return own.map((label, index) => js.switchCase(label, index === own.length - 1 ? body : []));
    }),
  );
  const statement = js.switches(discriminant, cases);
  const endOf = ({ consequent }: js.SwitchCase): js.Statement | undefined => {
    const last = consequent.at(-1);
    return last?.type === "BlockStatement" ? last.body.at(-1) : last;
  };
  const { test, consequent = [] } = cases.at(-1) ?? {};
  const isEndless =
    test === null &&
    js.alwaysLeaves(consequent) &&
    !target.isLeft &&
    !cases.some((arm) => endOf(arm)?.type === "BreakStatement");
  context.emit(js.labelled(target.label, isEndless ? js.endless(statement) : statement));
}

/** Whether the case holds just when the subject is its literal, as JavaScript's `switch` asks. */
function isIdentityTest({ operator, right }: ast.Binary, subject: StaticType): boolean {
  if (operator === "numberEqual") return right.kind === "NumberLiteral" && isOnly(subject, Type.Number);
  if (operator !== "eq") return operator === "equal" && /^(String|Number|Boolean)Literal$/.test(right.kind);
  return (
    right.kind === "StringLiteral" && isOnly(subject, Type.String | (right.value === "" ? 0 : Type.Null))
  );
}

/** `switch (true)` tries its tests in turn. If one hoists statements, the position of the first to hold is found beforehand. */
function lowerCaseTests(
  tests: readonly ast.Binary[],
  context: Context,
): { discriminant: js.Expression; labels: js.Expression[] } {
  const lowered = tests.map((test) =>
    context.capture(() =>
      test.operator === "match" ? lowerTest(test, context) : asBoolean(lowerOperand(test, context), context),
    ),
  );
  if (lowered.every(({ statements }) => statements.length === 0)) {
    return { discriminant: js.boolean(true), labels: lowered.map(({ value }) => value) };
  }
  const chosen = js.id(context.names.temporary("case"));
  context.emit(js.declare("let", chosen));
  emitArms(
    lowered.map((test, position) => ({
      ...test,
      body: [js.statement(js.assign(chosen, js.number(position)))],
    })),
    [],
    context,
  );
  return { discriminant: chosen, labels: lowered.map((_, position) => js.number(position)) };
}

/** A case ends the switch unless it says `continue`, which enters the next body. */
function lowerCaseBody(block: ast.Block, isLast: boolean, context: Context): js.Statement[] {
  const final = block.body.at(-1);
  const fallsThrough = final?.kind === "Jump" && final.keyword === "continue";
  const target: JumpTarget = { kind: "case" };
  const body = context.inside(target, () =>
    lowerBlock(fallsThrough ? { ...block, body: block.body.slice(0, -1) } : block, "discard", context),
  );
  if (!fallsThrough && !isLast && !js.alwaysLeaves(body)) body.push(js.jump("break"));
  return target.label ? [js.labelled(target.label, js.block(body))] : scoped(body);
}

/** `next` and `last` act on the nearest loop, even from inside a `switch`. */
export function lowerJump({ keyword }: ast.Jump, context: Context): void {
  const targets = context.frame.jumpTargets;
  const isWanted = ({ kind }: JumpTarget): boolean =>
    kind === "loop" || (keyword === "continue" && kind === "case");
  const target = targets.findLast(isWanted) ?? targets.findLast(({ kind }) => kind === "switch");
  if (!target) return;
  const jump = keyword === "last" || target.kind === "case" ? "break" : "continue";
  if (jump === "break") target.isLeft = true;
  const between = targets.slice(targets.indexOf(target) + 1);
  const isIntercepted = between.some(
    ({ kind }) => kind === "header" || (kind === "switch" && jump === "break"),
  );
  if (target.kind === "case" || isIntercepted) target.label ??= context.names.temporary(target.kind);
  context.emit(js.jump(jump, target.kind === "case" || isIntercepted ? target.label : undefined));
}
