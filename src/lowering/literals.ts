import { Regexp } from "../../runtime/values/regexp.js";
import { rangeOf } from "../analysis/expression-types.js";
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { asInterpolated, asText, inOrder, lowerOperand, lowerPair } from "./operands.js";

/** Bytes cannot be changed, so each literal is made once. */
export function lowerBinaryString({ bytes }: ast.BinaryStringLiteral, context: Context): js.Expression {
  const characters = bytes.map((byte) => String.fromCharCode(byte)).join("");
  return context.constant(`'${characters}`, "bytes", () =>
    js.pure(context.callHelper("binary", js.string(characters))),
  );
}

export function lowerTemplate(node: ast.TemplateLiteral, context: Context): js.Expression {
  return interpolate(node, "display", context);
}

function interpolate(
  { texts, holes }: ast.TemplateLiteral | ast.RegexpLiteral,
  helper: "display" | "toText",
  context: Context,
): js.Expression {
  const values = inOrder(holes, context, (hole) =>
    context.locate(hole, asInterpolated(lowerOperand(hole, context), helper, context)),
  );
  const parts: (string | js.Expression)[] = [];
  texts.forEach((text, position) => parts.push(text, values[position] ?? ""));
  return js.template(parts);
}

/** A fixed pattern is compiled once for the module. A faulty one stays in place, to throw when it is reached. */
export function lowerRegexp(node: ast.RegexpLiteral, context: Context): js.Expression {
  const flags = node.flags ? [js.string(node.flags)] : [];
  const make = (): js.Expression =>
    context.callHelper("regexp", interpolate(node, "toText", context), ...flags);
  const source = node.texts.join("");
  if (node.holes.length > 0 || !isValidPattern(source, node.flags)) return make();
  return context.constant(`/${source}/${node.flags}`, "pattern", () => js.pure(make()));
}

function isValidPattern(source: string, flags: string): boolean {
  try {
    return Boolean(new Regexp(source, flags));
  } catch {
    return false;
  }
}

export function lowerList(node: ast.ListLiteral, context: Context): js.Expression {
  const lowerRange = (from: ast.Expression, to: ast.Expression): js.Expression =>
    context.callHelper("range", ...lowerPair(from, to, context));
  const range = rangeOf(node);
  if (range) return lowerRange(range.from, range.to);

  const values = inOrder(node.items, context, (item) =>
    item.kind === "SplicedRange" ? lowerRange(item.from, item.to) : lowerExpression(item, context),
  );
  const items = js.array(
    values.map((value, position) =>
      node.items[position]?.kind === "SplicedRange" ? js.spread(value) : value,
    ),
  );
  if (node.type === "Array") return items;
  return js.construct(
    context.helper(node.type === "Set" ? "ZuzuSet" : "Bag"),
    values.length > 0 ? [items] : [],
  );
}

export function lowerKeyed(
  type: "Dict" | "PairList",
  entries: readonly ast.Entry[],
  context: Context,
): js.Expression {
  const nodes: ast.Expression[] = [];
  for (const { key, value } of entries) nodes.push(key, value);
  const parts = inOrder(nodes, context, (part, position) =>
    position % 2 === 0 ? asText(lowerOperand(part, context), context) : lowerExpression(part, context),
  );
  const pairs = entries.map(
    (_, position) => parts.slice(2 * position, 2 * position + 2) as [js.Expression, js.Expression],
  );
  if (type === "PairList") {
    return js.construct(context.helper("PairList"), pairs.length > 0 ? [js.array(pairs.map(js.array))] : []);
  }
  return js.object(
    pairs.map(([key, value]) => js.property(key.type === "StringLiteral" ? key.value : key, value)),
  );
}
