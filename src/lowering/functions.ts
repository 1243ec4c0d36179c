/** Functions, lambdas and the bodies of methods. */
import { Type } from "../analysis/static-types.js";
import { accepts, type RoutineInfo, signatureOf } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import { deliver, nullOperand } from "./destinations.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { withScope } from "./lifetimes/scopes.js";
import { escaping } from "./lifetimes/expressions.js";
import { emitFunctionOwner, emitParameterOwners } from "./lifetimes/variables.js";
import { INHERITED, inheritedMethod } from "./method-calls.js";
import { withProperties } from "./scope-properties.js";
import { lowerStatements } from "./statements.js";
import { checkInPlace, isSureToPass } from "./type-checks.js";
import { sharedReceiver } from "./variables.js";

export function lowerFunctionDeclaration(node: ast.FunctionDeclaration, context: Context): void {
  const symbol = context.bindings.symbolOf(node.name);
  const name = context.nameOf(symbol, node.name);
  const parts = lowerRoutine(node, node.name.name, context);
  if (symbol.predeclared?.state === "forwarded") {
    const body = functionValue(node, parts, context, context.names.variant(symbol.name));
    context.emit(js.statement(context.callHelper("definePredeclared", name, body)));
  } else if (node.namedCollector || node.isAsync) {
    context.emit(
      js.declare("const", name, functionValue(node, parts, context, context.names.variant(symbol.name))),
    );
  } else {
    context.emit(context.locate(node, js.functionDeclaration(name, parts)));
  }
  emitFunctionOwner(symbol, context.bindings.routineOf(node), context);
}

/** If nothing can run before the definition, JavaScript's hoisting does all that `function name;` asks. */
export function lowerPredeclaration(node: ast.Predeclaration, context: Context): void {
  const symbol = context.bindings.symbolOf(node.name);
  if (symbol.predeclared?.state === "hoisted") return;
  const forwarder = js.pure(context.callHelper("predeclare", js.string(symbol.name)));
  context.emit(js.declare("const", context.nameOf(symbol, node.name), forwarder));
}

/** `argumentCount` is given where every call is known to pass that many. */
export function lowerFunctionExpression(
  node: ast.FunctionExpression,
  context: Context,
  argumentCount?: number,
): js.Expression {
  const { usesArgumentCount } = context.bindings.routineOf(node);
  const isPlain = !usesArgumentCount && !node.isAsync && !node.namedCollector;
  if (argumentCount === undefined || !isPlain || !accepts(signatureOf(node), argumentCount)) {
    return functionValue(node, lowerRoutine(node, "anonymous function", context), context);
  }
  const { params, body } = lowerRoutine(node, "anonymous function", context, false);
  return js.arrow(params, body);
}

/** `name` is only for stack traces. It is not the function's own, which inside it must mean the marked value. */
function functionValue(
  { namedCollector, isAsync }: ast.Routine,
  parts: js.FunctionParts,
  context: Context,
  name?: string,
): js.Expression {
  const plain = js.functionExpression(parts, name, isAsync);
  const started = isAsync ? js.pure(context.callHelper("asyncFunction", plain)) : plain;
  return namedCollector ? js.pure(context.callHelper("takesNamed", started)) : started;
}

const ARGUMENTS = "$args";

export function lowerRoutine(
  node: ast.Routine,
  name: string,
  context: Context,
  countsArguments = true,
): js.FunctionParts {
  const routine = context.bindings.routineOf(node);
  const frame = {
    routine,
    name,
    jumpTargets: [],
    loops: [],
    ownsThis: routine.member !== undefined,
    argumentCount: () => js.member(js.id(node.namedCollector ? ARGUMENTS : "arguments"), "length"),
  };
  let params: js.Parameter[] = [];
  const body = context.bodyIn(frame, () => {
    const statements = context.statementsOf(() =>
      withScope(context, true, () => {
        params = lowerParameters(node, routine, countsArguments && !routine.hasOnlyKnownCalls, context);
        emitParameterOwners(node, context);
        withProperties(node.body.body, context, () => lowerStatements(node.body.body, "return", context));
      }),
    );
    if (js.alwaysLeaves(statements)) return statements;
    const end = { start: node.end - 1, end: node.end };
    const last = context.statementsOf(() => deliver(nullOperand(), "return", context));
    return [...statements, ...last.map((statement) => context.locate(end, statement))];
  });
  return { params, body: [...sharedWithClosures(routine, context), ...body] };
}

function sharedWithClosures(routine: RoutineInfo, context: Context): js.Statement[] {
  const { member, sharesSelf, sharesSelfWithClass, sharesSuper } = routine;
  const self = { code: js.self(), type: Type.Object };
  const shared: js.Statement[] = [];
  // A class has no count, so it cannot own the receiver.
  if (sharesSelf)
    shared.push(
      js.declare(
        "const",
        sharedReceiver(routine),
        (sharesSelfWithClass ? escaping(self, context) : self).code,
      ),
    );
  if (sharesSuper && member) shared.push(js.declare("const", js.id(INHERITED), inheritedMethod(member)));
  return shared;
}

/** Gives the JavaScript parameters, and emits what checks and completes the arguments. */
function lowerParameters(
  node: ast.Routine,
  routine: RoutineInfo,
  countsArguments: boolean,
  context: Context,
): js.Parameter[] {
  const declare = (name: ast.Name): js.Identifier => context.nameOf(context.bindings.symbolOf(name), name);
  const params: js.Parameter[] = node.parameters.map(({ name }) => declare(name));
  if (node.restCollector) params.push(js.rest(declare(node.restCollector)));
  if (node.namedCollector) {
    context.emit(
      js.declare("let", declare(node.namedCollector), context.callHelper("takeNamed", js.id(ARGUMENTS))),
    );
    if (params.length > 0) context.emit(js.declare("let", js.arrayPattern(params), js.id(ARGUMENTS)));
  }
  if (countsArguments) emitArityCheck(node, context);
  node.parameters.forEach((parameter, position) => {
    const name = declare(parameter.name);
    if (parameter.isOptional) context.asStatement(() => emitDefault(name, parameter.default, context));
    if (parameter.type && !isAlwaysFitting(parameter, position, routine, context)) {
      checkInPlace(name, parameter.type, parameter.name.name, context);
    }
  });
  return node.namedCollector ? [js.rest(js.id(ARGUMENTS))] : params;
}

function isAlwaysFitting(
  { type, default: fallback }: ast.Parameter,
  position: number,
  routine: RoutineInfo,
  context: Context,
): boolean {
  if (!type || !routine.hasOnlyKnownCalls) return false;
  const given = [fallback, ...routine.calls.map((call) => call.args[position] as ast.Expression | undefined)];
  return isSureToPass(
    given.reduce((all, value) => all | (value ? context.types.of(value) : Type.Null), 0),
    type,
    true,
    context,
  );
}

/** An explicit null does not call for the default. */
function emitDefault(name: js.Identifier, fallback: ast.Expression | null, context: Context): void {
  if (!fallback) return context.emit(js.statement(js.assign(name, js.nil(), "??=")));
  const assignment = context.statementsOf(() =>
    context.emit(js.statement(js.assign(name, lowerExpression(fallback, context)))),
  );
  context.emit(js.when(js.binary(name, "===", js.id("undefined")), assignment));
}

function emitArityCheck(node: ast.Routine, context: Context): void {
  const { least, most } = signatureOf(node);
  const check = arityCheck(
    context.frame.name,
    context.frame.argumentCount(),
    least,
    most ?? Infinity,
    context,
  );
  if (check) context.emit(context.locate(node, check));
}

export function arityCheck(
  name: string,
  count: js.Expression,
  least: number,
  most: number,
  context: Context,
): js.Statement | undefined {
  const isWrong = isOutside(count, least, most);
  if (!isWrong) return undefined;
  const args = [js.string(name), count, js.number(least)];
  if (most !== least) args.push(js.number(most));
  return js.when(isWrong, [js.throws(context.callHelper("arityError", ...args))]);
}

function isOutside(count: js.Expression, least: number, most: number): js.Expression | undefined {
  if (least === most) return js.binary(count, "!==", js.number(least));
  const tooFew = least > 0 ? js.binary(count, "<", js.number(least)) : undefined;
  const tooMany = most < Infinity ? js.binary(count, ">", js.number(most)) : undefined;
  return tooFew && tooMany ? js.logical(tooFew, "||", tooMany) : (tooFew ?? tooMany);
}
