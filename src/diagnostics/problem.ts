/** The pieces from which the message files build their problems. */
import type { Span } from "../syntax/source.js";
import type { Edit, Problem } from "./diagnostic.js";

type Details = Pick<Problem, "related" | "notes" | "help" | "fix">;

export function error(name: string, span: Span, message: string, details: Details = {}): Problem {
  return { name, severity: "error", message, span: bare(span), ...details };
}

export function warning(name: string, span: Span, message: string, details: Details = {}): Problem {
  return { ...error(name, span, message, details), severity: "warning" };
}

export function didYouMean(nearest: string | undefined): Details {
  return nearest ? { help: `did you mean \`${nearest}\`?` } : {};
}

export function related(span: Span, label: string): Problem["related"] {
  return { span: bare(span), label };
}

export function replace(span: Span, text: string): Edit {
  return { span: bare(span), text };
}

export function insert(offset: number, text: string): Edit {
  return { span: { start: offset, end: offset }, text };
}

/** Source text as a message quotes it, cut short if it is long. */
export function quoted(text: string): string {
  const characters = Array.from(text.slice(0, 100));
  return `\`${characters.length > 40 ? `${characters.slice(0, 39).join("")}…` : text}\``;
}

/** Nodes and tokens serve as spans, but a problem is written as JSON and must not drag a tree along. */
function bare({ start, end }: Span): Span {
  return { start, end };
}
