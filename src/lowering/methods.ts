/** The methods of a class or a trait: those that are written out, and the accessors of its fields. */
import { fieldProperty, methodProperty } from "../../runtime/objects/names.js";
import { membersOf } from "../analysis/resolve-classes.js";
import { Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import { arityCheck, lowerRoutine } from "./functions.js";
import * as js from "./js.js";
import { writeKey } from "./places/keys.js";
import { isCountedField } from "./places/symbols.js";
import { checked } from "./type-checks.js";

export function lowerMethods(
  owner: { readonly members: readonly ast.Member[] },
  context: Context,
): js.ClassMember[] {
  const methods = membersOf(owner, "Method");
  const isDefined = ({ name, isStatic }: ast.MethodPredeclaration): boolean =>
    methods.some((method) => method.name.name === name.name && method.isStatic === isStatic);
  const bodiless = membersOf(owner, "MethodPredeclaration")
    .filter((declared) => !isDefined(declared))
    .map(({ name: { name }, isStatic }) => {
      const body = [js.throws(context.callHelper("undefinedBody", js.string(name)))];
      return js.method(methodProperty(name, isStatic), { params: [], body }, isStatic);
    });
  const defined = methods.map((method) => {
    const { name } = method.name;
    const lowered = js.method(
      methodProperty(name, method.isStatic),
      lowerRoutine(method, name, context),
      method.isStatic,
    );
    lowered.generator = method.isAsync;
    context.locateName(method.name, lowered.key, name);
    return context.locate(method, lowered);
  });
  const marks = [...markMethods(methods, false, context), ...markMethods(methods, true, context)];
  if (context.lifetimes) marks.push(context.callHelper("countingMethods", js.self()));
  if (marks.length === 0) return [...bodiless, ...defined];
  // A static block would keep a bundler from dropping an unused class.
  const marking = js.pure(js.call(js.arrow([], marks.map(js.statement)), []));
  return [...bodiless, ...defined, js.staticProperty("$marks", marking)];
}

function markMethods(all: readonly ast.Method[], isStatic: boolean, context: Context): js.Expression[] {
  const methods = all.filter((method) => method.isStatic === isStatic);
  const holder = (): js.Expression => (isStatic ? js.self() : js.member(js.self(), "prototype"));
  const propertyOf = (method: ast.Method): string => methodProperty(method.name.name, isStatic);
  const asyncNames = methods.filter((method) => method.isAsync).map(propertyOf);
  return [
    ...(asyncNames.length > 0
      ? [context.callHelper("asyncMethods", holder(), ...asyncNames.map(js.string))]
      : []),
    ...methods
      .filter((method) => method.namedCollector)
      .map((method) => context.callHelper("takesNamed", js.member(holder(), propertyOf(method)))),
  ];
}

/** `with get, set, has, clear`. A method that is written out wins over an accessor of its name. */
export function lowerAccessors(
  field: ast.Field,
  written: ReadonlySet<string>,
  context: Context,
): js.ClassMember[] {
  const { name } = field.name;
  const slot = (): js.Assignable => js.member(js.self(), fieldProperty(name));
  const value = js.id("$value");
  const storing = (stored: js.Expression): js.Statement[] => [
    js.statement(
      field.isConstant || isCountedField(field, context)
        ? writeKey(js.self(), js.string(name), { code: stored, type: Type.Any }, context)
        : js.assign(slot(), stored),
    ),
    js.returns(js.self()),
  ];
  const bodies: Record<ast.Accessor, () => js.Statement[]> = {
    get: () => [js.returns(slot())],
    has: () => [js.returns(js.binary(slot(), "!=", js.nil()))],
    set: () => storing(checked({ code: value, type: Type.Any }, field.type, "checkType", name, context)),
    clear: () => storing(js.nil()),
  };
  return field.accessors.flatMap((accessor) => {
    const method = `${accessor}_${name}`;
    if (written.has(method)) return [];
    const params = accessor === "set" ? [value] : [];
    const check = arityCheck(
      method,
      js.member(js.id("arguments"), "length"),
      params.length,
      params.length,
      context,
    );
    return [
      context.locate(
        field,
        js.method(method, { params, body: [...(check ? [check] : []), ...bodies[accessor]()] }),
      ),
    ];
  });
}
