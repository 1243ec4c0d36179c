import type * as t from "@babel/types";
import { isJump } from "./control-flow.js";
import { id } from "./literals.js";

export function statement(expression: t.Expression): t.ExpressionStatement {
  return { type: "ExpressionStatement", expression, start: undefined };
}

/** V8 is slow to make a literal that has another inside it. */
const NO_DIRECTIVES: t.Directive[] = [];

export function block(body: t.Statement[]): t.BlockStatement {
  return { type: "BlockStatement", body, directives: NO_DIRECTIVES };
}

type Declared = t.Identifier | t.ObjectPattern | t.ArrayPattern;

type DeclarationKind = "let" | "const" | "var";

export function declare(kind: DeclarationKind, target: Declared, init?: t.Expression): t.VariableDeclaration {
  return { type: "VariableDeclaration", kind, declarations: [declarator(target, init)], start: undefined };
}

export function declareAll(kind: DeclarationKind, pairs: [Declared, t.Expression?][]): t.VariableDeclaration {
  const declarations = pairs.map(([target, init]) => declarator(target, init));
  return { type: "VariableDeclaration", kind, declarations, start: undefined };
}

function declarator(target: Declared, init: t.Expression | undefined): t.VariableDeclarator {
  return { type: "VariableDeclarator", id: target, init };
}

export function returns(argument: t.Expression): t.Statement {
  return { type: "ReturnStatement", argument, start: undefined };
}

export function throws(argument: t.Expression): t.Statement {
  return { type: "ThrowStatement", argument };
}

/** A lone simple statement with no `else` stays on the line of its `if`. */
export function when(
  test: t.Expression,
  consequent: t.Statement[],
  alternate: t.Statement[] = [],
): t.Statement {
  const only = consequent.length === 1 && alternate.length === 0 ? consequent[0] : undefined;
  const isInline = only !== undefined && (only.type === "ExpressionStatement" || isJump(only));
  const chained = alternate.length === 1 && alternate[0]?.type === "IfStatement" ? alternate[0] : undefined;
  return {
    type: "IfStatement",
    test,
    consequent: isInline ? only : block(consequent),
    alternate: chained ? braced(chained) : alternate.length > 0 ? block(alternate) : null,
    start: undefined,
  };
}

function braced(node: t.Statement): t.Statement {
  if (node.type !== "IfStatement" || node.consequent.type === "BlockStatement") return node;
  return { ...node, consequent: block([node.consequent]) };
}

export function loop(test: t.Expression, body: t.Statement[]): t.Statement {
  return { type: "WhileStatement", test, body: block(body) };
}

export function forOf(left: t.VariableDeclaration, right: t.Expression, body: t.Statement[]): t.Statement {
  return { type: "ForOfStatement", left, right, body: block(body), await: false };
}

export function counted(
  init: t.VariableDeclaration,
  test: t.Expression,
  step: t.Expression,
  body: t.Statement[],
): t.Statement {
  return { type: "ForStatement", init, test, update: step, body: block(body) };
}

export type SwitchCase = t.SwitchCase;

export function switchCase(test: t.Expression | null, consequent: t.Statement[]): t.SwitchCase {
  return { type: "SwitchCase", test, consequent };
}

export function switches(discriminant: t.Expression, cases: t.SwitchCase[]): t.Statement {
  return { type: "SwitchStatement", discriminant, cases };
}

export function labelled(label: string | undefined, body: t.Statement): t.Statement {
  return label === undefined ? body : { type: "LabeledStatement", label: id(label), body };
}

export function jump(keyword: "break" | "continue", label?: string): t.Statement {
  const target = label === undefined ? null : id(label);
  return keyword === "break"
    ? { type: "BreakStatement", label: target }
    : { type: "ContinueStatement", label: target };
}

export function tries(body: t.Statement[], error: t.Identifier | null, handler: t.Statement[]): t.Statement {
  return {
    type: "TryStatement",
    block: block(body),
    handler: { type: "CatchClause", param: error, body: block(handler) },
  };
}

export function triesFinally(body: t.Statement[], finalizer: t.Statement[]): t.Statement {
  return { type: "TryStatement", block: block(body), finalizer: block(finalizer) };
}
