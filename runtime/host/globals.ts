/** The names that every program has without an import. */
import { AssertionException, raised } from "../errors/exceptions.js";
import { checkArity } from "../objects/calls.js";
import { BinaryString, bytesOf, decodeUtf8 } from "../values/binary-string.js";
import { toText } from "../values/coercion.js";
import { type Dict, isKind, type Value } from "../values/value.js";
import { CAPABILITIES, isDenied } from "./capabilities.js";
import { nodeProcess } from "./node.js";
import { settings } from "./settings.js";
import { VERSION } from "./version.js";

/** `__global__`, which all modules share. */
export const globalDict: Dict = {};

let system: { readonly dict: Dict; readonly denied: readonly string[] } | undefined;

/** `__system__`. It is made afresh when `eval` changes what is denied. */
export function systemDict(): Dict {
  if (system?.denied === settings.denied) return system.dict;
  const dict = Object.freeze({
    language_version: 0,
    runtime: "zuzuc",
    runtime_version: VERSION,
    platform: nodeProcess()?.platform ?? "browser",
    inc: Object.freeze([...settings.searchPath]),
    ...Object.fromEntries(CAPABILITIES.map((capability) => [`deny_${capability}`, isDenied(capability)])),
  });
  system = { dict, denied: settings.denied };
  return dict;
}

export function isReadOnly(dict: Dict): boolean {
  return dict === system?.dict;
}

/** `DEBUG` */
export function debugLevel(): number {
  return settings.debugLevel;
}

export function assertionFailure(): AssertionException {
  return raised(new AssertionException({ message: "Assertion failed" }));
}

export function to_binary(value: Value): BinaryString {
  checkArity("to_binary", arguments.length, 1);
  return new BinaryString(bytesOf(value));
}

export function to_string(value: Value): string {
  checkArity("to_string", arguments.length, 1);
  return isKind(value, "BinaryString") ? decodeUtf8(value.bytes) : toText(value);
}
