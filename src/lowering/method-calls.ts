import { methodProperty } from "../../runtime/objects/names.js";
import { classOf } from "../analysis/classes-of.js";
import { isOnly, mayBe, Type } from "../analysis/static-types.js";
import { isPositional } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import { lowerArguments, optionalList } from "./calls.js";
import { lowerCollectionCall } from "./collection-calls.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerForeignMethodCall } from "./foreign.js";
import * as js from "./js.js";
import { lowerWaitingCall } from "./tasks.js";
import { receiver } from "./variables.js";

export function lowerMethodCall(node: ast.MethodCall, context: Context, isUsed: boolean): js.Expression {
  const special = lowerWaitingCall(node, context) ?? lowerForeignMethodCall(node, context);
  if (special) return special;
  const { name } = node.method;
  const isNative = node.args.every(isPositional) && !isLegacy(name, context) && !(name in Object.prototype);
  const isDeclared = isNative && isKnownMethod(node, context);
  const shortcut = isNative && !isDeclared ? lowerCollectionCall(node, isUsed, context) : undefined;
  if (shortcut) return context.locate(node.method, shortcut);

  const { leading, args } = lowerArguments(
    [() => lowerExpression(node.receiver, context)],
    node.args,
    context,
  );
  const [subject = js.nil()] = leading;
  const type = context.types.of(node.receiver);
  if (!isDeclared && !(isNative && context.options.isOptimised && mayBe(type, Type.Object))) {
    const helper = isLegacy(name, context) && !isOnly(type, Type.Object) ? "callLegacyMethod" : "callMethod";
    return context.locate(
      node.method,
      context.callHelper(helper, subject, js.string(name), ...optionalList(args)),
    );
  }
  const callee = js.member(isDeclared ? subject : methodsOf(subject, name, context), methodProperty(name));
  context.locate(node.method, callee.property, name);
  return js.call(callee, args);
}

export function isLegacy(name: string, context: Context): boolean {
  return context.options.lang === "0.7" && (name === "remove" || name === "enumerate");
}

/** Whether the receiver is sure to have the method: it is `self`, a class by its name, or of a known class. */
function isKnownMethod({ receiver: subject, method: { name } }: ast.MethodCall, context: Context): boolean {
  const symbol = context.bindings.named(subject);
  const known = context.options.isOptimised ? classOf(subject, context.bindings) : undefined;
  if (known) return !known.mayBeNull && name !== "stack" && !!known.symbol.shape?.methods.includes(name);
  if (symbol?.kind !== "builtIn" || symbol.name !== "self")
    return symbol?.shape?.staticMethods.includes(name) ?? false;
  const member = context.frame.routine.method?.member;
  // An exception's own `stack` would hide a method of that name.
  return (
    name !== "stack" && !!member?.owner.shape[member.isStatic ? "staticMethods" : "methods"].includes(name)
  );
}

/** See runtime/objects/selectors.ts. */
function methodsOf(subject: js.Expression, name: string, context: Context): js.Expression {
  context.selectors.add(name);
  return js.call(js.id(METHODS_OF), [subject]);
}

const METHODS_OF = "$methodsOf";

export function declareSelectors(context: Context): js.Statement[] {
  if (context.selectors.size === 0) return [];
  const names = [...context.selectors].sort().map(js.string);
  return [js.declare("const", js.id(METHODS_OF), js.pure(js.call(context.helper("selectors"), names)))];
}

export function lowerDynamicMethodCall(node: ast.DynamicMethodCall, context: Context): js.Expression {
  const parts = [node.receiver, node.method].map(
    (part) => (): js.Expression => lowerExpression(part, context),
  );
  const { leading, args } = lowerArguments(parts, node.args, context);
  return context.callHelper(
    context.options.lang === "0.7" ? "callLegacyMethod" : "callMethod",
    ...leading,
    ...optionalList(args),
  );
}

/** JavaScript's `super` cannot be written inside a nested `function`, so a method that has one keeps this for it. */
export const INHERITED = "$inherited";

export function inheritedMethod(name: string): js.Expression {
  return js.member(js.parent(), methodProperty(name));
}

export function inheritedFor(name: string, context: Context): js.Expression {
  return context.frame.routine.method?.sharesSuper ? js.id(INHERITED) : inheritedMethod(name);
}

export function lowerSuperCall(node: ast.SuperCall, context: Context): js.Expression {
  const { args } = lowerArguments([], node.args, context);
  const { method } = context.frame.routine;
  if (!method?.member) return js.nil();
  const { name, isStatic, owner } = method.member;
  const inherited = inheritedFor(name, context);
  const isKnown = owner.inherited[isStatic ? "staticMethods" : "methods"].includes(name);
  if (isKnown && !method.sharesSuper && node.args.every(isPositional)) return js.call(inherited, args);
  return context.callHelper("callSuper", receiver(context), inherited, js.string(name), js.array(args));
}
