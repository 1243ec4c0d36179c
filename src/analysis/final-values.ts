import type * as ast from "../syntax/ast.js";

/**
 * What a block is worth if it runs to its end: its last expression statement, looking through a final `if`.
 * A null stands for a way through that has no such statement.
 */
export function finalValues(block: Pick<ast.Block, "body"> | null): (ast.Expression | null)[] {
  const last = block?.body.at(-1);
  switch (last?.kind) {
    case "ExpressionStatement":
      return [isDeclaration(last.expression) ? null : last.expression];
    case "If":
      return [...last.branches.map((branch) => branch.body), last.otherwise].flatMap(finalValues);
    case "Return":
    case "Throw":
    case "Jump":
      return [];
    default:
      return [null];
  }
}

/** As a statement, `let` declares and has no value. */
export function isDeclaration({ kind }: ast.Expression): boolean {
  return kind === "Let" || kind === "Destructuring";
}
