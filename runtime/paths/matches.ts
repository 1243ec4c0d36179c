/** Dropping repeats. */
import type { Value } from "../values/value.js";
import { isPathContainer, type PathNode, pathResult } from "./nodes.js";
import { pathChild, pathEach, type Selection, selectionOf, Several } from "./selections.js";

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
   * The owner of each match so far. Owners seldom repeat, so the first few are taken on trust, and looked over
   * together afterwards.
   */
  readonly #trusted = new Array<Value>(LONGEST_LIST);
  /** Every owner so far, once they are no longer taken on trust. */
  #owners: Visited | undefined;
  #containers: Visited | undefined;

  get found(): Value[] {
    if (!this.#owners && hasRepeats(this.#trusted, this.#found.length)) this.#endTrust();
    return this.#found;
  }

  /** Takes the last step, `name`, given what `owner.name` reads as. */
  addChild(found: Value, owner: Selection, name: string): void {
    const count = this.#found.length;
    if ((typeof found === "string" || typeof found === "number") && !this.#owners && count < LONGEST_LIST) {
      this.#trusted[count] = owner;
      this.#found.push(found);
    } else {
      this.#addUntrusted(found, owner, name);
    }
  }

  /** Those of `owners` that the last step should be taken from. */
  fresh(owners: Selection): Selection {
    if (typeof owners !== "object" || owners === null) return undefined;
    const seen = this.#owners ?? this.#endTrust();
    if (!(owners instanceof Several)) return seen.admit(owners) ? owners : undefined;
    return selectionOf(owners.$$members.filter((owner) => this.fresh(owner) !== undefined));
  }

  add(selection: Selection): void {
    if (!this.#owners) this.#endTrust();
    if (typeof selection === "object") this.#addObjects(selection);
    else if (selection !== undefined) this.#found.push(selection);
  }

  addPlace(place: PathNode): void {
    if (!this.#owners) this.#endTrust();
    if (this.#isNew(place.raw)) this.#found.push(place);
  }

  #addUntrusted(found: Value, owner: Selection, name: string): void {
    const owners = this.fresh(owner);
    if (owners !== undefined) this.add(pathChild(found, owners, name));
  }

  /** Drops what came from an owner for the second time. */
  #endTrust(): Visited {
    const seen = new Visited();
    this.#found = this.#found.filter((_, nth) => seen.admit(this.#trusted[nth] as object));
    return (this.#owners = seen);
  }

  #addObjects(selection: object | null): void {
    for (const raw of pathEach(selection)) if (this.#isNew(raw)) this.#found.push(pathResult(raw));
  }

  #isNew(raw: Value): boolean {
    return !isPathContainer(raw) || (this.#containers ??= new Visited()).admit(raw);
  }
}

function hasRepeats(owners: readonly Value[], count: number): boolean {
  for (let position = 1; position < count; position++) {
    if (owners.indexOf(owners[position]) < position) return true;
  }
  return false;
}
