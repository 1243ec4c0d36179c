import type * as t from "@babel/types";
import type { Lines } from "../lines.js";
import { printExpression } from "./expressions.js";
import { printClass, printFunction } from "./functions.js";
import { unprintable } from "./precedence.js";

export function printStatement(node: t.Statement, out: Lines): void {
  out.locate(node.start);
  switch (node.type) {
    case "IfStatement":
      return printIf(node, out);
    case "BlockStatement":
      return printInBraces(node.body, printStatement, out);
    case "ExpressionStatement":
      out.statementStart = out.length;
      printExpression(node.expression, out);
      return out.write(";");
    case "ReturnStatement":
      return printCommand("return", node.argument, out);
    case "ThrowStatement":
      return printCommand("throw", node.argument, out);
    case "VariableDeclaration":
      printDeclaration(node, true, out);
      return out.write(";");
    case "FunctionDeclaration":
      return printFunction(node, out);
    case "ClassDeclaration":
      return printClass(node, out);
    case "BreakStatement":
      return printCommand("break", node.label, out);
    case "ContinueStatement":
      return printCommand("continue", node.label, out);
    case "WhileStatement":
      printHead("while (", node.test, out);
      return printStatement(node.body, out);
    case "ForOfStatement":
    case "ForStatement":
      return printFor(node, out);
    case "SwitchStatement":
      printHead("switch (", node.discriminant, out);
      return printInBraces(node.cases, printCase, out);
    case "TryStatement":
      return printTry(node, out);
    case "LabeledStatement":
      printExpression(node.label, out);
      out.write(": ");
      return printStatement(node.body, out);
    default:
      return unprintable(node.type);
  }
}

/** Prints a line for each node. */
export function printInBraces<T>(
  nodes: readonly T[],
  print: (node: T, out: Lines) => void,
  out: Lines,
  separator?: string,
): void {
  out.write("{");
  printIndented(nodes, print, out, separator);
  if (nodes.length > 0) out.breakLine();
  out.write("}");
}

function printIndented<T>(
  nodes: readonly T[],
  print: (node: T, out: Lines) => void,
  out: Lines,
  separator?: string,
): void {
  out.indent();
  for (let position = 0; position < nodes.length; position++) {
    if (separator && position > 0) out.write(separator);
    out.breakLine();
    print(nodes[position] as T, out);
  }
  out.dedent();
}

function printCommand(keyword: string, operand: t.Node | null | undefined, out: Lines): void {
  out.write(keyword);
  if (operand) {
    out.write(" ");
    printExpression(operand, out);
  }
  out.write(";");
}

function printHead(opening: string, subject: t.Node, out: Lines): void {
  out.write(opening);
  printExpression(subject, out);
  out.write(") ");
}

/** Where there is an `else`, the builder has put the first branch in braces. */
function printIf({ test, consequent, alternate }: t.IfStatement, out: Lines): void {
  printHead("if (", test, out);
  printStatement(consequent, out);
  if (!alternate) return;
  out.write(" else ");
  printStatement(alternate, out);
}

function printDeclaration(
  { kind, declarations }: t.VariableDeclaration,
  mayBreak: boolean,
  out: Lines,
): void {
  const isBroken = mayBreak && declarations.length > 1 && declarations.some(({ init }) => init);
  out.write(kind);
  if (declarations.length > 1) out.indent();
  for (let position = 0; position < declarations.length; position++) {
    const { id, init } = declarations[position] as t.VariableDeclarator;
    if (position > 0) out.write(",");
    if (position > 0 && isBroken) out.breakLine();
    else out.write(" ");
    printExpression(id, out);
    if (!init) continue;
    out.write(" = ");
    printExpression(init, out);
  }
  if (declarations.length > 1) out.dedent();
}

function printFor(node: t.ForOfStatement | t.ForStatement, out: Lines): void {
  const declaration = (node.type === "ForStatement" ? node.init : node.left) as t.VariableDeclaration;
  out.write("for (");
  out.locate(declaration.start);
  printDeclaration(declaration, false, out);
  if (node.type === "ForOfStatement") {
    printHead(" of ", node.right, out);
  } else {
    out.write("; ");
    printExpression(node.test as t.Expression, out);
    printHead("; ", node.update as t.Expression, out);
  }
  printStatement(node.body, out);
}

function printCase({ start, test, consequent }: t.SwitchCase, out: Lines): void {
  out.locate(start);
  out.write(test ? "case " : "default");
  if (test) printExpression(test, out);
  out.write(":");
  printIndented(consequent, printStatement, out);
}

function printTry({ block, handler, finalizer }: t.TryStatement, out: Lines): void {
  out.write("try ");
  printStatement(block, out);
  if (handler) {
    if (handler.param) printHead(" catch (", handler.param, out);
    else out.write(" catch ");
    printStatement(handler.body, out);
  }
  if (!finalizer) return;
  out.write(" finally ");
  printStatement(finalizer, out);
}
