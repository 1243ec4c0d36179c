import MagicString from "magic-string";
import type { Diagnostic, Edit } from "../diagnostics/diagnostic.js";
import { decodeSource, encodeLike } from "./source-text.js";

export interface Fixed {
  readonly content: Uint8Array;
  readonly count: number;
}

/**
 * Applies the fixes among one file's diagnostics, and keeps its encoding and line ends. A fix is applied whole
 * or not at all: one that touches an earlier one is left for the next round.
 */
export function applyFixes(content: Uint8Array, diagnostics: readonly Diagnostic[]): Fixed | undefined {
  const { text, problem } = decodeSource(content);
  if (problem) return undefined;
  const accepted: Edit[] = [];
  let count = 0;
  for (const { fix = [] } of diagnostics) {
    if (fix.length === 0 || fix.some((edit) => accepted.some((other) => touches(edit, other)))) continue;
    accepted.push(...fix);
    count++;
  }
  if (count === 0) return undefined;

  const lineEnd = /\r?\n/.exec(text)?.[0] ?? "\n";
  const edited = new MagicString(text);
  for (const { span, text: replacement } of accepted) {
    const written = replacement.replace(/\r?\n/g, lineEnd);
    if (span.start === span.end) edited.appendLeft(span.start, written);
    else edited.update(span.start, span.end, written);
  }
  return { content: encodeLike(content, edited.toString()), count };
}

function touches({ span: a }: Edit, { span: b }: Edit): boolean {
  return a.start <= b.end && b.start <= a.end;
}
