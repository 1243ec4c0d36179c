/** The generator leaves no blank lines. These are where a person would put them. */
import type { ClassBody, Node } from "@babel/types";

export function isGapBetweenStatements(previous: Node, wasSeveralLines: boolean, next: Node): boolean {
  if (previous.type === "ImportDeclaration") return next.type !== "ImportDeclaration";
  const declaration = next.type === "ExportNamedDeclaration" ? next.declaration : next;
  const isDefinition =
    declaration?.type === "FunctionDeclaration" ||
    (declaration?.type === "ClassDeclaration" && !declaration.declare);
  return wasSeveralLines || isDefinition || !!next.leadingComments?.length;
}

export function isGapBeforeMember(member: Node, { body }: ClassBody): boolean {
  return member.type === "ClassMethod" && member !== body[0];
}
