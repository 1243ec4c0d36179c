/**
 * The steps of a lowered path. Each takes a selection and gives one. Nearly always that is a bare value, or
 * undefined for no match, so plain data is walked with nothing allocated; all else goes the way of the nodes.
 */
import { isDict, type Value } from "../values/value.js";
import { childNodes, indexedNodes, namedNodes, PathNode, pathResult } from "./nodes.js";
import { pathNumber, pathText } from "./operands.js";

/** A selection of two values or more, as one name can match in a PairList or an XML element. */
export class Several {
  constructor(readonly $$members: readonly Value[]) {}
}

/** A value, `Several`, or undefined. */
export type Selection = Value;

/** The values of a selection, for a filter to test one by one. */
export function pathEach(selection: Selection): readonly Value[] {
  if (selection instanceof Several) return selection.$$members;
  return selection === undefined ? [] : [selection];
}

export function selectionOf(values: readonly Value[]): Selection {
  return values.length > 1 ? new Several(values) : values[0];
}

/**
 * The matches of one step as nodes, which can be assigned to. `step` is a name, a position, or null for `*`.
 */
export function pathPlaces(owners: Selection, step: string | number | null, occurrence?: number): PathNode[] {
  const placesIn = (owner: Value): PathNode[] => {
    const node = new PathNode(owner);
    if (step === null) return childNodes(node);
    return typeof step === "number" ? indexedNodes(node, step) : namedNodes(node, step, occurrence);
  };
  return owners instanceof Several ? owners.$$members.flatMap(placesIn) : placesIn(owners);
}

/** Any `name` or `name#n`. */
export function pathNamed(owners: Selection, name: string, occurrence?: number): Selection {
  if (typeof owners !== "object" || owners === null) return undefined;
  if (isDict(owners) && !occurrence) return Object.hasOwn(owners, name) ? (owners[name] ?? null) : undefined;
  return selectionOf(pathPlaces(owners, name, occurrence).map((node) => node.raw));
}

/** Vets `owner.name` first, for a name such as `length` that some built-in value has a property of. */
export function pathOwn(found: Value, owner: Selection): Value {
  return Object.getPrototypeOf(owner) === Object.prototype ? found : undefined;
}

// Compiled code reads `owner.name` itself, so that V8 can specialise the read, and passes the result to one of
// the next four to vet. They are tiny so that V8 always inlines them.

/** The step `name`. All that a plain object inherits is a function. */
export function pathChild(found: Value, owner: Selection, name: string): Selection {
  return found === undefined || typeof found === "function" ? pathNamed(owner, name) : found;
}

/** The step `name` as an operand: its value, its text, or its number. */
export function pathChildValue(found: Value, owner: Selection, name: string): Value {
  return typeof found === "string" || typeof found === "number" ? found : namedValue(owner, name);
}

export function pathChildText(found: Value, owner: Selection, name: string): string {
  return typeof found === "string" ? found : namedText(owner, name);
}

export function pathChildNumber(found: Value, owner: Selection, name: string): number {
  return typeof found === "number" ? found : namedNumber(owner, name);
}

function namedValue(owner: Selection, name: string): Value {
  return pathValue(pathNamed(owner, name));
}

function namedText(owner: Selection, name: string): string {
  return pathText(namedValue(owner, name));
}

function namedNumber(owner: Selection, name: string): number {
  return pathNumber(namedValue(owner, name));
}

/** `#n` */
export function pathItem(owners: Selection, position: number): Selection {
  if (Array.isArray(owners))
    return position < owners.length ? ((owners[position] as Value) ?? null) : undefined;
  return selectionOf(pathPlaces(owners, position).map((node) => node.raw));
}

/** `*`. An Array is given as it is, so an item that JavaScript left undefined must be read as null. */
export function pathChildren(owners: Selection): readonly Value[] {
  return Array.isArray(owners) ? (owners as Value[]) : childValues(owners);
}

function childValues(owners: Selection): Value[] {
  return pathPlaces(owners, null).map((node) => node.raw);
}

/** What a query gives for the first value of a selection. Undefined if it has none. */
export function pathValue(selection: Selection): Value {
  return typeof selection === "object" ? firstResult(selection) : selection;
}

function firstResult(selection: object | null): Value {
  return pathResult(selection instanceof Several ? selection.$$members[0] : selection);
}
