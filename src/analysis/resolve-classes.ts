import { nameRedeclared } from "../diagnostics/name-messages.js";
import type * as ast from "../syntax/ast.js";
import { EMPTY_SHAPE, NAMED_TYPES } from "./built-ins.js";
import { namedClass } from "./classes-of.js";
import { noteClass } from "./features.js";
import type { ClassShape, FieldShape } from "./module-interface.js";
import { resolveAll } from "./resolve-expressions.js";
import { resolveRoutine } from "./resolve-statements.js";
import type { Resolver } from "./resolver.js";
import { Type } from "./static-types.js";
import { type ClassInfo, RoutineInfo, type ZuzuSymbol } from "./symbols.js";

export function resolveClass(node: ast.ClassDeclaration, resolver: Resolver): void {
  resolveAll([node.parent, ...node.traits], resolver);
  const symbol = resolver.declare(node.name, "class");
  resolveBody(node, describe(node, symbol, resolver), resolver);
}

export function resolveTrait(node: ast.TraitDeclaration, resolver: Resolver): void {
  const symbol = resolver.declare(node.name, "trait");
  const info = describe(node, symbol, resolver);
  resolveMethods(node.members, info, resolver);
}

export function membersOf<Kind extends ast.Member["kind"]>(
  { members }: { readonly members: readonly ast.Member[] },
  kind: Kind,
): Extract<ast.Member, { kind: Kind }>[] {
  return members.filter((member): member is Extract<ast.Member, { kind: Kind }> => member.kind === kind);
}

function resolveBody(node: ast.ClassDeclaration, info: ClassInfo, resolver: Resolver): void {
  if (resolver.options.isTopLevelOnly) return;
  const fields = membersOf(node, "Field");
  resolver.inScope(() => {
    const nested = membersOf(node, "ClassDeclaration").map((inner) => {
      resolveAll([inner.parent, ...inner.traits], resolver);
      const symbol = resolver.declare(inner.name, "class");
      symbol.outerClass = resolver.bindings.symbolOf(node.name);
      return { inner, innerInfo: describe(inner, symbol, resolver) };
    });
    // Each is written beside its outer class.
    resolver.scope.renameAll();
    for (const { inner, innerInfo } of nested) resolveBody(inner, innerInfo, resolver);

    // A field's type may be one of those.
    for (const field of fields) resolver.useType(field.type);

    // A default sees the scope around the class, but no field.
    const defaults = fields.map((field) => field.value);
    resolver.inScope(() => resolveAll(defaults, resolver), info.defaults);

    const methods = membersOf(node, "Method");
    resolveMethods(
      methods.filter((method) => method.isStatic),
      info,
      resolver,
    );
    resolver.inScope(() => {
      for (const field of fields) {
        const symbol = resolver.declare(field.name, "field", field.type);
        symbol.owner = info;
        symbol.field = field;
        // A subclass may declare the field again with another type, so the annotation proves nothing.
        symbol.type = Type.Any;
      }
      resolveMethods(
        methods.filter((method) => !method.isStatic),
        info,
        resolver,
      );
    });
  });
}

function resolveMethods(members: readonly ast.Member[], owner: ClassInfo, resolver: Resolver): void {
  const defined = new Map<string, ast.Name>();
  for (const method of membersOf({ members }, "Method")) {
    const key = `${method.isStatic} ${method.name.name}`;
    const earlier = defined.get(key);
    if (earlier) resolver.problems.push(nameRedeclared(method.name, earlier));
    defined.set(key, method.name);
    const member = { name: method.name.name, isStatic: method.isStatic, owner };
    resolveRoutine(method, resolver, new RoutineInfo(method, resolver.routine, member));
  }
}

function describe(
  node: ast.ClassDeclaration | ast.TraitDeclaration,
  symbol: ZuzuSymbol,
  resolver: Resolver,
): ClassInfo {
  const UNKNOWN = { ...EMPTY_SHAPE, isComplete: false };
  const bases =
    node.kind === "ClassDeclaration" ? [...(node.parent ? [node.parent] : []), ...node.traits] : [];
  const inherited = bases
    .map((base) => resolver.bindings.named(base)?.shape ?? UNKNOWN)
    .reduce(merge, EMPTY_SHAPE);
  // A field's type may be its own class.
  symbol.shape = EMPTY_SHAPE;
  const parent =
    node.kind === "ClassDeclaration" ? namedClass(node.parent, resolver.bindings)?.shape : undefined;
  symbol.shape = { ...merge(inherited, ownShape(node, resolver)), ...(parent && { parent }) };
  noteClass(symbol.shape, resolver);
  symbol.flows.push(Type.Object);
  const defaults = new RoutineInfo(undefined, resolver.routine);
  const info = { shape: symbol.shape, inherited, hiddenFields: hiddenFieldsOf(node, resolver), defaults };
  resolver.bindings.classes.set(node, info);
  return info;
}

function hiddenFieldsOf(
  node: ast.ClassDeclaration | ast.TraitDeclaration,
  { bindings }: Resolver,
): ClassInfo["hiddenFields"] {
  if (node.kind === "TraitDeclaration") return "composed";
  const isKnown =
    !node.parent || bindings.builtInType(node.parent) || bindings.named(node.parent)?.shape?.isComplete;
  return isKnown ? undefined : "inherited";
}

function ownShape(node: { readonly members: readonly ast.Member[] }, resolver: Resolver): ClassShape {
  const fields = membersOf(node, "Field");
  const methods = [...membersOf(node, "Method"), ...membersOf(node, "MethodPredeclaration")];
  const namesOf = (isStatic: boolean): string[] =>
    methods.filter((method) => method.isStatic === isStatic).map((method) => method.name.name);
  const accessors = fields.flatMap((field) =>
    field.accessors.map((accessor) => `${accessor}_${field.name.name}`),
  );
  return {
    isComplete: true,
    fields: fields.map((field) => fieldShape(field, resolver)),
    methods: [...accessors, ...namesOf(false)],
    staticMethods: namesOf(true),
  };
}

function fieldShape({ name, type, isConstant, isWeak }: ast.Field, resolver: Resolver): FieldShape {
  resolver.useType(type);
  const typeName = resolver.bindings.builtInType(type);
  const builtInType = typeName !== undefined && NAMED_TYPES.has(typeName) ? typeName : null;
  return {
    name: name.name,
    isConstant,
    builtInType,
    isGuarded: isWeak || (type !== null && builtInType === null),
    ...(isWeak && { isWeak }),
  };
}

function merge(base: ClassShape, added: ClassShape): ClassShape {
  const fields = new Map([...base.fields, ...added.fields].map((field) => [field.name, field]));
  return {
    isComplete: base.isComplete && added.isComplete,
    fields: [...fields.values()],
    methods: [...new Set([...base.methods, ...added.methods])],
    staticMethods: [...new Set([...base.staticMethods, ...added.staticMethods])],
  };
}
