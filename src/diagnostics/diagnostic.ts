import type { Position, SourceFile, Span } from "../syntax/source.js";

/** What a pass reports. It holds offsets only; `locate` adds the file, lines and columns. */
export interface Problem {
  /** Stable, and subject first: `constant-assigned`. */
  readonly name: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly span: Span;
  /** Another place in the same file that explains this one. */
  readonly related?: { readonly span: Span; readonly label: string };
  readonly notes?: readonly string[];
  /** The way out. */
  readonly help?: string;
  /** Present only when the edits are certainly what the author meant. */
  readonly fix?: readonly Edit[];
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Place extends Span, Position {
  readonly endLine: number;
  readonly endColumn: number;
  /** The whole of the line on which the place starts. */
  readonly lineText: string;
}

/** A compile-time message as plain data, with all that is needed to show it. */
export interface Diagnostic extends Omit<Problem, "span" | "related"> {
  readonly file: string;
  readonly place: Place;
  readonly related?: { readonly place: Place; readonly label: string };
}

export function locate({ span, related, ...rest }: Problem, source: SourceFile): Diagnostic {
  return {
    ...rest,
    file: source.name,
    place: placeOf(span, source),
    ...(related && { related: { place: placeOf(related.span, source), label: related.label } }),
  };
}

export function isError(report: Problem | Diagnostic): boolean {
  return report.severity === "error";
}

function placeOf({ start, end }: Span, source: SourceFile): Place {
  const { line, column } = source.position(start);
  const { line: endLine, column: endColumn } = source.position(end);
  return { start, end, line, column, endLine, endColumn, lineText: source.lineText(line) };
}
