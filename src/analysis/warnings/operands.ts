/** Values that cannot become what an operator or a declared type needs. */
import type { Problem } from "../../diagnostics/diagnostic.js";
import * as messages from "../../diagnostics/warning-messages.js";
import type * as ast from "../../syntax/ast.js";
import { type BinaryOperator, isOfFamily } from "../../syntax/operators.js";
import type { TypeSource } from "../expression-types.js";
import { COLLECTIONS, mayBe, SCALARS, typePassing } from "../static-types.js";
import { knownLiteral } from "./known-values.js";

const TEXT_COMPARISONS: Partial<Record<BinaryOperator, string>> = {
  less: "lt",
  greater: "gt",
  atMost: "le",
  atLeast: "ge",
  compareNumbers: "cmp",
};

export function checkOperands(node: ast.Binary | ast.Assignment, types: TypeSource): Problem | undefined {
  if (node.kind === "Binary")
    return checkOperand(node.left, node, types) ?? checkOperand(node.right, node, types);
  if (node.operator !== "store") return checkOperand(node.value, node, types);
  return checkType(types.bindings.named(node.target)?.annotation ?? null, node.value, types);
}

function checkOperand(
  operand: ast.Expression,
  { kind, operator }: ast.Binary | ast.Assignment,
  types: TypeSource,
): Problem | undefined {
  const literal = knownLiteral(operand, types);
  if (!literal || operator === "store" || operator === "fallback") return undefined;
  const isCollection = mayBe(literal.type, COLLECTIONS);
  if (operator === "concatenate") {
    return isCollection ? messages.collectionJoined(operand, literal.description) : undefined;
  }
  const word = TEXT_COMPARISONS[operator];
  if (!word && !isOfFamily(operator, "arithmetic")) return undefined;
  if (!mayBe(literal.type, SCALARS))
    return messages.operandNotNumber(operand, literal.description, isCollection);
  if (!isWords(literal.node)) return undefined;
  if (word) return messages.textCompared(operand, word);
  if (operator !== "add") return messages.operandNotNumber(operand, "this text", false);
  return messages.textAdded(operand, kind === "Binary" ? "+" : "+=");
}

/** Whether it is text that no numeric String looks like. A template's holes could hold anything. */
function isWords(node: ast.Expression): boolean {
  if (node.kind === "StringLiteral") return !/\d/.test(node.value) || hasNonNumeric(node.value);
  return node.kind === "TemplateLiteral" && node.texts.some(hasNonNumeric);
}

function hasNonNumeric(text: string): boolean {
  return /[^\s\da-fox.+-]/i.test(text);
}

export function checkType(
  annotation: ast.Name | null,
  value: ast.Expression | null,
  types: TypeSource,
): Problem | undefined {
  const typeName = types.bindings.builtInType(annotation);
  if (!annotation || !value || !typeName) return undefined;
  const literal = knownLiteral(value, types);
  if (!literal || mayBe(literal.type, typePassing(typeName))) return undefined;
  return messages.typeMismatched(value, literal.description, annotation);
}
