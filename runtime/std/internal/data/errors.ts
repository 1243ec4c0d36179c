/** How every data format words its failures. */
import { Exception, failure, raised } from "../../../core.js";

export interface Place {
  readonly line?: number;
  readonly column?: number;
}

/** To a program this is a plain Exception. The class only lets `namingFile` tell it from other failures. */
class Malformed extends Exception {}

function placeText({ line, column }: Place): string {
  if (line === undefined) return "";
  return column === undefined ? ` at line ${line}` : ` at line ${line}, column ${column}`;
}

export function malformed(format: string, cause: string, place: Place = {}): Exception {
  return raised(new Malformed({ message: `Invalid ${format}${placeText(place)}: ${cause}` }));
}

/** A message about bad data, reworded to name the file that the data came from. */
export function inFile(path: string, message: string): string {
  return `Cannot load '${path}': ${message.replace(/^I/, "i")}`;
}

/** Runs a decoder on the contents of `path`. */
export function namingFile<T>(path: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof Malformed ? failure(inFile(path, error.message)) : error;
  }
}

/** `trail` holds the keys and indexes that lead to the value. */
export function unencodable(format: string, what: string, trail: readonly (string | number)[]): Exception {
  const path = trail.map((step) => (typeof step === "number" ? `/#${step}` : `/${step}`)).join("");
  return failure(`Cannot encode ${what} as ${format}${path && `, at ${path}`}`);
}
