/** `if`. */
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import type { Destination } from "./destinations.js";
import * as js from "./js.js";
import { swept } from "./lifetimes/scopes.js";
import { lowerTest } from "./logic.js";
import { lowerBlock, scoped } from "./statements.js";

/** The printer and V8 both recurse on `else if`, so a longer run is laid flat. */
const LONGEST_RUN = 100;

interface Arm {
  /** What the test hoists. */
  readonly statements: js.Statement[];
  readonly value: js.Expression;
  readonly body: js.Statement[];
}

export function lowerIf(node: ast.If, destination: Destination, context: Context): void {
  const arms = node.branches.map(({ test, body }) => {
    const { statements, value } = context.capture(() => swept(lowerTest(test, context), context));
    return { statements, value, body: lowerBlock(body, destination, context) };
  });
  emitArms(arms, lowerBlock(node.otherwise, destination, context), context);
}

export function emitArms(arms: readonly Arm[], otherwise: js.Statement[], context: Context): void {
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
