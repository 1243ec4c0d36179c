import { equal, isStructural } from "../values/equality.js";
import { isDict, isKind, kindOf, type Value } from "../values/value.js";
import { Pair } from "./pair.js";

/**
 * A native Set or Map tells `[ 1 ]` from another `[ 1 ]`. This index picks one value to stand for all that
 * are equal to it. A member is filed under the contents that it had when it was added.
 */
export class MemberIndex {
  readonly #buckets = new Map<number, object[]>();
  readonly #hashes = new Map<object, number>();

  /** The member that equals `value`, or else `value` itself. */
  find(value: object): object {
    if (this.#hashes.has(value)) return value;
    return this.#buckets.get(hashOf(value, HASH_DEPTH))?.find((member) => equal(member, value)) ?? value;
  }

  /** As `find`, but `value` becomes a member if none equals it. */
  admit(value: object): object {
    if (this.#hashes.has(value)) return value;
    const hash = hashOf(value, HASH_DEPTH);
    const bucket = this.#buckets.get(hash);
    const found = bucket?.find((member) => equal(member, value));
    if (found) return found;
    if (bucket) bucket.push(value);
    else this.#buckets.set(hash, [value]);
    this.#hashes.set(value, hash);
    return value;
  }

  forget(member: object): void {
    const hash = this.#hashes.get(member);
    if (hash === undefined) return;
    this.#hashes.delete(member);
    const others = this.#buckets.get(hash)?.filter((other) => other !== member);
    if (others?.length) this.#buckets.set(hash, others);
    else this.#buckets.delete(hash);
  }
}

/** Parts nested deeper than this do not count, which also ends a walk through cyclic data. */
const HASH_DEPTH = 5;

let identities: WeakMap<object, number> | undefined;
let identityCount = 0;

/** A number that is the object's own for as long as the program runs. */
function identityOf(object: object): number {
  identities ??= new WeakMap();
  let identity = identities.get(object);
  if (identity === undefined) identities.set(object, (identity = ++identityCount));
  return identity;
}

function hashOf(value: Value, depth: number): number {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  if (value == null) return 1;
  if (typeof value !== "object" && typeof value !== "function") return hashText(String(value));
  if (!isStructural(value)) return identityOf(value);
  if (depth === 0) return 2;
  if (value instanceof Pair) return hashOf(value.$pair, depth - 1);
  if (isKind(value, "Regexp")) return hashText(value.source);
  const kind = kindOf(value);
  const isOrdered = kind !== "Dict" && kind !== "Set" && kind !== "Bag";
  let hash = kind.length;
  for (const part of isDict(value) ? Object.entries(value) : (value as Iterable<Value>)) {
    const partHash = hashOf(part, depth - 1);
    hash = isOrdered ? mix(hash, partHash) : (hash + mix(3, partHash)) | 0;
  }
  return hash >> 1;
}

function hashText(text: string): number {
  let hash = 7;
  for (let unit = 0; unit < text.length; unit++) hash = mix(hash, text.charCodeAt(unit));
  return hash;
}

function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x9e3779b1);
  return product ^ (product >>> 15);
}
