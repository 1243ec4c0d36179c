/** Expressions in a module that counts references: each value is held for as long as its statement needs it. */
import { methodProperty } from "../../../runtime/objects/names.js";
import { isPositional } from "../../analysis/symbols.js";
import type * as ast from "../../syntax/ast.js";
import { isOfFamily } from "../../syntax/operators.js";
import { hasPlainNames, lowerArguments, lowerClassAndFields, lowerClassOf, optionalList } from "../calls.js";
import type { Context, Helper, Operand } from "../context.js";
import { lowerExpression } from "../expressions.js";
import { isFromJavaScript } from "../foreign.js";
import * as js from "../js.js";
import { inheritedFor, isLegacy, isNativeCall, methodAround } from "../method-calls.js";
import { mayWait } from "../tasks.js";
import type { SingleTarget } from "../places.js";
import { readSymbol, receiver } from "../variables.js";
import { type Lifetimes, mayHaveCount } from "./scopes.js";
import { capturesOf } from "./variables.js";

/** `plain` lowers the expression as any other module would. */
export function lowerCounted(
  node: ast.Expression,
  plain: () => js.Expression,
  isUsed: boolean,
  lifetimes: Lifetimes,
  context: Context,
): js.Expression {
  const value = dispatch(node, plain, isUsed, lifetimes, context);
  return lifetimes.wrappers.get(node)?.(value) ?? value;
}

function dispatch(
  node: ast.Expression,
  plain: () => js.Expression,
  isUsed: boolean,
  lifetimes: Lifetimes,
  context: Context,
): js.Expression {
  const inScope = (method: string, ...args: js.Expression[]): js.Expression =>
    lifetimes.block.holding().call(method, ...args);
  const mayCount = mayHaveCount(context.types.of(node));
  const held = (): js.Expression =>
    mayCount && isUsed && !lifetimes.passedOver.has(node) ? hold(plain(), lifetimes, context) : plain();
  switch (node.kind) {
    case "Name": {
      const { kind, isAssigned, isShared } = context.bindings.symbolOf(node);
      return kind === "field" || (kind === "variable" && isAssigned && !isShared) ? held() : plain();
    }
    case "Index":
    case "KeyAccess":
      if (isPlainPosition(node.kind === "Index" ? node.index : node.key, context))
        lifetimes.passedOver.add(node.subject);
      return held();
    case "Let":
      return held();
    case "ListLiteral":
    case "KeyedLiteral":
    case "Slice":
      return mayCount ? inScope("adopt", plain()) : plain();
    case "FunctionExpression":
      return inScope("closure", plain(), ...capturesOf(context.bindings.routineOf(node), lifetimes, context));
    case "Spawn": {
      const captured = capturesOf(context.bindings.routineOf(node.task), lifetimes, context);
      return captured.length > 0 ? context.callHelper("untilDone", plain(), ...captured) : plain();
    }
    case "Assignment":
    case "Increment":
    case "Substitution":
    case "Reference":
      return lowerUpdate(node, node.kind === "Assignment" ? held : plain, lifetimes, context);
    case "Call":
    case "MethodCall":
    case "DynamicMethodCall":
    case "SuperCall":
    case "New":
      return lowerInvocation(node, plain, lifetimes, context);
    default:
      return plain();
  }
}

/** Whether a key or an index can be worked out, and used, without running any of the program's code. */
function isPlainPosition(position: ast.Expression, { types }: Context): boolean {
  const isAtom =
    position.kind === "Name" || position.kind === "NumberLiteral" || position.kind === "StringLiteral";
  return isAtom && !mayHaveCount(types.of(position));
}

function hold(value: js.Expression, { block }: Lifetimes, context: Context): js.Expression {
  if (!context.options.prefersSpeed) return block.holding().call("hold", value);
  // See inline-helpers.ts.
  const { firstUse, laterUse } = context.testVariable.hold(value);
  const isNumber = js.hasTypeof(firstUse, "number");
  return js.conditional(isNumber, laterUse, block.holding().call("hold", laterUse));
}

/** Has the operands pinned as they are lowered, as they are going to code that does not count. */
export function pinOperands(operands: readonly ast.Argument[], context: Context): void {
  for (const operand of operands) {
    const value = isPositional(operand) ? operand : operand.value;
    context.lifetimes?.wrappers.set(
      value,
      (code) => escaping({ code, type: context.types.of(value) }, context).code,
    );
  }
}

/** An operand that is going to code that does not count. */
export function escaping(operand: Operand, context: Context): Operand {
  const needsPin = context.lifetimes && mayHaveCount(operand.type);
  return needsPin ? { ...operand, code: context.callHelper("pinned", operand.code) } : operand;
}

/** Wraps one step of a run of binary operators, once it is lowered. */
export function countedOperation(
  { operator }: ast.Binary,
  value: js.Expression,
  { lifetimes }: Context,
): js.Expression {
  const makesCollection = isOfFamily(operator, "set") || operator === "withDefaults" || operator === "range";
  return lifetimes && makesCollection ? lifetimes.block.holding().call("adopt", value) : value;
}

function lowerUpdate(
  node: ast.Assignment | ast.Increment | ast.Substitution | ast.Reference,
  lower: () => js.Expression,
  lifetimes: Lifetimes,
  context: Context,
): js.Expression {
  const { target } = node;
  if (target.kind !== "Binary") {
    if (node.kind === "Reference") pinReferenced(target, context);
    return lower();
  }
  if (node.kind !== "Assignment" || !node.isWeak) {
    pinOperands([target.left, target.right, ...(node.kind === "Assignment" ? [node.value] : [])], context);
    return lower();
  }
  const operands = [target.left, node.value].map((operand) => {
    const saved = context.temporary();
    lifetimes.wrappers.set(operand, (code) => js.assign(saved, code));
    return saved;
  });
  return context.callHelper("storedWeaklyUnder", lower(), ...operands);
}

/** A reference reads and writes its place from a function that does not count. */
function pinReferenced(target: SingleTarget, context: Context): void {
  const holder = target.kind === "Name" ? target : target.subject;
  const pin = (value: js.Expression): void => context.emit(js.statement(context.callHelper("pinned", value)));
  const symbol = context.bindings.named(holder);
  if (symbol?.kind === "field") pin(receiver(context, symbol));
  else if (holder !== target && symbol) pin(readSymbol(symbol, context));
  else if (holder !== target) pinOperands([holder], context);
}

/** The standard functions that keep no part of their arguments, change none, and put none in their result. */
const BORROWING_FUNCTIONS = /^(test\/more|std\/(math|dump)):|^std\/internals:(ref_id|class|to_)/;

/** These borrow their arguments too, and call none of them. */
const TEXT_FUNCTIONS = /^std\/string:/;

type Invocation = ast.Call | ast.MethodCall | ast.DynamicMethodCall | ast.SuperCall | ast.New;

function lowerInvocation(
  node: Invocation,
  plain: () => js.Expression,
  lifetimes: Lifetimes,
  context: Context,
): js.Expression {
  if (isFromJavaScript(node, context) || (node.kind === "MethodCall" && mayWait(node, context))) {
    pinOperands([...("receiver" in node ? [node.receiver] : []), ...node.args], context);
    return plain();
  }
  const part = (operand: ast.Expression) => (): js.Expression => lowerExpression(operand, context);
  const through = (helper: Helper, parts: (() => js.Expression)[], dispatcher?: Helper): js.Expression => {
    const { leading, args } = lowerArguments(parts, node.args, context);
    const rest = dispatcher ? [js.array(args), context.helper(dispatcher)] : optionalList(args);
    const call = context.callHelper(helper, lifetimes.block.holding().reference(), ...leading, ...rest);
    return node.kind === "MethodCall" ? context.locate(node.method, call) : call;
  };
  switch (node.kind) {
    case "Call": {
      const { routine, predeclared, imported } = context.bindings.named(node.callee) ?? {};
      if (routine?.node && !routine.node.isAsync && !predeclared && node.args.every(isPositional)) {
        return mayHaveCount(context.types.of(node))
          ? lifetimes.block.holding().call("claim", plain())
          : plain();
      }
      const origin = imported?.export?.origin ?? "";
      if (TEXT_FUNCTIONS.test(origin)) return plain();
      return through(BORROWING_FUNCTIONS.test(origin) ? "lendingCall" : "countedCall", [part(node.callee)]);
    }
    case "MethodCall": {
      const { name } = node.method;
      if (context.options.isOptimised && isNativeCall(node, context))
        return lowerPlainMethodCall(node, lifetimes, context);
      const dispatcher = isLegacy(name, context) ? "callLegacyMethod" : undefined;
      return through("countedMethodCall", [part(node.receiver), () => js.string(name)], dispatcher);
    }
    case "DynamicMethodCall": {
      const dispatcher = context.options.lang === "0.7" ? "callLegacyMethod" : undefined;
      return through("countedMethodCall", [part(node.receiver), part(node.method)], dispatcher);
    }
    case "SuperCall": {
      const { name } = methodAround(node, context);
      return through("countedSuperCall", [
        () => receiver(context),
        () => inheritedFor(node, context),
        () => js.string(name),
      ]);
    }
    case "New":
      if (!hasPlainNames(node.args)) return through("countedNew", [() => lowerClassOf(node, context)]);
      return context.callHelper(
        "countedNew",
        lifetimes.block.holding().reference(),
        ...lowerClassAndFields(node, context),
      );
  }
}

function lowerPlainMethodCall(node: ast.MethodCall, lifetimes: Lifetimes, context: Context): js.Expression {
  const { name } = node.method;
  const { leading, args } = lowerArguments(
    [() => lowerExpression(node.receiver, context)],
    node.args,
    context,
  );
  const { firstUse, laterUse } = context.testVariable.hold(leading[0] ?? js.nil());
  const isInstance = js.binary(laterUse, "instanceof", context.helper("Instance"));
  const found = js.logical(isInstance, "&&", js.member(laterUse, methodProperty(name)));
  const scope = lifetimes.block.holding().reference();
  return context.locate(
    node.method,
    context.callHelper("countedPlainCall", scope, firstUse, found, js.string(name), ...optionalList(args)),
  );
}
