/** Expressions, and the patterns that look like them. */
import type * as t from "@babel/types";
import type { Lines } from "../lines.js";
import { printArrow, printClass, printFunction } from "./functions.js";
import { printObject, printString, printTemplate } from "./literals.js";
import {
  demandedOf,
  type Infix,
  infixPrecedence,
  LOOSEST,
  LOOSEST_OPERATOR,
  type Precedence,
  PRIMARY,
  UNARY,
  unprintable,
} from "./precedence.js";

export function printExpression(node: t.Node, out: Lines, demanded: Precedence = LOOSEST): void {
  const { type } = node;
  if (type === "Identifier") {
    out.locate(node.start, node.end);
    return out.write(node.name);
  }
  out.locate(node.start);
  // The commonest kinds stand apart from the rest, so that V8 optimises this function early.
  switch (type) {
    case "CallExpression":
      return printCall(node, out);
    case "StringLiteral":
      return printString(node.value, out);
    case "MemberExpression":
      return printMember(node, out);
    case "NumericLiteral":
      return out.write(`${node.value}`);
    case "ThisExpression":
      return out.write("this");
    case "BinaryExpression":
    case "LogicalExpression":
      return printInfix(node, out, demanded);
    default:
      return needsParentheses(node, out, demanded) ? printInParentheses(node, out) : printOther(node, out);
  }
}

function needsParentheses(node: t.Node, out: Lines, demanded: Precedence): boolean {
  switch (node.type) {
    case "UnaryExpression":
    case "UpdateExpression":
      return demanded > UNARY;
    case "ConditionalExpression":
    case "ArrowFunctionExpression":
    case "YieldExpression":
    case "AwaitExpression":
      return demanded > LOOSEST;
    case "AssignmentExpression":
      return demanded > LOOSEST || (node.left.type === "ObjectPattern" && wouldOpenBlock(out));
    case "ObjectExpression":
      return wouldOpenBlock(out);
    case "FunctionExpression":
    case "ClassExpression":
      return out.length === out.statementStart;
    default:
      return false;
  }
}

function wouldOpenBlock({ length, statementStart, arrowBodyStart }: Lines): boolean {
  return length === statementStart || length === arrowBodyStart;
}

function printInParentheses(node: t.Node, out: Lines): void {
  out.locate(node.start);
  out.write("(");
  printExpression(node, out);
  out.write(")");
}

function printOther(node: t.Node, out: Lines): void {
  switch (node.type) {
    case "NullLiteral":
      return out.write("null");
    case "BooleanLiteral":
      return out.write(`${node.value}`);
    case "AssignmentExpression":
      return printAssignment(node, ` ${node.operator} `, out);
    case "AssignmentPattern":
      return printAssignment(node, " = ", out);
    case "ObjectExpression":
    case "ObjectPattern":
      return printObject(node, out);
    case "ArrayExpression":
    case "ArrayPattern":
      return printList("[", node.elements as t.Node[], "]", out);
    case "UnaryExpression":
      return printUnary(node, out);
    case "UpdateExpression":
      if (node.prefix) return printPrefixed(node.operator, node.argument, UNARY, out);
      printExpression(node.argument, out, PRIMARY);
      return out.write(node.operator);
    case "ConditionalExpression":
      return printConditional(node, out);
    case "TemplateLiteral":
      return printTemplate(node, out);
    case "OptionalMemberExpression":
      return printMember(node, out);
    case "OptionalCallExpression":
      return printCall(node, out);
    case "NewExpression":
      return printNew(node, out);
    case "FunctionExpression":
      return printFunction(node, out);
    case "ArrowFunctionExpression":
      return printArrow(node, out);
    case "ClassExpression":
      return printClass(node, out);
    case "SpreadElement":
    case "RestElement":
      return printPrefixed("...", node.argument, UNARY, out);
    case "AwaitExpression":
      return printPrefixed("await ", node.argument, UNARY, out);
    case "YieldExpression":
      return printPrefixed(node.delegate ? "yield* " : "yield ", node.argument as t.Expression, LOOSEST, out);
    case "Super":
      return out.write("super");
    case "MetaProperty":
      return out.write(`${node.meta.name}.${node.property.name}`);
    default:
      return unprintable(node.type);
  }
}

/** Prints the nodes between brackets, with commas. */
export function printList(open: string, nodes: readonly t.Node[], close: string, out: Lines): void {
  out.write(open);
  for (let position = 0; position < nodes.length; position++) {
    if (position > 0) out.write(", ");
    printExpression(nodes[position] as t.Node, out);
  }
  out.write(close);
}

function printPrefixed(prefix: string, operand: t.Node, demanded: Precedence, out: Lines): void {
  out.write(prefix);
  printExpression(operand, out, demanded);
}

function printUnary({ operator, argument }: t.UnaryExpression, out: Lines): void {
  const needsSpace = operator.length > 1 || leadingSign(argument) === operator;
  printPrefixed(needsSpace ? `${operator} ` : operator, argument, UNARY, out);
}

/** Two signs together would be `--` or `++`. */
function leadingSign(node: t.Node): string | undefined {
  const isPrefixed = (node.type === "UnaryExpression" || node.type === "UpdateExpression") && node.prefix;
  return isPrefixed ? /^[-+]/.exec(node.operator)?.[0] : undefined;
}

function printInfix(node: Infix, out: Lines, demanded: Precedence): void {
  const { left, operator, right } = node;
  const own = infixPrecedence(node);
  if (own < demanded) return printInParentheses(node, out);
  printExpression(left, out, demandedOf(left, "left", own));
  out.write(" ");
  out.write(operator);
  out.write(" ");
  printExpression(right, out, demandedOf(right, "right", own));
}

function printAssignment(
  node: t.AssignmentExpression | t.AssignmentPattern,
  operator: string,
  out: Lines,
): void {
  printExpression(node.left, out);
  printPrefixed(operator, node.right, LOOSEST, out);
}

function printConditional({ test, consequent, alternate }: t.ConditionalExpression, out: Lines): void {
  const outerPlace = out.placeOfConditional;
  out.placeOfConditional = out.place;
  printExpression(test, out, LOOSEST_OPERATOR);
  printPrefixed(" ? ", consequent, LOOSEST, out);
  printPrefixed(" : ", alternate, LOOSEST, out);
  out.placeOfConditional = outerPlace;
}

function printMember(node: t.MemberExpression | t.OptionalMemberExpression, out: Lines): void {
  const { object, property, computed, optional } = node;
  // In `1.x` the dot would be a decimal point.
  if (object.type === "NumericLiteral" && !computed && !optional) printInParentheses(object, out);
  else printSubject(object, node.type === "MemberExpression", out);
  out.write(computed ? (optional ? "?.[" : "[") : optional ? "?." : ".");
  printExpression(property, out);
  if (computed) out.write("]");
}

function printCall(node: t.CallExpression | t.OptionalCallExpression, out: Lines): void {
  if (node.leadingComments) printAnnotation(node.leadingComments, out);
  printSubject(node.callee, node.type === "CallExpression", out);
  printList(node.optional ? "?.(" : "(", node.arguments, ")", out);
}

/** What a `.` or a call follows. `(a?.b).c` throws where `a?.b.c` would not. */
function printSubject(node: t.Node, endsChain: boolean, out: Lines): void {
  if (endsChain && isOptional(node)) printInParentheses(node, out);
  else printExpression(node, out, PRIMARY);
}

function isOptional({ type }: t.Node): boolean {
  return type === "OptionalMemberExpression" || type === "OptionalCallExpression";
}

function printNew({ callee, arguments: args, leadingComments }: t.NewExpression, out: Lines): void {
  if (leadingComments) printAnnotation(leadingComments, out);
  out.write("new ");
  // The first call in the class's expression would be taken for the arguments.
  let head: t.Node = callee;
  while (head.type === "MemberExpression") head = head.object;
  if (head.type === "CallExpression") printInParentheses(callee, out);
  else printSubject(callee, true, out);
  printList("(", args, ")", out);
}

/** A comment for bundlers. What follows it still stands where the comment does. */
function printAnnotation(comments: readonly t.Comment[], out: Lines): void {
  const start = out.length;
  for (const { value } of comments) out.write(`/*${value}*/`);
  if (out.statementStart === start) out.statementStart = out.length;
  if (out.arrowBodyStart === start) out.arrowBodyStart = out.length;
}
