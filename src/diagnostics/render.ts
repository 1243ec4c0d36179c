/** Turns a diagnostic into the text that a person reads. */
import { eastAsianWidth } from "get-east-asian-width";
import { excerptOf, withoutControls } from "../../runtime/errors/excerpt.js";
import { type Paint, painter, type Style } from "../../runtime/errors/paint.js";
import type { Diagnostic, Place } from "./diagnostic.js";

interface Mark {
  readonly place: Place;
  readonly underline: "^" | "-";
  readonly style: Style;
  readonly label?: string;
}

/** The text has no final newline. */
export function renderDiagnostic(diagnostic: Diagnostic, options: { colour?: boolean } = {}): string {
  const { severity, name, message, file, place, related, notes = [], help } = diagnostic;
  const paint = painter(options.colour);
  const marks: Mark[] = [{ place, underline: "^", style: severity }];
  if (related) marks.push({ ...related, underline: "-", style: "frame" });
  marks.sort((a, b) => a.place.line - b.place.line);
  const margin = " ".repeat(String(Math.max(place.line, related?.place.line ?? 0)).length);

  return [
    `${paint(severity, `${severity}[${name}]`)}${paint("message", `: ${withoutControls(message)}`)}`,
    `${margin}${paint("frame", "-->")} ${withoutControls(file)}:${place.line}:${place.column}`,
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
    const { line, column, endLine, endColumn, lineText } = place;
    const end = endLine === line ? endColumn - 1 : lineText.length;
    const { text, indent, width } = excerptOf(lineText, column - 1, end, eastAsianWidth);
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
