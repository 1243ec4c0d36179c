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
    const key = method.isStatic ? `static ${method.name.name}` : method.name.name;
    const earlier = defined.get(key);
    if (earlier) resolver.problems.push(nameRedeclared(method.name, earlier));
    defined.set(key, method.name);
    const member = { name: method.name.name, isStatic: method.isStatic, owner };
    resolveRoutine(method, resolver, new RoutineInfo(method, resolver.routine, member));
  }
}

const UNKNOWN_SHAPE = { ...EMPTY_SHAPE, isComplete: false };

function describe(
  node: ast.ClassDeclaration | ast.TraitDeclaration,
  symbol: ZuzuSymbol,
  resolver: Resolver,
): ClassInfo {
  const isClass = node.kind === "ClassDeclaration";
  const bases = !isClass ? [] : node.parent ? [node.parent, ...node.traits] : node.traits;
  const inherited = bases.reduce(
    (shape, base) => merge(shape, resolver.bindings.named(base)?.shape ?? UNKNOWN_SHAPE),
    EMPTY_SHAPE,
  );
  // A field's type may be its own class.
  symbol.shape = EMPTY_SHAPE;
  const parent = isClass ? namedClass(node.parent, resolver.bindings)?.shape : undefined;
  const merged = merge(inherited, ownShape(node, resolver));
  symbol.shape = parent ? Object.assign(merged, { parent }) : merged;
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

function ownShape({ members }: { readonly members: readonly ast.Member[] }, resolver: Resolver): ClassShape {
  const fields: FieldShape[] = [];
  const methods: string[] = [];
  const staticMethods: string[] = [];
  for (const member of members) {
    const { name } = member.name;
    if (member.kind === "Field") {
      fields.push(fieldShape(member, resolver));
      for (const accessor of member.accessors) methods.push(`${accessor}_${name}`);
    } else if (member.kind !== "ClassDeclaration") {
      (member.isStatic ? staticMethods : methods).push(name);
    }
  }
  return { isComplete: true, fields, methods, staticMethods };
}

function fieldShape({ name, type, isConstant, isWeak }: ast.Field, resolver: Resolver): FieldShape {
  resolver.useType(type);
  const typeName = resolver.bindings.builtInType(type);
  const builtInType = typeName !== undefined && NAMED_TYPES.has(typeName) ? typeName : null;
  const isGuarded = isWeak || (type !== null && builtInType === null);
  const shape = { name: name.name, isConstant, builtInType, isGuarded };
  return isWeak ? { ...shape, isWeak } : shape;
}

function merge(base: ClassShape, added: ClassShape): ClassShape {
  const fields = new Map<string, FieldShape>();
  base.fields.concat(added.fields).forEach((field) => fields.set(field.name, field));
  return {
    isComplete: base.isComplete && added.isComplete,
    fields: [...fields.values()],
    methods: union(base.methods, added.methods),
    staticMethods: union(base.staticMethods, added.staticMethods),
  };
}

function union(first: readonly string[], second: readonly string[]): readonly string[] {
  return second.length === 0 ? first : [...new Set(first.concat(second))];
}
