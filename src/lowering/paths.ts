import { featureUnsupported } from "../diagnostics/name-messages.js";
import type * as ast from "../syntax/ast.js";
import type { Context, Operand } from "./context.js";
import * as js from "./js.js";

export function lowerPathQuery(node: ast.PathQuery, _subject: Operand, context: Context): js.Expression {
  context.problems.push(featureUnsupported("path queries", node.operatorSpan));
  return js.nil();
}

export function lowerPathUpdate(
  _node: ast.Assignment | ast.Increment | ast.Substitution | ast.Reference,
  target: ast.PathQuery,
  context: Context,
): js.Expression {
  context.problems.push(featureUnsupported("path queries", target.operatorSpan));
  return js.nil();
}
