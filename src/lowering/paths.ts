/** `@`, `@@` and `@?`. A literal path becomes loops if it can; any other is a call on a path object. */
import type { Extent } from "../../runtime/paths/updates.js";
import { mayBe, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import { BINARY_OPERATORS } from "../syntax/operators.js";
import type { Context, Operand } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerFunctionExpression } from "./functions.js";
import * as js from "./js.js";
import { lowerPair, sequence } from "./operands.js";
import { parseLiteral } from "./paths/literals.js";
import { type Goal, searchFunction } from "./paths/loops.js";
import { routeOf } from "./paths/routes.js";
import { scopeProperty } from "./scope-properties.js";

const OPERATORS = {
  pathFirst: { goal: "first", method: "first", extent: "first" },
  pathAll: { goal: "all", method: "query", extent: "all" },
  pathExists: { goal: "exists", method: "exists", extent: "maybe" },
} as const satisfies Record<ast.PathQuery["operator"], { goal: Goal; method: string; extent: Extent }>;

export function lowerPathQuery(node: ast.PathQuery, subject: Operand, context: Context): js.Expression {
  const { goal, method } = OPERATORS[node.operator];
  const search = loweredSearch(node, goal, context);
  if (search) return js.call(search, [subject.code]);
  const operands = sequence(
    context,
    () => subject.code,
    () => lowerExpression(node.right, context),
  );
  return callPath(node, operands, method, goal === "first" ? [js.nil()] : [], context);
}

export function lowerPathUpdate(
  node: ast.Assignment | ast.Increment | ast.Substitution | ast.Reference,
  target: ast.PathQuery,
  context: Context,
): js.Expression {
  const { extent } = OPERATORS[target.operator];
  const search = loweredSearch(target, extent === "all" ? "places" : "place", context);
  if (node.kind === "Assignment" || node.kind === "Substitution")
    return lowerPathAssignment(node, target, search, context);
  const references = search
    ? context.callHelper(
        "referToPlaces",
        js.call(search, [lowerExpression(target.left, context)]),
        js.string(extent),
      )
    : callPath(target, lowerPair(target.left, target.right, context), `ref_${extent}`, [], context);
  if (node.kind === "Reference") return references;
  return context.callHelper(
    "incrementThrough",
    references,
    js.string(extent),
    js.number(node.step),
    js.boolean(node.isPrefix),
  );
}

function lowerPathAssignment(
  node: ast.Assignment | ast.Substitution,
  target: ast.PathQuery,
  search: js.Expression | undefined,
  context: Context,
): js.Expression {
  const { extent } = OPERATORS[target.operator];
  const [subject, path, operand] = sequence(
    context,
    () => lowerExpression(target.left, context),
    () => search ?? lowerExpression(target.right, context),
    () =>
      node.kind === "Assignment"
        ? lowerExpression(node.value, context)
        : js.array([
            lowerExpression(node.pattern, context),
            lowerFunctionExpression(node.replacer, context, 1),
          ]),
  );
  const args = [operand, js.string(spellingOf(node))];
  return search
    ? context.callHelper("assignPath", subject, search, js.string(extent), ...args)
    : callPath(target, [subject, path], `assign_${extent}`, args, context);
}

function spellingOf(node: ast.Assignment | ast.Substitution): string {
  if (node.kind === "Substitution") return "~=";
  if (node.operator === "store" || node.operator === "fallback")
    return node.operator === "store" ? ":=" : "?:=";
  return BINARY_OPERATORS[node.operator].assignments?.[0] ?? node.operator;
}

/** The function that a literal path lowers to. Where a block may have chosen another dialect, there is none. */
function loweredSearch({ right }: ast.PathQuery, goal: Goal, context: Context): js.Expression | undefined {
  const query = scopeProperty("paths", context) ? undefined : parseLiteral(right, context);
  const [only] = query?.length === 1 && context.options.isOptimised ? query : [];
  const route = only?.kind === "path" ? routeOf(only) : undefined;
  // The root has no place, and it is for the evaluator to say so.
  if (!route || (route.steps.length === 0 && (goal === "place" || goal === "places"))) return undefined;
  return searchFunction(route, goal, right, context);
}

function callPath(
  node: ast.PathQuery,
  [subject, path]: readonly [js.Expression, js.Expression],
  method: string,
  args: js.Expression[],
  context: Context,
): js.Expression {
  const dialect = mayBe(context.types.of(node.right), Type.String) ? activeDialect(context) : js.nil();
  return context.callHelper("callPath", subject, path, dialect, js.string(method), ...args);
}

function activeDialect(context: Context): js.Expression {
  const { imports, names, options } = context;
  const standard = js.id(
    imports.nameOf(options.standardSpecifier("path/zz"), "ZZPath", () => names.variant("ZZPath")),
  );
  const chosen = scopeProperty("paths", context);
  return chosen ? js.logical(chosen, "??", standard) : standard;
}
