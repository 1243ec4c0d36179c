import type { Span } from "../syntax/source.js";
import type { Problem } from "./diagnostic.js";

/** Only a warning: the language has a malformed path throw when it is reached, and a program may catch that. */
export function pathMalformed(span: Span, fault: string): Problem {
  return {
    name: "path-malformed",
    severity: "warning",
    message: "this path is malformed, and will throw when it is reached",
    span,
    notes: [fault.replace(/^[A-Z]/, (first) => first.toLowerCase())],
  };
}
