/** Functions and classes. */
import type * as t from "@babel/types";
import type { Lines } from "../lines.js";
import { printExpression, printList } from "./expressions.js";
import { PRIMARY, unprintable } from "./precedence.js";
import { printStatement } from "./statements.js";

export function printFunction(node: t.FunctionDeclaration | t.FunctionExpression, out: Lines): void {
  out.write(node.generator ? "function* " : "function ");
  if (node.id) printExpression(node.id, out);
  printList("(", node.params, ") ", out);
  printStatement(node.body, out);
}

export function printArrow({ params, body }: t.ArrowFunctionExpression, out: Lines): void {
  const only = params.length === 1 ? params[0] : undefined;
  if (only?.type === "Identifier") printExpression(only, out);
  else printList("(", params, ")", out);
  out.write(" => ");
  if (body.type === "BlockStatement") return printStatement(body, out);
  out.arrowBodyStart = out.length;
  printExpression(body, out);
}

export function printMethod(node: t.ClassMethod | t.ObjectMethod, out: Lines): void {
  if (node.kind === "get") out.write("get ");
  if (node.generator) out.write("*");
  printExpression(node.key, out);
  printList("(", node.params, ") ", out);
  printStatement(node.body, out);
}

export function printClass({ id, superClass, body }: t.Class, out: Lines): void {
  out.write("class ");
  if (id) printExpression(id, out);
  out.write(id ? " extends " : "extends ");
  printExpression(superClass as t.Expression, out, PRIMARY);
  out.write(" {");
  out.indent();
  body.body.forEach((member, position) => {
    out.breakLine(position > 0 && member.type === "ClassMethod");
    printMember(member, out);
  });
  out.dedent();
  if (body.body.length > 0) out.breakLine();
  out.write("}");
}

function printMember(node: t.Node, out: Lines): void {
  if (node.type !== "ClassMethod" && node.type !== "ClassProperty") return unprintable(node.type);
  out.locate(node.start);
  if (node.static) out.write("static ");
  if (node.type === "ClassMethod") return printMethod(node, out);
  printExpression(node.key, out);
  out.write(" = ");
  printExpression(node.value as t.Expression, out);
  out.write(";");
}
