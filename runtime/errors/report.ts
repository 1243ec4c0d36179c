/** The text shown for an exception that nothing caught. */
import { textOrUndefined } from "../values/coercion.js";
import { typeOf } from "../values/value.js";
import { awaitSitesOf } from "./awaits.js";
import { type Exception, isException, throwPlaceOf } from "./exceptions.js";
import { excerptOf, withoutControls } from "./excerpt.js";
import { type Frame, framesOf, isStackCutShort } from "./frames.js";
import { caught } from "./host-errors.js";
import { type Paint, painter } from "./paint.js";

export interface Advice {
  readonly notes?: readonly string[];
  readonly help?: string;
}

export interface ReportOptions {
  readonly colour?: boolean;
  /** What the compiler had to say about a failure with this message at this place. */
  readonly adviceFor?: (message: string, place: Frame) => Advice | undefined;
}

/** Of a longer stack, only this many lines at each end are shown. */
const STACK_END_LINES = 20;

export function describeUncaught(error: unknown, { colour, adviceFor }: ReportOptions = {}): string {
  const paint = painter(colour);
  const object = caught(error);
  const heading = headingOf(object).replace(/^[^:\s]*/, (name) => paint("error", name));
  if (!isException(object)) return [heading, ...thrownAt(throwPlaceOf(object), undefined)].join("\n");

  const frames = upToMain(framesOf(object));
  const sites = awaitSitesOf(error as object).flatMap((site) => framesOf(site).slice(0, 1));
  // The failure may have been made by the `await` itself.
  if (sites[0] && frames[0] && describeFrame(sites[0]) === describeFrame(frames[0])) sites.shift();
  const awaits = upToMain([...frames, ...sites]).slice(frames.length);
  // A host task fails with no Zuzu code on its stack.
  const place = frames[0] ?? awaits[0];
  const { notes = [], help = place && helpFor(object, place) } =
    (place && adviceFor?.(object.message, place)) ?? {};
  const isPlaceEnough = frames.length + awaits.length === 1 && !place?.name;
  const stack = [
    ...frames.map((frame) => `at ${describeFrame(frame)}`),
    ...(isStackCutShort(object) ? ["… (run with -d to see every call)"] : []),
    ...awaits.map((frame) => `awaited at ${describeFrame(frame)}`),
  ];
  return [
    heading,
    ...(place ? sourceLines(place, paint) : []),
    ...thrownAt({ file: textOrUndefined(object.$file), line: textOrUndefined(object.$line) }, frames[0]),
    ...(isPlaceEnough ? [] : shortened(stack).map((line) => `  ${line}`)),
    ...notes.map((note) => `${paint("advice", "note")}: ${note}`),
    ...(help ? [`${paint("advice", "help")}: ${help}`] : []),
  ].join("\n");
}

/** The call to `__main__` is not written in the script. */
function upToMain(frames: Frame[]): Frame[] {
  return frames.at(-2)?.name === "__main__" && !frames.at(-1)?.name ? frames.slice(0, -1) : frames;
}

/** It calls the program's own `to_String`, which may fail in its turn. */
function headingOf(object: object): string {
  let text: string | undefined;
  try {
    text = textOrUndefined(object);
  } catch {
    text = isException(object) ? `${typeOf(object)}: ${object.message}` : undefined;
  }
  if (text === undefined) return `${typeOf(object)} was thrown, and not caught`;
  return isException(object) ? text : `${typeOf(object)}: ${text}`;
}

/** An exception may be made in one place and thrown in another. */
function thrownAt(place: ReturnType<typeof throwPlaceOf>, shown: Frame | undefined): string[] {
  const isShown = shown?.file === place?.file && `${shown?.line}` === place?.line;
  return !place?.file || isShown ? [] : [`  thrown at ${place.file}${place.line && `:${place.line}`}`];
}

function sourceLines({ file, line, column, lineText }: Frame, paint: Paint): string[] {
  const margin = " ".repeat(`${line}`.length);
  const arrow = `${margin}${paint("frame", "-->")} ${withoutControls(file)}:${line}:${column}`;
  if (lineText === undefined) return [arrow];
  // A map gives only where an expression starts, so its first word stands for it.
  const word = /^(?:[\w\u00C0-\u1FFF\u3040-\uD7FF]+|"[^"]*")/.exec(lineText.slice(column - 1))?.[0] ?? " ";
  const { text, indent, width } = excerptOf(lineText, column - 1, column - 1 + word.length);
  const bar = `${margin} ${paint("frame", "|")}`;
  return [
    arrow,
    bar,
    `${paint("frame", `${line} |`)} ${text}`.trimEnd(),
    `${bar} ${" ".repeat(indent)}${paint("error", "^".repeat(width))}`,
  ];
}

function describeFrame({ name, file, line, column }: Frame): string {
  const place = `${withoutControls(file)}:${line}:${column}`;
  return name ? `${name} (${place})` : place;
}

/** Folds a line that repeats, and then leaves out the middle of what is still too long. */
function shortened(lines: readonly string[]): string[] {
  const folded: string[] = [];
  for (let start = 0, end = 0; start < lines.length; start = end) {
    while (lines[end] === lines[start]) end++;
    folded.push(`${lines[start]}${end - start > 1 ? `, ${end - start} times` : ""}`);
  }
  const surplus = folded.length - 2 * STACK_END_LINES;
  if (surplus > 1) folded.splice(STACK_END_LINES, surplus, `… (${surplus} more)`);
  return folded;
}

/** The commonest slips of those who come from another language. */
function helpFor({ message }: Exception, { lineText = "" }: Frame): string | undefined {
  if (message.startsWith("A String has no method")) {
    return "text has operators, such as `length` and `uc`, and the functions of `std/string`";
  }
  const addsText = /^Cannot coerce the String .* to a Number$/.test(message) && /\s\+=?\s/.test(lineText);
  return addsText ? "`+` only adds Numbers; to join text, use `_` or a template" : undefined;
}
