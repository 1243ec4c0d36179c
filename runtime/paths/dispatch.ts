/** The path operators, where the path is not lowered. Each is a method of a path object. */
import { typeError } from "../errors/exceptions.js";
import { construct } from "../objects/construction.js";
import { named } from "../objects/calls.js";
import { callMethod } from "../objects/methods.js";
import { describe, isKind, type Value } from "../values/value.js";
import { assignThrough, type Extent, referToPlaces } from "./updates.js";
import type { PathNode } from "./nodes.js";

/** A String is compiled by `dialect`, the active path class. A path object keeps its own. */
export function callPath(
  subject: Value,
  path: Value,
  dialect: Value,
  method: string,
  ...args: Value[]
): Value {
  const compiled = typeof path === "string" ? construct(dialect, [named({ path })]) : path;
  if (isKind(compiled, "Object")) return callMethod(compiled, method, [subject, ...args]);
  throw typeError(`A path must be a String or a path object, got ${describe(path)}`);
}

/** An assignment through a lowered path. As with a path object, the operand is evaluated before the search. */
export function assignPath(
  subject: Value,
  findPlaces: (subject: Value) => PathNode[],
  extent: Extent,
  operand: Value,
  operator: string,
): Value {
  return assignThrough(referToPlaces(findPlaces(subject), extent), extent, operand, operator);
}
