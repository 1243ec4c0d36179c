/** `switch`. */
import { isOnly, type StaticType, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import { emitArms } from "./branches.js";
import type { Context, JumpTarget } from "./context.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { emitBorrowed } from "./lifetimes/variables.js";
import { lowerCondition } from "./logic.js";
import { lowerBlock, scoped } from "./statements.js";

/** What JavaScript's `switch` looks at, and what it compares that with for each test. */
interface Selection {
  readonly discriminant: js.Expression;
  readonly labels: readonly js.Expression[];
}

export function lowerSwitch(node: ast.Switch, context: Context): void {
  const { discriminant, labels } = lowerSelection(node, context);
  const target: JumpTarget = { kind: "switch" };
  const cases = context.inside(target, () => lowerCases(node, labels, context));
  const statement = js.switches(discriminant, cases);
  const isEndless = !target.isLeft && leavesFromEveryCase(cases);
  context.emit(js.labelled(target.label, isEndless ? js.endless(statement) : statement));
}

function lowerSelection(node: ast.Switch, context: Context): Selection {
  const topic = context.bindings.symbolOf(node.topic);
  const tests = node.cases.flatMap((branch) => branch.tests);
  const isNative = tests.every((test) => isIdentityTest(test, context.types.of(node.subject)));
  let discriminant = lowerExpression(node.subject, context);
  // Each test uses `^^` once, as its left side.
  if (!isNative || topic.uses > tests.length || topic.isExposed) {
    context.emit(js.declare("const", context.nameOf(topic), discriminant));
    emitBorrowed(topic, context);
    discriminant = context.nameOf(topic);
  }
  if (!isNative) return lowerCaseTests(tests, context);
  return { discriminant, labels: tests.map(({ right }) => lowerExpression(right, context)) };
}

function lowerCases({ cases }: ast.Switch, labels: Selection["labels"], context: Context): js.SwitchCase[] {
  let taken = 0;
  return cases.flatMap(({ tests, body }, position) => {
    const own = tests.length === 0 ? [null] : labels.slice(taken, (taken += tests.length));
    const statements = lowerCaseBody(body, position === cases.length - 1, context);
    return own.map((label, index) => js.switchCase(label, index === own.length - 1 ? statements : []));
  });
}

/** Whether there is a `default`, and neither it nor a case goes on to what follows the switch. */
function leavesFromEveryCase(cases: readonly js.SwitchCase[]): boolean {
  const last = cases.at(-1);
  return (
    last?.test === null &&
    js.alwaysLeaves(last.consequent) &&
    !cases.some(({ consequent }) => js.endsInBreak(consequent))
  );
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
function lowerCaseTests(tests: readonly ast.Binary[], context: Context): Selection {
  const lowered = tests.map((test) => context.capture(() => lowerCondition(test, context)));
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
