import {
  builtInClass,
  checkFieldNames,
  define,
  dictOf,
  failure,
  isCollection,
  isKind,
  kindOf,
  properties,
  regexp,
  toText,
  typeError,
  typeOf,
  type Value,
} from "../core.js";
import { loadModule } from "./internal/loading.js";
import { publicSlotsOf } from "./internal/reflection.js";

export const class_name = define("class_name", ["Any"], (value) =>
  isKind(value, "Object") ? typeOf(value) : null,
);

export const classof = define("classof", ["Any"], (value) => {
  if (isKind(value, "Object")) return value.constructor;
  return isCollection(value) ? builtInClass(kindOf(value)) : null;
});

export const object_slots = define("object_slots", ["Any"], (value) =>
  isKind(value, "Object") ? publicSlotsOf(value) : null,
);

export const ansi_esc = define("ansi_esc", [], () => "\x1b");

let referenceIds: WeakMap<object, number> | undefined;
let latestId = 0;

export const ref_id = define("ref_id", ["Any"], (value) => {
  if (value === null || (typeof value !== "object" && typeof value !== "function")) return null;
  referenceIds ??= new WeakMap();
  if (!referenceIds.has(value)) referenceIds.set(value, ++latestId);
  return referenceIds.get(value);
});

export const to_String = define("to_String", ["Any"], toText);

export const to_Number = define("to_Number", ["Number"], (number) => number);

export const to_Boolean = define("to_Boolean", ["Boolean"], (truth) => truth);

export const to_Regexp = define("to_Regexp", ["Regexp"], (pattern) => pattern);

export const to_Regexp_with_flags = define("to_Regexp_with_flags", ["Regexp", "String"], (pattern, flags) =>
  regexp(pattern.source, flags),
);

/** As `new`, but without `__build__`. */
export const make_instance = define("make_instance", ["Class", "Options?"], (target, slots = {}) => {
  const made = new target(checkFieldNames(target, slots), true);
  return target.$class.isBuiltIn ? (made.$$contents ?? made) : made;
});

export const load_module = define("load_module", ["String", "String?"], (module, name) => {
  const namespace = loadModule(module);
  const exported = dictOf(Object.entries(namespace).filter(([key]) => !key.includes("$")));
  if (name === undefined) return exported;
  if (!Object.hasOwn(exported, name)) throw failure(`The module '${module}' has no export '${name}'`);
  return exported[name];
});

function propertyKey(functionName: string): (key: Value) => string {
  return (key) => {
    if (typeof key === "string") return key;
    throw typeError(`${functionName} key must be String, got ${typeOf(key)}`);
  };
}

export const getprop = define("getprop", [propertyKey("getprop")], (key) => properties.current?.get(key));

export const setprop = define("setprop", [propertyKey("setprop"), "Any"], (key, value) => {
  properties.current?.set(key, value);
  return value;
});

export const getupperprop = define("getupperprop", ["Integer", propertyKey("getupperprop")], (level, key) =>
  properties.current?.upper(level)?.get(key),
);

export const setupperprop = define(
  "setupperprop",
  ["Integer", propertyKey("setupperprop"), "Any"],
  (level, key, value) => {
    properties.current?.upper(level)?.set(key, value);
    return value;
  },
);
