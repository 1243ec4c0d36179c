import * as t from "@babel/types";
import { fieldProperty, methodProperty } from "../../../runtime/objects/names.js";
import { membersOf } from "../../analysis/resolve-classes.js";
import { required } from "../../analysis/bindings.js";
import type { ClassInfo } from "../../analysis/symbols.js";
import { isIdentifierName } from "../../lowering/js.js";
import type * as ast from "../../syntax/ast.js";
import type { Documentation } from "./documentation.js";
import { anyArguments, dictionary, localName, nullable, typed, type Types } from "./types.js";
import { documented, type Signature, signaturesOf } from "./signatures.js";

/** A method, whether it is written out or is an accessor. */
interface Method {
  readonly name: string;
  readonly isStatic: boolean;
  readonly signatures: readonly Signature[];
  readonly comment: string | undefined;
}

export function declareClass(node: ast.ClassDeclaration, types: Types, docs: Documentation): t.Declaration[] {
  const info = required(types.bindings.classes.get(node), node);
  const { inherited } = info;
  const id = t.identifier(localName(node.name.name));
  const fields = membersOf(node, "Field").map((field) => {
    const property = t.classProperty(
      keyOf(fieldProperty(field.name.name)),
      null,
      t.tsTypeAnnotation(nullable(types.of(field.type))),
    );
    property.readonly = field.isConstant;
    documented(property, docs.of(field, field.name.name, node.name.name));
    return overriding(
      property,
      inherited.fields.some(({ name }) => name === field.name.name),
    );
  });
  const methods = methodsOf(node, types, docs).flatMap(({ name, isStatic, signatures, comment }) =>
    signatures.map(({ params, result }) => {
      const method = {
        ...t.tsDeclareMethod(null, keyOf(methodProperty(name, isStatic)), null, params, result),
        static: isStatic,
      };
      const isInherited = inherited.methods.includes(name) || /^(message|name|stack|cause)$/.test(name);
      return overriding(documented(method, comment), !isStatic && isInherited && node.parent !== null);
    }),
  );

  const parent = (node.parent && types.nameOfType(node.parent, "class")) ?? undefined;
  const superClass =
    parent === undefined
      ? types.builtInParent(types.bindings.builtInType(node.parent) ?? "")
      : t.identifier(parent);
  const body = t.classBody([constructorOf(node, info, types), ...fields, ...methods]);
  const traits = node.traits.flatMap((trait) => types.nameOfType(trait, "trait") ?? []);
  // An interface of the class's name adds the traits' methods to it.
  const merged =
    traits.length === 0
      ? []
      : [
          t.tsInterfaceDeclaration(
            id,
            null,
            traits.map((name) => t.tsExpressionWithTypeArguments(t.identifier(name))),
            t.tsInterfaceBody([]),
          ),
        ];
  return [{ ...t.classDeclaration(id, superClass, body), declare: true }, ...merged];
}

/** TypeScript reports at a class's head if its traits or its static methods disagree with what they replace. */
export function mayClash(node: ast.ClassDeclaration, types: Types): boolean {
  const { inherited } = required(types.bindings.classes.get(node), node);
  const replacesStatic = membersOf(node, "Method").some(
    ({ name, isStatic }) => isStatic && inherited.staticMethods.includes(name.name),
  );
  return node.traits.length > 0 || replacesStatic;
}

export function overriding<T extends t.Node>(node: T, isOverriding: boolean): T {
  if (!isOverriding) return node;
  (node.leadingComments ??= []).push({
    type: "CommentLine",
    value: " @ts-ignore: in Zuzu, a member may differ from the one that it replaces",
  });
  return node;
}

/** A trait is a type, of the objects that do it, and also a value. */
export function declareTrait(node: ast.TraitDeclaration, types: Types, docs: Documentation): t.Declaration[] {
  const name = localName(node.name.name);
  const methods = methodsOf(node, types, docs)
    .filter((method) => !method.isStatic)
    .flatMap((method) =>
      method.signatures.map(({ params, result }) =>
        documented(
          t.tsMethodSignature(keyOf(methodProperty(method.name)), null, params, result),
          method.comment,
        ),
      ),
    );
  const value = t.variableDeclarator(typed(t.identifier(name), types.builtIn("Trait")));
  return [
    t.tsInterfaceDeclaration(t.identifier(name), null, null, t.tsInterfaceBody(methods)),
    { type: "VariableDeclaration", kind: "const", declarations: [value], declare: true },
  ];
}

/** `new Point({ x: 1 })`. Every field may be left out. */
function constructorOf(node: ast.ClassDeclaration, { shape }: ClassInfo, types: Types): t.TSDeclareMethod {
  const own = new Map(membersOf(node, "Field").map((field) => [field.name.name, field.type]));
  const fields = shape.fields.map(({ name, builtInType }) => {
    const type = own.has(name) ? types.of(own.get(name) ?? null) : types.builtIn(builtInType ?? "Any");
    return { ...t.tsPropertySignature(keyOf(name), t.tsTypeAnnotation(nullable(type))), optional: true };
  });
  const known = t.tsTypeLiteral(fields);
  const param = { ...typed(t.identifier("fields"), shape.isComplete ? known : dictionary()), optional: true };
  const params = shape.isComplete && fields.length === 0 ? [] : [param];
  return { ...t.tsDeclareMethod(null, t.identifier("constructor"), null, params), kind: "constructor" };
}

function methodsOf(
  node: ast.ClassDeclaration | ast.TraitDeclaration,
  types: Types,
  docs: Documentation,
): Method[] {
  const methods = new Map<string, Method>();
  const add = (method: Method): unknown => methods.set(`${method.isStatic} ${method.name}`, method);
  for (const field of membersOf(node, "Field")) {
    for (const accessor of field.accessors) {
      const signatures = [accessorSignature(accessor, nullable(types.of(field.type)))];
      const name = `${accessor}_${field.name.name}`;
      add({ name, isStatic: false, signatures, comment: docs.of(field, name, node.name.name) });
    }
  }
  // A method that is written out wins over an accessor or a predeclaration of its name.
  for (const method of [...membersOf(node, "MethodPredeclaration"), ...membersOf(node, "Method")]) {
    const {
      name: { name },
      isStatic,
    } = method;
    const signatures =
      method.kind === "Method"
        ? signaturesOf(method, types)
        : [{ params: [anyArguments()], result: t.tsTypeAnnotation(t.tsAnyKeyword()) }];
    add({ name, isStatic, signatures, comment: docs.of(method, name, node.name.name) });
  }
  return [...methods.values()];
}

function accessorSignature(accessor: ast.Accessor, type: t.TSType): Signature {
  const results = { get: type, has: t.tsBooleanKeyword(), set: t.tsThisType(), clear: t.tsThisType() };
  const params = accessor === "set" ? [typed(t.identifier("value"), type)] : [];
  return { params, result: t.tsTypeAnnotation(results[accessor]) };
}

/** In an interface, a bare `new` would declare a constructor. */
function keyOf(name: string): t.Identifier | t.StringLiteral {
  return isIdentifierName(name) && name !== "new" ? { type: "Identifier", name } : t.stringLiteral(name);
}
