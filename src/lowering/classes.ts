import { fieldProperty, methodProperty } from "../../runtime/objects/names.js";
import { NAMED_TYPES } from "../analysis/built-ins.js";
import { membersOf } from "../analysis/resolve-classes.js";
import { required } from "../analysis/resolver.js";
import { Type } from "../analysis/static-types.js";
import type { ZuzuSymbol } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import { lowerConstructor } from "./constructors.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { arityCheck, lowerRoutine } from "./functions.js";
import * as js from "./js.js";
import { lowerAll } from "./operands.js";
import { isCountedField, writeKey } from "./places.js";
import { checked, lowerType } from "./type-checks.js";

/** A nested class is written after its outer class, so that it can extend it. */
export function lowerClass(node: ast.ClassDeclaration, context: Context): void {
  const symbol = context.bindings.symbolOf(node.name);
  const info = required(context.bindings.classes.get(node), node);
  const fields = membersOf(node, "Field");
  const nested = membersOf(node, "ClassDeclaration");
  const parent = lowerParent(node, context);
  if (symbol.scope === context.bindings.topLevel) {
    context.knownClasses.add(
      symbol,
      fields.map((field) => field.name.name),
    );
  }

  const written = new Set(
    membersOf(node, "Method").flatMap((method) => (method.isStatic ? [] : [method.name.name])),
  );
  const members = [
    js.staticProperty("$class", describeClass(fullName(symbol), fields, nested, context)),
    ...lowerConstructor(node, info, context),
    ...fields.flatMap((field) => lowerAccessors(field, written, context)),
    ...lowerMethods(node, context),
  ];
  context.emit(context.locate(node, js.classDeclaration(context.nameOf(symbol, node.name), parent, members)));
  for (const inner of nested) lowerClass(inner, context);
}

export function lowerTrait(node: ast.TraitDeclaration, context: Context): void {
  const parent = js.id("$parent");
  const mixin = js.arrow([parent], js.classExpression(parent, lowerMethods(node, context)));
  const trait = js.pure(js.construct(context.helper("Trait"), [js.string(node.name.name), mixin]));
  context.emit(
    context.locate(
      node,
      js.declare("const", context.nameOf(context.bindings.symbolOf(node.name), node.name), trait),
    ),
  );
}

function lowerParent({ parent, traits }: ast.ClassDeclaration, context: Context): js.Expression {
  const symbol = parent ? context.bindings.named(parent) : undefined;
  const builtIn = context.bindings.builtInType(parent);
  const isClass =
    builtIn !== undefined || (symbol?.shape && (symbol.imported?.export?.kind ?? symbol.kind) === "class");
  let base: js.Expression = context.helper("Instance");
  if (parent && builtIn !== "Object") {
    base = lowerExpression(parent, context);
    if (!isClass) base = context.locate(parent, context.callHelper("parentClass", base));
    else if (NAMED_TYPES.has(builtIn ?? "")) js.pure(base);
  }
  if (traits.length === 0) return base;
  const areTraits = traits.every((trait) => context.bindings.named(trait)?.kind === "trait");
  const composed = context.callHelper("withTraits", base, ...lowerAll(traits, context));
  return areTraits ? js.pure(composed) : composed;
}

/** The runtime's `ClassInfo`. */
function describeClass(
  name: string,
  fields: readonly ast.Field[],
  nested: readonly ast.ClassDeclaration[],
  context: Context,
): js.Expression {
  const describeField = ({
    name: field,
    type,
    isConstant,
    isWeak,
  }: ast.Field): ReturnType<typeof js.property> =>
    js.property(
      field.name,
      js.object([
        ...(type ? [js.property("type", typeInDescription(type, context))] : []),
        ...(isConstant ? [js.property("isConstant", js.boolean(true))] : []),
        ...(isWeak ? [js.property("isWeak", js.boolean(true))] : []),
      ]),
    );
  const describeNested = (inner: ast.ClassDeclaration): ReturnType<typeof js.property> =>
    js.property(inner.name.name, context.nameOf(context.bindings.symbolOf(inner.name)));
  return js.object([
    js.property("name", js.string(name)),
    ...(fields.length > 0 ? [js.property("fields", js.object(fields.map(describeField)))] : []),
    ...(nested.length > 0
      ? [js.property("nested", js.arrow([], js.object(nested.map(describeNested))))]
      : []),
  ]);
}

/** A nested class may not exist yet when the description is made, so it goes by its name. */
function typeInDescription(type: ast.Name, context: Context): js.Expression {
  const declared = context.bindings.named(type);
  return declared?.outerClass ? js.string(fullName(declared)) : lowerType(type, context);
}

/** What `typeof` gives for the class's instances. */
function fullName({ name, outerClass }: ZuzuSymbol): string {
  return outerClass ? `${fullName(outerClass)}{"${name}"}` : name;
}

function lowerMethods(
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
    context.locate(method.name, lowered.key, name);
    return context.locate(method, lowered);
  });
  const marks = [false, true].flatMap((isStatic) =>
    markMethods(
      methods.filter((method) => method.isStatic === isStatic),
      isStatic,
      context,
    ),
  );
  if (context.lifetimes) marks.push(context.callHelper("countingMethods", js.self()));
  if (marks.length === 0) return [...bodiless, ...defined];
  // A static block would keep a bundler from dropping an unused class.
  const marking = js.pure(js.call(js.arrow([], marks.map(js.statement)), []));
  return [...bodiless, ...defined, js.staticProperty("$marks", marking)];
}

function markMethods(methods: readonly ast.Method[], isStatic: boolean, context: Context): js.Expression[] {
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
function lowerAccessors(field: ast.Field, written: ReadonlySet<string>, context: Context): js.ClassMember[] {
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
      () => js.member(js.id("arguments"), "length"),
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
