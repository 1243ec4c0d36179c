/** Functions and classes. */
import type * as t from "@babel/types";
import { id, key } from "./literals.js";
import { block } from "./statements.js";

export type ClassMember = t.ClassBody["body"][number];
export type Parameter = t.Identifier | t.RestElement | t.AssignmentPattern;

export interface FunctionParts {
  readonly params: Parameter[];
  readonly body: t.Statement[];
}

export function functionExpression(
  { params, body }: FunctionParts,
  name?: string,
  generator = false,
): t.Expression {
  const identifier = name === undefined ? null : id(name);
  return { type: "FunctionExpression", id: identifier, params, body: block(body), generator, async: false };
}

export function functionDeclaration(name: t.Identifier, { params, body }: FunctionParts): t.Statement {
  return { type: "FunctionDeclaration", id: name, params, body: block(body), generator: false, async: false };
}

/** A body that only returns becomes a concise one. */
export function arrow(params: Parameter[], body: t.Statement[] | t.Expression): t.Expression {
  const [only] = Array.isArray(body) && body.length === 1 ? body : [];
  const concise = only?.type === "ReturnStatement" ? only.argument : undefined;
  const printed = concise ?? (Array.isArray(body) ? block(body) : body);
  const expression = printed.type !== "BlockStatement";
  return { type: "ArrowFunctionExpression", params, body: printed, expression, async: false };
}

export function method(name: string, { params, body }: FunctionParts, isStatic = false): t.ClassMethod {
  return {
    type: "ClassMethod",
    kind: name === "constructor" ? "constructor" : "method",
    key: key(name),
    params,
    body: block(body),
    computed: false,
    static: isStatic,
    generator: false,
    async: false,
  };
}

export function staticProperty(name: string, value: t.Expression): ClassMember {
  return { type: "ClassProperty", key: id(name), value, static: true, computed: false };
}

export function classExpression(superClass: t.Expression, body: ClassMember[]): t.ClassExpression {
  return { type: "ClassExpression", superClass, body: { type: "ClassBody", body } };
}

export function classDeclaration(
  name: t.Identifier,
  superClass: t.Expression,
  body: ClassMember[],
): t.Statement {
  return { type: "ClassDeclaration", id: name, superClass, body: { type: "ClassBody", body } };
}
