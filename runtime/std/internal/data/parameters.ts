/** The parameters that the data formats' methods share. `method` is a full name, such as "YAML.load". */
import { asText, type Converter, hasType, typeError, typeOf, type Value } from "../../../core.js";

/** Known by its name, so that a program which only decodes text does not bundle std/io. */
export function isPath(value: Value): boolean {
  return hasType(value, "Path");
}

export interface FileArgument {
  /** The Path as it was given, which `dump` returns. */
  readonly object: Value;
  readonly path: string;
}

export function fileFor(method: string): Converter<FileArgument> {
  return (value) => {
    if (isPath(value)) return { object: value, path: asText(value) };
    throw typeError(`${method} expects Path as first argument, got ${typeOf(value)}`);
  };
}
