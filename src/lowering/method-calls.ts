import { methodProperty } from "../../runtime/objects/names.js";
import { classOf } from "../analysis/classes-of.js";
import type { ClassShape } from "../analysis/module-interface.js";
import { required } from "../analysis/bindings.js";
import { isOnly, mayBe, Type } from "../analysis/static-types.js";
import { isPositional, type MemberInfo } from "../analysis/symbols.js";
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
  const isNative = isNativeCall(node, context);
  const property = isNative ? knownProperty(node, context) : undefined;
  const shortcut = isNative && !property ? lowerCollectionCall(node, isUsed, context) : undefined;
  if (shortcut) return context.locate(node.method, shortcut);

  const { leading, args } = lowerArguments(
    [() => lowerExpression(node.receiver, context)],
    node.args,
    context,
  );
  const subject = leading[0] ?? js.nil();
  const type = context.types.of(node.receiver);
  if (!property && !(isNative && context.options.isOptimised && mayBe(type, Type.Object))) {
    const helper = isLegacy(name, context) && !isOnly(type, Type.Object) ? "callLegacyMethod" : "callMethod";
    return context.locate(
      node.method,
      context.callHelper(helper, subject, js.string(name), ...optionalList(args)),
    );
  }
  const callee = property
    ? js.member(subject, property)
    : js.member(methodsOf(subject, name, context), methodProperty(name));
  context.locateName(node.method, callee.property, name);
  return js.call(callee, args);
}

/** Whether JavaScript can make the call itself, once the receiver is known to have the method. */
export function isNativeCall({ args, method: { name } }: ast.MethodCall, context: Context): boolean {
  return args.every(isPositional) && !isLegacy(name, context) && !js.isInheritedByObjects(name);
}

export function isLegacy(name: string, context: Context): boolean {
  return context.options.lang === "0.7" && (name === "remove" || name === "enumerate");
}

/** The method's property, if the receiver is sure to have it: it is `self`, a class by its name, or of a known class. */
function knownProperty(
  { receiver: subject, method: { name } }: ast.MethodCall,
  context: Context,
): string | undefined {
  const { shape, isStatic } = knownReceiver(subject, context) ?? {};
  // An exception's own `stack` would hide a method of that name.
  const isFound = name !== "stack" && shape?.[isStatic ? "staticMethods" : "methods"].includes(name);
  return isFound ? methodProperty(name, isStatic) : undefined;
}

function knownReceiver(
  subject: ast.Expression,
  { bindings, frame, options }: Context,
): { shape: ClassShape | undefined; isStatic: boolean } | undefined {
  const known = options.isOptimised ? classOf(subject, bindings) : undefined;
  if (known) return known.mayBeNull ? undefined : { shape: known.symbol.shape, isStatic: false };
  if (!bindings.isSelf(subject)) return { shape: bindings.named(subject)?.shape, isStatic: true };
  const member = frame.routine.method?.member;
  return member && { shape: member.owner.shape, isStatic: member.isStatic };
}

/** See runtime/objects/selectors.ts. */
function methodsOf(subject: js.Expression, name: string, context: Context): js.Expression {
  context.selectors.add(name);
  if (!context.options.prefersSpeed) return js.call(js.id(METHODS_OF), [subject]);
  const { firstUse, laterUse } = context.testVariable.hold(subject);
  const isInstance = js.binary(firstUse, "instanceof", context.helper("Instance"));
  return js.conditional(isInstance, laterUse, js.call(js.id(METHODS_OF), [laterUse]));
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

export function inheritedMethod({ name, isStatic }: MemberInfo): js.Expression {
  return js.member(js.parent(), methodProperty(name, isStatic));
}

export function methodAround(node: ast.SuperCall, context: Context): MemberInfo {
  return required(context.frame.routine.method?.member, node);
}

export function inheritedFor(node: ast.SuperCall, context: Context): js.Expression {
  return context.frame.routine.method?.sharesSuper
    ? js.id(INHERITED)
    : inheritedMethod(methodAround(node, context));
}

export function lowerSuperCall(node: ast.SuperCall, context: Context): js.Expression {
  const { args } = lowerArguments([], node.args, context);
  const { name, isStatic, owner } = methodAround(node, context);
  const inherited = inheritedFor(node, context);
  const isKnown = owner.inherited[isStatic ? "staticMethods" : "methods"].includes(name);
  const isDirect = isKnown && inherited.type === "MemberExpression" && node.args.every(isPositional);
  return isDirect
    ? js.call(inherited, args)
    : context.callHelper("callSuper", receiver(context), inherited, js.string(name), js.array(args));
}
