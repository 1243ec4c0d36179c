/** What can be assigned to, and the `but weak` modifier on storing. */
import * as habits from "../diagnostics/habit-messages.js";
import * as messages from "../diagnostics/syntax-messages.js";
import type { Expression, Target } from "./ast.js";
import { nameAt } from "./names.js";
import { isOfFamily } from "./operators.js";
import type { Parser } from "./parser.js";
import type { Span } from "./source.js";

function isTarget(node: Expression): node is Target {
  if (node.kind === "Binary") return isOfFamily(node.operator, "path");
  return node.kind === "Name" || node.kind === "Index" || node.kind === "Slice" || node.kind === "KeyAccess";
}

/** Reports an invalid target, and gives a nameless stand-in for it so that parsing can go on. */
export function checkTarget(parser: Parser, node: Expression, use: messages.TargetUse): Target {
  if (isTarget(node)) return node;
  if (node.kind === "MethodCall" && node.end === node.method.end) {
    const followsDot = parser.text[node.method.start - 1] === ".";
    parser.report(habits.targetIsMethod(node, node.method, use, followsDot));
  } else {
    parser.report(messages.targetInvalid(node, use, node.kind.endsWith("Call")));
  }
  return nameAt(node, "");
}

/** The span of `but weak`, if that comes next. */
export function parseWeakModifier(parser: Parser): Span | null {
  if (!parser.at("but")) return null;
  const { start } = parser.advance();
  if (parser.eat("weak")) return parser.spanFrom(start);
  if (parser.token.kind === "word") parser.advance();
  const span = parser.spanFrom(start);
  parser.report(messages.modifierUnknown(span, parser.text.slice(span.start, span.end)));
  return null;
}
