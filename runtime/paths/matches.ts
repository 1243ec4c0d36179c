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
    if (this.#list.indexOf(object) >= 0) return false;
    if (this.#list.push(object) > LONGEST_LIST) this.#set = new Set(this.#list);
    return true;
  }
}

/**
 * Gathers the matches of `@@`. The language drops repeats at every step, but to drop them at the last gives the
 * same matches in the same order: no container is entered twice for it, and none is given twice.
 */
export class PathMatches {
  #found: Value[] = [];
  /**
   * Owners seldom repeat, so the first few are taken on trust, and looked over together afterwards. Each but the
   * latest gave one match, which has the same position in `#found`.
   */
  readonly #trusted: object[] = [];
  /** Every owner so far, once they are no longer taken on trust. */
  #owners: Set<object> | undefined;
  #containers: Visited | undefined;

  get found(): Value[] {
    if (!this.#owners && hasRepeats(this.#trusted)) this.#dropRepeats();
    return this.#found;
  }

  /** Those of `owners` that the last step should be taken from. */
  fresh(owners: Selection): Selection {
    if (typeof owners !== "object" || owners === null) return undefined;
    const count = this.#trusted.length;
    if (this.#owners || count === LONGEST_LIST || count !== this.#found.length || owners instanceof Several)
      return this.#unseen(owners);
    this.#trusted.push(owners);
    return owners;
  }

  add(selection: Selection): void {
    if (typeof selection === "object") this.#addObjects(selection);
    else if (selection !== undefined) this.#found.push(selection);
  }

  addPlace(place: PathNode): void {
    if (this.#isNew(place.raw)) this.#found.push(place);
  }

  #unseen(owners: object): Selection {
    const seen = this.#owners ?? this.#dropRepeats();
    if (!(owners instanceof Several)) return seen.size < seen.add(owners).size ? owners : undefined;
    return selectionOf(owners.$$members.filter((owner) => this.fresh(owner) !== undefined));
  }

  /** Ends the trust, and drops what came from an owner for the second time. */
  #dropRepeats(): Set<object> {
    const seen = new Set<object>();
    const isFirst = this.#trusted.map((owner) => seen.size < seen.add(owner).size);
    if (seen.size < isFirst.length)
      this.#found = this.#found.filter((_, nth) => isFirst[nth] ?? isFirst.at(-1));
    return (this.#owners = seen);
  }

  #addObjects(selection: object | null): void {
    for (const raw of pathEach(selection)) if (this.#isNew(raw)) this.#found.push(pathResult(raw));
  }

  #isNew(raw: Value): boolean {
    return !isPathContainer(raw) || (this.#containers ??= new Visited()).admit(raw);
  }
}

function hasRepeats(objects: readonly object[]): boolean {
  for (let position = 1; position < objects.length; position++) {
    if (objects.indexOf(objects[position] as object) < position) return true;
  }
  return false;
}
