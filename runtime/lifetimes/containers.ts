/** Keeping the counts of a collection or an object in step with what is stored in it. */
import { addAll } from "../collections/list-methods.js";
import { layoutOf, readSlot, writeSlot } from "../objects/fields.js";
import { Instance, type ZuzuClass } from "../objects/instance.js";
import { fieldProperty } from "../objects/names.js";
import { at, setAt, setSlice } from "../operators/indexing.js";
import { setKey } from "../operators/keys.js";
import { asText } from "../values/binary-string.js";
import { toNumber } from "../values/coercion.js";
import { type Dict, isCollection, isDict, isKind, type Value } from "../values/value.js";
import { Count, countFor, isReference, pinned, release, stamp } from "./counts.js";
import type { CountingClass } from "./counting-functions.js";
import { demolish } from "./demolition.js";
import { itemsOf } from "./tally.js";
import { holdLoosely } from "./weak-references.js";

class ContainerCount extends Count {
  override get isOpen(): boolean {
    return true;
  }

  override forget(dead: object): void {
    const container: Value = this.value;
    const orNull = (item: Value): Value => (item === dead ? null : item);
    if (isKind(container, "Set") || isKind(container, "Bag")) {
      const items = container.toArray().map(orNull);
      container.clear();
      addAll(container, items);
    } else if (isKind(container, "PairList")) {
      container.values().forEach((item, position) => container.replaceAt(position, orNull(item)));
    } else {
      const slots = container as Dict;
      for (const key of Object.keys(slots)) if (slots[key] === dead) slots[key] = null;
    }
  }
}

function contentsOf(container: object): readonly Value[] {
  if (Array.isArray(container)) return container as Value[];
  if (isKind(container, "Set") || isKind(container, "Bag")) return container.toArray();
  return isKind(container, "PairList") ? container.values() : Object.values(container as Dict);
}

/** Starts counting a collection that has just been made. */
export function countCollection(made: Value): Count | undefined {
  if (!isCollection(made)) return undefined;
  const count = stamp(new ContainerCount(made));
  for (const item of contentsOf(made)) count.own(countFor(item));
  return count;
}

class DemolishedCount extends ContainerCount {
  override finish(): void {
    demolish(this.value);
  }
}

/** Starts counting an instance whose fields have just been set. */
export function countInstance(made: object, { slots, isDemolished }: CountingClass): Count {
  const count = stamp(isDemolished ? new DemolishedCount(made) : new ContainerCount(made));
  for (const { name, property, isWeak } of slots) {
    const value = (made as Dict)[property];
    if (isWeak) noteStored(made, value, true, name);
    else count.own(countFor(value));
  }
  return count;
}

/** Notes that `value` is now in `container`. With its `key`, a weak reference can fall back on the collector. */
export function noteStored(container: Value, value: Value, isWeak = false, key?: Value): void {
  if (!isReference(value)) return;
  const holder = countFor(container);
  const count = countFor(holder ? value : pinned(value));
  if (!isWeak) return holder?.own(count);
  if (count) return holder?.watch(count);
  if (typeof key !== "string" || !(isDict(container) || isKind(container, "Object"))) return;
  holdLoosely(container, isDict(container) ? key : fieldProperty(key), value);
}

/** Runs a write that replaces what `subject[key]` holds, or for a PairList adds to it. */
export function replacing(
  subject: Value,
  given: Value,
  value: Value,
  isWeak: boolean,
  write: (subject: Value, key: Value, value: Value) => Value,
): Value {
  const key = Array.isArray(subject)
    ? isReference(given)
      ? toNumber(given)
      : given
    : keyFor(subject, given);
  const replaced = countFor(subject) && !isKind(subject, "PairList") ? at(subject, key) : null;
  const result = write(subject, key, value);
  exchange(subject, key, replaced, value, isWeak);
  return result;
}

/** Follows a write that compiled code has made itself: `noteReplaced(row, "id", row.id, row.id = value)`. */
export function noteReplaced<T extends Value>(subject: Value, key: Value, replaced: Value, value: T): T {
  if (isReference(replaced) || isReference(value)) exchange(subject, key, replaced, value, false);
  return value;
}

function exchange(subject: Value, key: Value, replaced: Value, value: Value, isWeak: boolean): void {
  if (isReference(value)) noteStored(subject, value, isWeak || isWeakField(subject, key), key);
  if (isReference(replaced)) countFor(subject)?.drop(countFor(replaced));
}

/** Coerces once, as a key may be an object with a `to_String`. */
function keyFor(subject: Value, key: Value): Value {
  return isDict(subject) || isKind(subject, "Object") ? asText(key) : key;
}

function isWeakField(subject: Value, key: Value): boolean {
  return (
    isKind(subject, "Object") && !!layoutOf(subject.constructor as ZuzuClass).slots.get(key as string)?.isWeak
  );
}

export function storeKey(subject: Value, key: Value, value: Value, isWeak = false): Value {
  if (!(subject instanceof Instance) || subject.$$contents || typeof key !== "string")
    return replacing(subject, key, value, isWeak, setKey);
  const replaced = countFor(subject) ? readSlot(subject, key) : null;
  writeSlot(subject, key, value);
  exchange(subject, key, replaced, value, isWeak);
  return value;
}

export function storeAt(subject: Value, index: Value, value: Value, isWeak = false): Value {
  return replacing(subject, index, value, isWeak, setAt);
}

export function storeSlice(subject: Value, from: Value, length: Value, value: Value): Value {
  const result = setSlice(subject, from, length, value);
  if (!recount(subject)) pinned(value);
  return result;
}

/**
 * Counts a container's contents afresh, after a change that is not known item by item. Any new places of
 * `weakened` are weak. False if the container has no count.
 */
export function recount(container: Value, weakened?: Count): boolean {
  const holder = countFor(container);
  if (!holder) return false;
  const { owned, watched } = holder;
  const released = itemsOf(owned).slice();
  holder.unwatchAll();
  holder.owned = undefined;
  for (const item of contentsOf(holder.value)) {
    const count = countFor(item);
    if (!count) continue;
    if (!owned?.remove(count) && (watched?.remove(count) || count === weakened)) holder.watch(count);
    else holder.own(count);
  }
  for (const count of released) release(count);
  return true;
}

/** Follows a weak assignment through a path, which may have stored `value` anywhere under `root`. */
export function storedWeaklyUnder<T>(result: T, root: Value, value: Value): T {
  const met = new Set([root]);
  for (const container of met) {
    if (!isCollection(container) && !isKind(container, "Object")) continue;
    const contents = contentsOf(container);
    for (const item of contents) if (isReference(item) && item !== value) met.add(item);
    if (contents.includes(value) && !recount(container, countFor(value))) pinned(value);
  }
  return result;
}
