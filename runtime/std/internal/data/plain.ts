/** Zuzu's values, reduced to the few kinds that data formats have. */
import {
  type Bag,
  compareText,
  describe,
  display,
  entriesOf,
  isCollection,
  isKeyed,
  isKind,
  textOrUndefined,
  typeError,
  typeOf,
  unwrapped,
  type Value,
  type ZuzuSet,
} from "../../../core.js";
import { unencodable } from "./errors.js";

export type Scalar = null | boolean | number | string | Uint8Array;

/** A Map, as an object would put its numeric keys first. */
export type Table = Map<string, Plain>;

export type Plain = Scalar | Plain[] | Table;

/** A Set or a Bag is written in the order of its members' text, so that equal ones are written alike. */
export function sortedMembers(collection: ZuzuSet | Bag): Value[] {
  return collection
    .toArray()
    .map((member) => ({ member, text: display(member) }))
    .sort((left, right) => compareText(left.text, right.text))
    .map(({ member }) => member);
}

/** Follows an encoder down into a value, to refuse a cycle and to say where a fault lies. */
export class Descent {
  readonly #trail: (string | number)[] = [];
  readonly #enclosing = new Set<Value>();

  constructor(private readonly format: string) {}

  refuse(what: string): never {
    throw unencodable(this.format, what, this.#trail);
  }

  /** Encodes the part of `container` that `step` leads to. */
  into<T>(container: Value, step: string | number, encodePart: () => T): T {
    if (this.#enclosing.has(container)) this.refuse(`${describe(container)} that contains itself`);
    this.#enclosing.add(container);
    this.#trail.push(step);
    const encoded = encodePart();
    this.#trail.pop();
    this.#enclosing.delete(container);
    return encoded;
  }
}

/**
 * Keys are sorted, a PairList keeps the first value of each, and an object with `to_String` becomes its text.
 * `lacks` lists the types for which the format has no form.
 */
export function plainData(
  root: Value,
  format: string,
  lacks: readonly ("Null" | "BinaryString")[] = [],
): Plain {
  const descent = new Descent(format);

  function reduce(given: Value): Plain {
    const value = unwrapped(given);
    if (lacks.some((kind) => isKind(value, kind))) descent.refuse(describe(value));
    if (value == null || typeof value === "boolean" || typeof value === "number") return value ?? null;
    if (isKind(value, "BinaryString")) return value.bytes;
    if (!isCollection(value)) return textOrUndefined(value) ?? descent.refuse(describe(value));
    if (!isKeyed(value)) {
      const items = Array.isArray(value) ? value : sortedMembers(value);
      return Array.from(items, (item, index) => descent.into(value, index, () => reduce(item)));
    }
    const table: Table = new Map();
    for (const [key, item] of entriesOf(value).sort(([left], [right]) => compareText(left, right))) {
      if (!table.has(key))
        table.set(
          key,
          descent.into(value, key, () => reduce(item)),
        );
    }
    return table;
  }

  return reduce(root);
}

/** As `plainData`, for a format whose documents are tables of text, numbers and Booleans. */
export function plainTable(root: Value, format: string): Table {
  if (!isKeyed(unwrapped(root)))
    throw typeError(`${format} encoder expects a Dict at top level, got ${typeOf(root)}`);
  return plainData(root, format, ["Null", "BinaryString"]) as Table;
}
