/** The tree that paths walk: what each kind of value has for children. Lowered and evaluated paths share it. */
import { keysOf } from "../collections/keyed.js";
import { pairOf } from "../collections/pair.js";
import { readForeign } from "../objects/foreign.js";
import { type Dict, isCollection, isDict, isKind, unwrapped, type Value } from "../values/value.js";
import { viewOf } from "./view.js";

/** A value, and the way that a path came to it. */
export class PathNode {
  constructor(
    /** As it is stored, before any view is applied. */
    readonly raw: Value,
    readonly parent?: PathNode,
    /** An attribute's starts with `@`. */
    readonly key: string | null = null,
    /** Its place among all of its parent's children. An attribute has none, nor has a Dict's entry. */
    readonly position?: number,
    readonly isAttribute = false,
  ) {}
}

/** What a value stands for, once every wrapper is off. */
export function pathContents(raw: Value): Value {
  let value = raw;
  for (let view = viewOf(value); view?.contents !== undefined; view = viewOf(value)) value = view.contents;
  return value ?? null;
}

/** What a query gives for a value. */
export function pathResult(raw: Value): Value {
  if (typeof raw !== "object") return raw ?? null;
  const contents = pathContents(raw);
  const view = viewOf(contents);
  return view?.value ? (view.value() ?? null) : contents;
}

/** A container is the same match wherever it is found. Any other value is a new match in each place. */
export function isPathContainer(raw: Value): raw is object {
  if (typeof raw !== "object" || raw === null) return false;
  if (Array.isArray(raw) || isDict(raw)) return true;
  const holder = holderOf(raw);
  return isCollection(holder) || isKind(holder, "Foreign") || viewOf(holder)?.children !== undefined;
}

/** The collection, or other object, in which a value keeps its children. */
export function holderOf(raw: Value): Value {
  return unwrapped(pathContents(raw));
}

export function childNodes(parent: PathNode): PathNode[] {
  if (typeof parent.raw !== "object") return [];
  const holder = holderOf(parent.raw);
  if (Array.isArray(holder) || isKind(holder, "Set") || isKind(holder, "Bag")) {
    const items = Array.isArray(holder) ? (holder as Value[]) : holder.toArray();
    const nodes: PathNode[] = [];
    for (const item of items) nodes.push(new PathNode(item ?? null, parent, null, nodes.length));
    return nodes;
  }
  if (isDict(holder) || isKind(holder, "Foreign")) {
    const keys = isDict(holder) ? keysOf(holder) : Object.keys(holder);
    return keys.map((key) => new PathNode((holder as Dict)[key] ?? null, parent, key));
  }
  if (isKind(holder, "PairList"))
    return holder.entries().map((entry, position) => new PathNode(pairOf(entry), parent, entry[0], position));
  const children = viewOf(holder)?.children?.() ?? [];
  return children.map(([key, child], position) => new PathNode(child ?? null, parent, key, position));
}

/** The step `name`, or with an `occurrence` the step `name#n`. Digits that name nothing are a position. */
export function namedNodes(parent: PathNode, name: string, occurrence?: number): PathNode[] {
  const nodes = nodesWithKey(parent, name);
  if (occurrence !== undefined) return nodes.slice(occurrence, occurrence + 1);
  return nodes.length === 0 && /^\d+$/.test(name) ? indexedNodes(parent, Number(name)) : nodes;
}

function nodesWithKey(parent: PathNode, key: string): PathNode[] {
  if (typeof parent.raw !== "object") return [];
  if (isDict(parent.raw)) return entryNodes(parent, parent.raw, key);
  const holder = holderOf(parent.raw);
  if (isDict(holder)) return entryNodes(parent, holder, key);
  if (isKind(holder, "Foreign")) {
    // As `object{key}` does, this reads a getter. A method is no child.
    const value = readForeign(holder, key);
    const isPresent = value === null ? (holder as Dict)[key] === null : typeof value !== "function";
    return isPresent ? [new PathNode(value, parent, key)] : [];
  }
  if (!isKind(holder, "PairList") && !isKind(holder, "Object")) return [];
  const nodes = childNodes(parent).filter((node) => node.key === key);
  // A document stands for its root element, yet `/html/body` may begin by naming that element.
  const namesRoot = viewOf(parent.raw)?.type === "document" && viewOf(holder)?.localName === key;
  return nodes.length === 0 && namesRoot ? [new PathNode(holder, parent, key)] : nodes;
}

function entryNodes(parent: PathNode, dict: Dict, key: string): PathNode[] {
  return Object.hasOwn(dict, key) ? [new PathNode(dict[key] ?? null, parent, key)] : [];
}

/** The step `#n`. The members of a Dict, a Set or a Bag have no positions. */
export function indexedNodes(parent: PathNode, position: number): PathNode[] {
  const holder = holderOf(parent.raw);
  if (Array.isArray(holder))
    return position < holder.length ? [new PathNode(holder[position] ?? null, parent, null, position)] : [];
  const isOrdered = isKind(holder, "PairList") || isKind(holder, "Object");
  return isOrdered ? childNodes(parent).slice(position, position + 1) : [];
}
