/** Changing what a path matches. Nothing here creates a key or an element. */
import { Pair } from "../collections/pair.js";
import { failure, typeError } from "../errors/exceptions.js";
import { reference } from "../objects/calls.js";
import { at, setAt } from "../operators/indexing.js";
import { getKey, setKey } from "../operators/keys.js";
import { substitute } from "../operators/matching.js";
import { concatenate } from "../operators/strings.js";
import { toNumber } from "../values/coercion.js";
import { describe, isDict, isKind, type Value, type ZuzuFunction } from "../values/value.js";
import { holderOf, type PathNode, pathResult } from "./nodes.js";

/** What `@`, `@@` and `@?` each change: the first match, all of them, or the first if there is one. */
export type Extent = "first" | "all" | "maybe";

function referenceTo({ parent, key, position = 0, isAttribute }: PathNode): ZuzuFunction {
  if (!parent) throw failure("Path assignment target has no parent node");
  if (isAttribute) return attributeReference(parent, key);
  const holder = holderOf(parent.raw);
  if (Array.isArray(holder)) {
    return reference(
      () => pathResult(at(holder, position)),
      (value) => setAt(holder, position, value),
    );
  }
  if (isDict(holder) || isKind(holder, "Foreign")) {
    return reference(
      () => pathResult(getKey(holder, key)),
      (value) => setKey(holder, key, value),
    );
  }
  if (!isKind(holder, "PairList"))
    throw failure(`Path assignment cannot change a member of ${describe(holder)}`);
  return reference(
    () => pathResult(holder.valueAt(position)),
    (value) => {
      if (position >= holder.size) throw failure(`The pair '${key}' is no longer in its PairList`);
      holder.replaceAt(position, value);
    },
  );
}

/** The one attribute that can be assigned is a Pair's value. */
function attributeReference(owner: PathNode, key: string | null): ZuzuFunction {
  const pair = owner.raw;
  if (!(pair instanceof Pair) || key !== "@value")
    throw failure(`Path assignment cannot change the attribute '${key}' of ${describe(pair)}`);
  // A PairList's Pairs are only copies.
  if (isKind(holderOf(owner.parent?.raw), "PairList")) return referenceTo(owner);
  return reference(
    () => pathResult(pair.value()),
    (value) => setAt(pair.$pair, 1, value),
  );
}

/** `\( value @ path )` and its kin, given the matches. `kind` names the path's class in a message. */
export function referToPlaces(
  places: readonly PathNode[],
  extent: Extent,
  kind = "Path assignment (@)",
): Value {
  if (extent === "all") return places.map(referenceTo);
  const [first] = places;
  if (!first && extent === "first") throw failure(`${kind} found no matches`);
  return first ? referenceTo(first) : null;
}

function listOf(references: Value, extent: Extent): ZuzuFunction[] {
  return (extent === "all" ? references : references == null ? [] : [references]) as ZuzuFunction[];
}

function combine(current: Value, operator: string, operand: Value): Value {
  switch (operator) {
    case "+=":
      return toNumber(current) + toNumber(operand);
    case "-=":
      return toNumber(current) - toNumber(operand);
    case "*=":
    case "×=":
      return toNumber(current) * toNumber(operand);
    case "/=":
    case "÷=":
      return toNumber(current) / toNumber(operand);
    case "**=":
      return toNumber(current) ** toNumber(operand);
    case "_=":
      return concatenate(current, operand);
    case "?:=":
      return current ?? operand;
    case "~=":
      if (Array.isArray(operand) && typeof operand[1] === "function")
        return substitute(current, operand[0] as Value, operand[1] as ZuzuFunction);
      throw typeError(`The operator ~= needs [ pattern, function ], got ${describe(operand)}`);
    default:
      throw failure(`Unsupported path assignment operator '${operator}'`);
  }
}

/** Every new value is worked out before the first is stored, so that a failure changes nothing. */
function change(references: ZuzuFunction[], update: (place: ZuzuFunction) => Value): Value[] {
  const values = references.map(update);
  references.forEach((place, index) => place(values[index]));
  return values;
}

/** `:=` or a compound assignment, through what `referToPlaces` gave. */
export function assignThrough(references: Value, extent: Extent, operand: Value, operator = ":="): Value {
  const values = change(listOf(references, extent), (place) =>
    operator === ":=" ? operand : combine(place(), operator, operand),
  );
  if (extent === "maybe") return values.length > 0;
  return extent === "first" || operator === "~=" ? (values.at(-1) ?? null) : operand;
}

/** `++` or `--`, through what `referToPlaces` or a path's `ref_` method gave. */
export function incrementThrough(references: Value, extent: Extent, step: number, isPrefix: boolean): Value {
  const olds: number[] = [];
  const news = change(listOf(references, extent), (place) => {
    const old = toNumber(place());
    olds.push(old);
    return old + step;
  });
  const values = isPrefix ? news : olds;
  return extent === "all" ? values : extent === "first" ? values[0] : values.length > 0;
}
