/** Member accesses, calls and operators. */
import type * as t from "@babel/types";
import { id, isIdentifierName, nil, string } from "./literals.js";

export type Argument = t.Expression | t.SpreadElement;
export type Member = t.MemberExpression;
export type Assignable = t.Identifier | Member;

export function member(subject: t.Expression, key: string | t.Expression): t.MemberExpression {
  const computed = typeof key !== "string" || !isIdentifierName(key);
  const name = typeof key !== "string" ? key : computed ? string(key) : id(key);
  return { type: "MemberExpression", object: subject, property: name, computed, start: undefined };
}

export function optionalMember(
  subject: t.Expression,
  key: string | t.Expression,
): t.OptionalMemberExpression {
  const { property: name, computed } = member(subject, key);
  return {
    type: "OptionalMemberExpression",
    object: subject,
    property: name as t.Expression,
    computed,
    optional: true,
  };
}

export function call(callee: t.Expression, args: Argument[]): t.CallExpression {
  return { type: "CallExpression", callee, arguments: args, start: undefined };
}

export function callMethod(receiver: t.Expression, name: string, args: Argument[] = []): t.CallExpression {
  return call(member(receiver, name), args);
}

export function callMethodUnlessNull(receiver: t.Expression, name: string, args: Argument[]): t.Expression {
  return {
    type: "OptionalCallExpression",
    callee: optionalMember(receiver, name),
    arguments: args,
    optional: false,
  };
}

export function construct(callee: t.Expression, args: Argument[]): t.NewExpression {
  return { type: "NewExpression", callee, arguments: args, typeParameters: null };
}

/** Tells bundlers that the call can go if its result is unused. */
export function pure<T extends t.Expression>(node: T): T {
  node.leadingComments = [{ type: "CommentBlock", value: "#__PURE__" }];
  return node;
}

export function unary(operator: t.UnaryExpression["operator"], argument: t.Expression): t.UnaryExpression {
  return { type: "UnaryExpression", operator, argument, prefix: true };
}

export function hasTypeof(value: t.Expression, type: string): t.Expression {
  return binary(unary("typeof", value), "===", string(type));
}

const OPPOSITES: Partial<Record<string, BinaryOperator>> = {
  "===": "!==",
  "!==": "===",
  "==": "!=",
  "!=": "==",
};

export function not(test: t.Expression): t.Expression {
  const opposite = test.type === "BinaryExpression" ? OPPOSITES[test.operator] : undefined;
  return test.type === "BinaryExpression" && opposite ? { ...test, operator: opposite } : unary("!", test);
}

export type BinaryOperator = t.BinaryExpression["operator"];

export function binary(
  left: t.Expression,
  operator: BinaryOperator,
  right: t.Expression,
): t.BinaryExpression {
  return { type: "BinaryExpression", operator, left, right, start: undefined };
}

export type LogicalOperator = t.LogicalExpression["operator"];

export function logical(
  left: t.Expression,
  operator: LogicalOperator,
  right: t.Expression,
): t.LogicalExpression {
  return { type: "LogicalExpression", operator, left, right, start: undefined };
}

/** Turns JavaScript's undefined into null. */
export function orNull(value: t.Expression): t.Expression {
  return logical(value, "??", nil());
}

export function conditional(
  test: t.Expression,
  consequent: t.Expression,
  alternate: t.Expression,
): t.Expression {
  return { type: "ConditionalExpression", test, consequent, alternate, start: undefined };
}

/** As a node's `start`: it is mapped to wherever the nearest conditional expression around it is. */
export const PLACE_OF_CONDITIONAL = -1;

/** Marks the call that a conditional stands in for, so that its errors are reported where they would have been. */
export function fallback(call: t.Expression): t.Expression {
  call.start = PLACE_OF_CONDITIONAL;
  return call;
}

export function assign(
  left: Assignable | t.ObjectPattern,
  right: t.Expression,
  operator = "=",
): t.Expression {
  return { type: "AssignmentExpression", operator, left, right, start: undefined };
}

export function update(operator: "++" | "--", argument: t.Expression, prefix: boolean): t.Expression {
  return { type: "UpdateExpression", operator, argument, prefix };
}

export function yielding(argument: t.Expression, delegate = false): t.Expression {
  return { type: "YieldExpression", argument, delegate };
}

export function awaiting(argument: t.Expression): t.Expression {
  return { type: "AwaitExpression", argument };
}
