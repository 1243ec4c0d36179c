/** Zuzu's types as TypeScript's, for one module. */
import * as t from "@babel/types";
import { EXCEPTION_CLASSES } from "../../analysis/built-ins.js";
import { isUncertain } from "../../analysis/resolve-imports.js";
import type { Bindings } from "../../analysis/bindings.js";
import { Type, typeAccepted } from "../../analysis/static-types.js";
import type { ZuzuSymbol } from "../../analysis/symbols.js";
import { isUsable } from "../../lowering/names.js";
import type * as ast from "../../syntax/ast.js";

/** No Zuzu name holds a `$`. */
const RUNTIME = "$zuzu";
const TASK = "$Task";

/** What TypeScript reserves among types, and the global types that declarations rely on. */
const RESERVED: ReadonlySet<string> = new Set(
  `abstract any asserts bigint boolean globalThis infer intrinsic keyof never number object readonly string symbol
   unique unknown Omit Pick Promise ReturnType`.split(/\s+/),
);

const RUNTIME_CLASSES: ReadonlySet<string> = new Set([
  ...EXCEPTION_CLASSES,
  ..."Bag BinaryString Pair PairList Regexp Trait".split(" "),
]);

/** The types that inference can name, for a constant without an annotation. */
const INFERRED = [
  "Boolean",
  "Number",
  "String",
  "BinaryString",
  "Regexp",
  "Array",
  "Dict",
  "Set",
  "Bag",
  "PairList",
];

export function localName(name: string): string {
  return isUsable(name) && !RESERVED.has(name) ? name : `${name.replace(/\W/gu, "_")}$`;
}

export function typed<T extends t.Identifier | t.RestElement>(node: T, type: t.TSType): T {
  return Object.assign(node, { typeAnnotation: t.tsTypeAnnotation(type) });
}

export function reference(name: string, ...args: t.TSType[]): t.TSType {
  return t.tsTypeReference(t.identifier(name), args.length > 0 ? t.tsTypeParameterInstantiation(args) : null);
}

export function nullable(type: t.TSType): t.TSType {
  if (t.isTSAnyKeyword(type) || t.isTSNullKeyword(type)) return type;
  const parts = t.isTSUnionType(type) ? type.types : [type];
  return t.tsUnionType([...parts, t.tsNullKeyword()]);
}

export function anyArguments(name = "args"): t.RestElement {
  return typed(t.restElement(t.identifier(name)), t.tsArrayType(t.tsAnyKeyword()));
}

/** Whether the symbol is a class or a trait that the declarations can name. */
export function declaresType({ kind, imported }: ZuzuSymbol, expected?: "class" | "trait"): boolean {
  const actual = imported ? !isUncertain(imported.statement) && imported.export?.kind : kind;
  return expected ? actual === expected : actual === "class" || actual === "trait";
}

export class Types {
  #usesRuntime = false;
  #usesTask = false;

  constructor(readonly bindings: Bindings) {}

  /** What has no annotation is `any`, as Zuzu will take any value there. */
  of(annotation: ast.Name | null): t.TSType {
    const builtIn = this.bindings.builtInType(annotation);
    if (builtIn !== undefined) return this.builtIn(builtIn);
    const name = annotation && this.nameOfType(annotation);
    return name ? reference(name) : t.tsAnyKeyword();
  }

  /** The name of the top-level class or trait that the expression stands for, if it is one. */
  nameOfType(node: ast.Expression, expected?: "class" | "trait"): string | undefined {
    const symbol = this.bindings.named(node);
    const isNameable = symbol?.scope === this.bindings.topLevel && declaresType(symbol, expected);
    return isNameable ? localName(symbol.name) : undefined;
  }

  inferred({ type, flows: [value] }: ZuzuSymbol): t.TSType {
    if (typeof value === "object" && value.kind === "New" && value.class.kind === "Name")
      return this.of(value.class);
    if (type === Type.Null) return t.tsNullKeyword();
    return this.builtIn(INFERRED.find((name) => typeAccepted(name) === type) ?? "Any");
  }

  builtIn(name: string): t.TSType {
    switch (name) {
      case "Null":
        return t.tsNullKeyword();
      case "Boolean":
        return t.tsBooleanKeyword();
      case "Number":
      case "Int":
        return t.tsNumberKeyword();
      case "String":
        return t.tsStringKeyword();
      case "Array":
        return t.tsArrayType(t.tsAnyKeyword());
      case "Dict":
        return dictionary();
      case "Set":
        return t.tsTypeReference(this.fromRuntime("ZuzuSet"));
      case "Collection":
        return t.tsUnionType(["Array", "Dict", "Set", "Bag", "PairList"].map((kind) => this.builtIn(kind)));
      case "Function":
      case "Method":
        return t.tsParenthesizedType(
          t.tsFunctionType(null, [anyArguments()], t.tsTypeAnnotation(t.tsAnyKeyword())),
        );
      case "Object":
        return t.tsObjectKeyword();
      case "Task":
        return this.task(t.tsAnyKeyword());
      default:
        return RUNTIME_CLASSES.has(name) ? t.tsTypeReference(this.fromRuntime(name)) : t.tsAnyKeyword();
    }
  }

  task(result: t.TSType): t.TSType {
    this.#usesTask = true;
    return reference(TASK, result);
  }

  namedArguments(): t.TSType {
    return reference("ReturnType", t.tsTypeQuery(this.fromRuntime("named")));
  }

  /** The class to extend for a built-in parent. */
  builtInParent(name: string): t.Expression {
    const { left, right } = this.fromRuntime(/Exception$|^Pair$/.test(name) ? name : "Instance");
    return t.memberExpression(left as t.Identifier, right);
  }

  fromRuntime(name: string): t.TSQualifiedName {
    this.#usesRuntime = true;
    return t.tsQualifiedName(t.identifier(RUNTIME), t.identifier(name));
  }

  /** What the types that have been handed out rely on. */
  prelude(runtimeSpecifier: string): t.Statement[] {
    const task = this.#usesTask ? [this.#taskAlias()] : [];
    const runtime = t.importDeclaration(
      [t.importNamespaceSpecifier(t.identifier(RUNTIME))],
      t.stringLiteral(runtimeSpecifier),
    );
    return this.#usesRuntime ? [runtime, ...task] : [];
  }

  /** A Task whose result has a known type. */
  #taskAlias(): t.Statement {
    const ofPromise = t.tsUnionType(
      ["then", "catch", "finally"].map((name) => t.tsLiteralType(t.stringLiteral(name))),
    );
    const methods = reference("Omit", t.tsTypeReference(this.fromRuntime("Task")), ofPromise);
    return t.tsTypeAliasDeclaration(
      t.identifier(TASK),
      t.tsTypeParameterDeclaration([t.tsTypeParameter(null, null, "T")]),
      t.tsIntersectionType([methods, reference("Pick", reference("Promise", reference("T")), ofPromise)]),
    );
  }
}

export function dictionary(): t.TSType {
  const key = typed(t.identifier("key"), t.tsStringKeyword());
  const entries = t.tsTypeLiteral([t.tsIndexSignature([key], t.tsTypeAnnotation(t.tsAnyKeyword()))]);
  return Object.assign(entries, { _compact: true });
}
