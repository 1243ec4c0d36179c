/**
 * The steps of a lowered path. Each takes a selection and gives one. Nearly always that is a bare value, or
 * undefined for no match, so plain data is walked with nothing allocated; all else goes the way of the nodes.
 */
import { isDict, type Value } from "../values/value.js";
import { childNodes, indexedNodes, isPathContainer, namedNodes, PathNode, pathResult } from "./nodes.js";

/** A selection of two values or more, as one name can match in a PairList or an XML element. */
class Several {
  constructor(readonly $$members: readonly Value[]) {}
}

/** A value, `Several`, or undefined. */
type Selection = Value;

/** The values of a selection, for a filter to test one by one. */
export function pathEach(selection: Selection): readonly Value[] {
  if (selection instanceof Several) return selection.$$members;
  return selection === undefined ? [] : [selection];
}

function selectionOf(values: readonly Value[]): Selection {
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

/** Vets `owners?.name`, which compiled code reads itself so that V8 can specialise the read. */
export function pathChild(found: Value, owners: Selection, name: string): Selection {
  const isEntry = found !== undefined && typeof found !== "function" && isDict(owners);
  return isEntry ? found : pathNamed(owners, name);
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

/** Searching a short list is several times faster than filling a Set. */
const LONGEST_LIST = 64;

/** Objects that have been met. */
export class Visited {
  readonly #list: object[] = [];
  #set: Set<object> | undefined;

  /** Whether this is the first meeting. */
  admit(object: object): boolean {
    if (this.#set) return this.#set.size < this.#set.add(object).size;
    if (this.#list.includes(object)) return false;
    if (this.#list.push(object) > LONGEST_LIST) this.#set = new Set(this.#list);
    return true;
  }
}

/**
 * Gathers the matches of `@@`. The language drops repeats at every step, but to drop them at the last gives the
 * same matches in the same order: no container is entered twice for it, and none is given twice.
 */
export class PathMatches {
  readonly found: Value[] = [];
  readonly #owners = new Visited();
  #containers: Visited | undefined;

  /** Those of `owners` that the last step has not yet been taken from. */
  fresh(owners: Selection): Selection {
    if (typeof owners !== "object" || owners === null) return undefined;
    if (owners instanceof Several) return this.#freshAmong(owners);
    return this.#owners.admit(owners) ? owners : undefined;
  }

  add(selection: Selection): void {
    if (typeof selection === "object") this.#addObjects(selection);
    else if (selection !== undefined) this.found.push(selection);
  }

  addPlace(place: PathNode): void {
    if (this.#isNew(place.raw)) this.found.push(place);
  }

  #freshAmong(owners: Several): Selection {
    return selectionOf(owners.$$members.filter((owner) => this.fresh(owner) !== undefined));
  }

  #addObjects(selection: object | null): void {
    for (const raw of pathEach(selection)) if (this.#isNew(raw)) this.found.push(pathResult(raw));
  }

  #isNew(raw: Value): boolean {
    return !isPathContainer(raw) || (this.#containers ??= new Visited()).admit(raw);
  }
}
