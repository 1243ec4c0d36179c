/** How a class of the standard library opens itself to path queries. */
import { isKind, type Value } from "../values/value.js";

/** A child and its name. Names may repeat; a child with none is reached by `*` or by position. */
export type PathChild = readonly [name: string | null, child: Value];

/** Every member is optional: a Time has only `attributes`, and a CBOR TaggedValue `contents` and `tag`. */
export interface PathView {
  /** What stands in the object's place altogether: a tag's payload, or an XML document's root element. */
  readonly contents?: Value;
  /** What a query gives and a filter compares, if not the object itself: an XML node's text. */
  value?(): Value;
  /** In order. Repeats are found by identity, so the same child must always be the same object. */
  children?(): readonly PathChild[];
  /** Named without the `@`. An attribute may have a view of its own. */
  attributes?(): readonly (readonly [name: string, attribute: Value])[];
  /** What `type()` gives for a node of a document. */
  readonly type?: "document" | "element" | "attr" | "text" | "comment";
  /** What `tag()`, `url()` and `local-name()` give. */
  readonly tag?: Value;
  readonly url?: string | null;
  readonly localName?: string | null;
}

export interface PathViewable {
  /** Asked for at each step of a query, so it should be cheap to make. */
  $$pathView(): PathView;
}

export function viewOf(value: Value): PathView | undefined {
  // A Dict may have any key, so the kind must be checked too. That is the slower test.
  const viewable = value as Partial<PathViewable> | null | undefined;
  return viewable?.$$pathView !== undefined && isKind(value, "Object") ? viewable.$$pathView() : undefined;
}
