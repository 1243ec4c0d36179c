/** Laying settings over others. */
import {
  asText,
  describe,
  type Dict,
  dictOf,
  entriesOf,
  failure,
  isDict,
  isKeyed,
  readEntry,
  truthy,
  type Value,
  writeEntry,
} from "../../../core.js";
import { JSON } from "../../data/json.js";

/** Copies Dicts and Arrays, so that changing a setting changes nothing that it came from. */
export function copyOf(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf);
  return isDict(value) ? dictOf(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) : value;
}

/** Changes `base` where it can, and gives the result. */
export function merged(base: Value, overlay: Value, appendsArrays: boolean): Value {
  if (isDict(base) && isKeyed(overlay)) {
    for (const [key, value] of entriesOf(overlay))
      writeEntry(base, key, merged(readEntry(base, key), value, appendsArrays));
    return base;
  }
  if (appendsArrays && Array.isArray(base) && Array.isArray(overlay)) return base.concat(overlay.map(copyOf));
  return copyOf(overlay);
}

/** Stores `value` under `keys`, making any Dict that is missing on the way, and gives the root. */
export function withSetting(root: Value, keys: readonly string[], value: Value, depth = 0): Value {
  const key = keys[depth];
  if (key === undefined) return value;
  const dict = root ?? {};
  if (!isDict(dict))
    throw failure(
      `Cannot set '/${keys.join("/")}': '/${keys.slice(0, depth).join("/")}' is ${describe(dict)}, not a Dict`,
    );
  writeEntry(dict, key, withSetting(readEntry(dict, key), keys, value, depth + 1));
  return dict;
}

/** The keys of a path such as `/server/port`. */
export function keysOfPath(path: string): string[] {
  const keys = path.split("/").filter((key) => key !== "");
  const selector = keys.find((key) => /[*[\]#@()]/.test(key));
  if (selector === undefined) return keys;
  throw failure(`Cannot set '${path}': a simple path cannot contain the selector '${selector}'`);
}

/** Turns names such as `APP__server__port` into the keys of a setting, each with its value. */
export function flatSettings(values: Dict, options: Dict): [keys: string[], value: Value][] {
  const prefix = asText(options.prefix);
  const separator = asText(options.separator) || "__";
  return entriesOf(values).flatMap(([name, value]) => {
    if (!name.startsWith(prefix)) return [];
    const parts = name
      .slice(prefix.length)
      .split(separator)
      .filter((part) => part !== "");
    const keys = truthy(options.lowercase) ? parts.map((part) => part.toLowerCase()) : parts;
    const setting = truthy(options.coerce) && typeof value === "string" ? coerced(value) : copyOf(value);
    return keys.length > 0 ? [[keys, setting]] : [];
  });
}

function coerced(given: string): Value {
  const text = given.trim();
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  if (/^(?:null|~)$/i.test(text)) return null;
  // A longer run of digits is an identifier, which a Number would round.
  if (/^-?(?:\d+|\d*\.\d+)$/.test(text))
    return Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : given;
  if (!/^[[{]/.test(text)) return given;
  try {
    return new JSON().decode(text);
  } catch {
    return given;
  }
}
