/** Strings, templates and objects. */
import type * as t from "@babel/types";
import jsesc from "jsesc";
import type { Lines } from "../lines.js";
import { printExpression } from "./expressions.js";
import { printMethod } from "./functions.js";
import { unprintable } from "./precedence.js";
import { printInBraces } from "./statements.js";

const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

export function printString(value: string, out: Lines): void {
  out.write('"');
  out.write(NEEDS_NO_ESCAPE.test(value) ? value : jsesc(value, { quotes: "double", minimal: true }));
  out.write('"');
}

export function printTemplate({ quasis, expressions }: t.TemplateLiteral, out: Lines): void {
  quasis.forEach(({ value }, position) => {
    out.write(position === 0 ? "`" : "}");
    out.write(value.raw);
    const hole = expressions[position];
    out.write(hole ? "${" : "`");
    if (hole) printExpression(hole, out);
  });
}

/** `_compact` is Babel's mark for a node that stays on one line. */
export function printObject(
  node: (t.ObjectExpression | t.ObjectPattern) & { _compact?: true },
  out: Lines,
): void {
  const { isOneLine } = out;
  out.isOneLine ||= node._compact === true;
  printInBraces<t.Node>(node.properties, printProperty, out, ",");
  out.isOneLine = isOneLine;
}

function printProperty(node: t.Node, out: Lines): void {
  if (node.type === "ObjectMethod") return printMethod(node, out);
  if (node.type !== "ObjectProperty") return unprintable(node.type);
  const { key, value, computed, shorthand } = node;
  if (shorthand) return printExpression(value.type === "AssignmentPattern" ? value : key, out);
  if (computed) out.write("[");
  printExpression(key, out);
  out.write(computed ? "]: " : ": ");
  printExpression(value, out);
}
