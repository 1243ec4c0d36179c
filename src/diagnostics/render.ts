/** Turns a diagnostic into the text that a person reads. */
import type { Diagnostic, Place } from "./diagnostic.js";
import { excerptOf, printable } from "./excerpt.js";

const ANSI_STYLES = { error: "1;31", warning: "1;33", frame: "1;34", advice: "1;36", message: "1" } as const;

type Style = keyof typeof ANSI_STYLES;
type Paint = (style: Style, text: string) => string;

interface Mark {
  readonly place: Place;
  readonly underline: "^" | "-";
  readonly style: Style;
  readonly label?: string;
}

/** The text has no final newline. */
export function renderDiagnostic(diagnostic: Diagnostic, options: { colour?: boolean } = {}): string {
  const { severity, name, message, file, place, related, notes = [], help } = diagnostic;
  const paint: Paint = (style, text) =>
    options.colour ? `\u001B[${ANSI_STYLES[style]}m${text}\u001B[0m` : text;
  const marks: Mark[] = [{ place, underline: "^", style: severity }];
  if (related) marks.push({ ...related, underline: "-", style: "frame" });
  marks.sort((a, b) => a.place.line - b.place.line);
  const margin = " ".repeat(String(Math.max(place.line, related?.place.line ?? 0)).length);

  return [
    `${paint(severity, `${severity}[${name}]`)}${paint("message", `: ${printable(message)}`)}`,
    `${margin}${paint("frame", "-->")} ${printable(file)}:${place.line}:${place.column}`,
    `${margin} ${paint("frame", "|")}`,
    ...renderMarks(marks, margin, paint),
    ...notes.map((note) => `${paint("advice", "note")}: ${note}`),
    ...(help === undefined ? [] : [`${paint("advice", "help")}: ${help}`]),
  ].join("\n");
}

function renderMarks(marks: readonly Mark[], margin: string, paint: Paint): string[] {
  const lines: string[] = [];
  let previous: { line: number; text: string } | undefined;
  for (const { place, underline, style, label } of marks) {
    const { line } = place;
    const { text, indent, width } = excerptOf(place);
    if (previous && line > previous.line + 1) lines.push(`${margin} ${paint("frame", ":")}`);
    // Two places on one long line may need two windows.
    if (previous?.line !== line || previous.text !== text) {
      lines.push(`${paint("frame", `${String(line).padStart(margin.length)} |`)} ${text}`.trimEnd());
    }
    const marker = underline.repeat(width) + (label === undefined ? "" : ` ${label}`);
    lines.push(`${margin} ${paint("frame", "|")} ${" ".repeat(indent)}${paint(style, marker)}`);
    previous = { line, text };
  }
  return lines;
}
