/** Dropping repeats. */
import type { Value } from "../values/value.js";
import { isPathContainer, type PathNode, pathResult } from "./nodes.js";
import { pathEach, type Selection, selectionOf, Several } from "./selections.js";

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
