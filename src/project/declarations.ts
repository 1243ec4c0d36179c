/** Tells the statements that only declare from those whose running could be noticed. */
import type { ClassDeclaration, Expression, Let, Statement } from "../syntax/ast.js";

/** Whether running the statement can neither throw, print, nor read what another module may change. */
export function onlyDeclares(statement: Statement): boolean {
  switch (statement.kind) {
    case "FunctionDeclaration":
    case "Predeclaration":
    case "TraitDeclaration":
      return true;
    case "ClassDeclaration":
      return hasPlainParents(statement);
    case "ExpressionStatement":
      return statement.expression.kind === "Let" && isPlainVariable(statement.expression);
    default:
      return false;
  }
}

function hasPlainParents({ parent, traits, members }: ClassDeclaration): boolean {
  return (
    (parent === null || parent.kind === "Name") &&
    traits.every((trait) => trait.kind === "Name") &&
    members.every((member) => member.kind !== "ClassDeclaration" || hasPlainParents(member))
  );
}

/** `let String name := 1` throws, although its value is a literal. */
function isPlainVariable({ type, value }: Let): boolean {
  const actual = value === null ? "Null" : literalType(value);
  return actual !== undefined && (type === null || [actual, "Any"].includes(type.name) || actual === "Null");
}

/** The type of an expression that is made of literals and functions alone. */
function literalType(node: Expression): string | undefined {
  switch (node.kind) {
    case "NullLiteral":
      return "Null";
    case "BooleanLiteral":
      return "Boolean";
    case "NumberLiteral":
      return "Number";
    case "StringLiteral":
      return "String";
    case "BinaryStringLiteral":
      return "BinaryString";
    case "FunctionExpression":
      return "Function";
    case "TemplateLiteral":
      return node.holes.length === 0 ? "String" : undefined;
    case "RegexpLiteral":
      return node.holes.length === 0 ? "Regexp" : undefined;
    case "Unary":
      return node.operator === "negate" && node.operand.kind === "NumberLiteral" ? "Number" : undefined;
    case "ListLiteral":
      return node.items.every((item) => item.kind !== "SplicedRange" && literalType(item))
        ? node.type
        : undefined;
    case "KeyedLiteral":
      return node.entries.every(({ key, value }) => key.kind === "StringLiteral" && literalType(value))
        ? node.type
        : undefined;
    default:
      return undefined;
  }
}
