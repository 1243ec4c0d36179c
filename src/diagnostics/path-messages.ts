/** Mistakes in a literal path. Each is only a warning, as the language says what such a path does when reached. */
import type { Span } from "../syntax/source.js";
import type { Problem } from "./diagnostic.js";
import { quoted } from "./problem.js";

const ZPATH_OPERATORS: Readonly<Record<string, string>> = { "&&": "and", "||": "or", "%": "mod" };

/** `nearby` is the path's text on either side of the fault. */
export function pathMalformed(span: Span, fault: string, nearby: string): Problem {
  const [foreign, native] =
    Object.entries(ZPATH_OPERATORS).find(([spelling]) => nearby.includes(spelling)) ?? [];
  return {
    name: "path-malformed",
    severity: "warning",
    message: "this path is malformed, and will throw when it is reached",
    span,
    notes: [fault.replace(/^[A-Z]/, (first) => first.toLowerCase())],
    ...(foreign && { help: `\`${foreign}\` is ZPath's; in the default dialect, write \`${native}\`` }),
  };
}

export function pathFunctionUnknown(span: Span, name: string, nearest: string | undefined): Problem {
  return {
    name: "path-function-unknown",
    severity: "warning",
    message: `paths have no function ${quoted(name)}, so this call never gives a result`,
    span,
    ...(nearest && { help: `did you mean ${quoted(nearest)}?` }),
  };
}
