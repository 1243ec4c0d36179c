/** A module's top level, with its imports and exports. */
import type * as t from "@babel/types";
import type { Lines } from "../lines.js";
import { printExpression } from "./expressions.js";
import { printStatement } from "./statements.js";

export function printProgram({ interpreter, body }: t.Program, out: Lines): void {
  if (interpreter) out.write(`#!${interpreter.value}`);
  let previous: t.Statement | undefined;
  let firstLine = 0;
  for (const statement of body) {
    if (out.length > 0) out.breakLine(!!previous && isGapBetween(previous, out.count > firstLine, statement));
    previous = statement;
    firstLine = out.count;
    printTopLevel(statement, out);
  }
  out.breakLine();
}

function isGapBetween(previous: t.Statement, wasSeveralLines: boolean, next: t.Statement): boolean {
  if (previous.type === "ImportDeclaration") return next.type !== "ImportDeclaration";
  const { type } = (next.type === "ExportNamedDeclaration" && next.declaration) || next;
  return wasSeveralLines || type === "FunctionDeclaration" || type === "ClassDeclaration";
}

function printTopLevel(node: t.Statement, out: Lines): void {
  out.locate(node.start);
  switch (node.type) {
    case "ImportDeclaration":
      out.write("import ");
      if (node.specifiers.length > 0) {
        printNames(
          (node.specifiers as t.ImportSpecifier[]).map(({ imported, local }) => [imported, local]),
          out,
        );
        out.write(" from ");
      }
      return printSource(node, out);
    case "ExportAllDeclaration":
      out.write("export * from ");
      return printSource(node, out);
    case "ExportNamedDeclaration":
      out.write("export ");
      if (node.declaration) return printStatement(node.declaration, out);
      printNames(
        (node.specifiers as t.ExportSpecifier[]).map(({ local, exported }) => [local, exported]),
        out,
      );
      return out.write(";");
    default:
      return printStatement(node, out);
  }
}

type Name = t.Identifier | t.StringLiteral;

function printNames(renamings: readonly (readonly [from: Name, to: Name])[], out: Lines): void {
  out.write("{");
  renamings.forEach(([from, to], position) => {
    out.write(position > 0 ? ", " : " ");
    printExpression(from, out);
    if (from.type === "Identifier" && to.type === "Identifier" && from.name === to.name) return;
    out.write(" as ");
    printExpression(to, out);
  });
  out.write(renamings.length > 0 ? " }" : "}");
}

function printSource({ source, attributes }: t.ImportDeclaration | t.ExportAllDeclaration, out: Lines): void {
  printExpression(source, out);
  attributes?.forEach(({ key, value }, position) => {
    out.write(position > 0 ? ", " : " with { ");
    printExpression(key, out);
    out.write(": ");
    printExpression(value, out);
  });
  out.write(attributes?.length ? " };" : ";");
}
