import { NAMED_TYPES } from "../analysis/built-ins.js";
import { membersOf } from "../analysis/resolve-classes.js";
import { required } from "../analysis/bindings.js";
import type { ZuzuSymbol } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import { lowerConstructor } from "./constructors.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { lowerAccessors, lowerMethods } from "./methods.js";
import { lowerAll } from "./operands.js";
import { lowerType } from "./type-checks.js";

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
    membersOf(node, "Method")
      .filter(({ isStatic }) => !isStatic)
      .map(({ name }) => name.name),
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
  const describeField = ({ name: field, type, isConstant, isWeak }: ast.Field): js.ObjectProperty =>
    js.property(
      field.name,
      js.object([
        ...(type ? [js.property("type", typeInDescription(type, context))] : []),
        ...(isConstant ? [js.property("isConstant", js.boolean(true))] : []),
        ...(isWeak ? [js.property("isWeak", js.boolean(true))] : []),
      ]),
    );
  const describeNested = (inner: ast.ClassDeclaration): js.ObjectProperty =>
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
