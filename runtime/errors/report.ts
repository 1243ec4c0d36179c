import { textOrUndefined } from "../values/coercion.js";
import { typeOf } from "../values/value.js";
import { isException } from "./exceptions.js";
import { type Frame, framesOf } from "./frames.js";
import { caught } from "./host-errors.js";

/** The text shown for an exception that nothing caught. */
export function describeUncaught(error: unknown): string {
  const object = caught(error);
  if (!isException(object)) {
    const text = textOrUndefined(object);
    return `${typeOf(object)}${text === undefined ? " was thrown, and not caught" : `: ${text}`}`;
  }
  const frames = framesOf(object);
  const [file, line] = [textOrUndefined(object.$file), textOrUndefined(object.$line)];
  const [innermost] = frames;
  const isPlaceShown = !file || (innermost?.file === file && `${innermost.line}` === line);
  return [
    textOrUndefined(object),
    ...(isPlaceShown ? [] : [`  thrown at ${file}:${line}`]),
    ...frames.map(describeFrame),
  ].join("\n");
}

function describeFrame({ name, file, line, column }: Frame): string {
  const place = `${file}:${line}:${column}`;
  return `  at ${name ? `${name} (${place})` : place}`;
}
