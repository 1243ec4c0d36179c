import { encode, objectToTokens, Token, Type } from "cborg";
import {
  callMethod,
  describe,
  entriesOf,
  hasType,
  isKeyed,
  isKind,
  literalOf,
  textOrUndefined,
  unwrapped,
  type Value,
} from "../../../core.js";
import { Descent, sortedMembers } from "../data/plain.js";
import { SET_TAG, TaggedValue, TIME_TAG } from "./tagged-value.js";

type Tokens = ReturnType<typeof objectToTokens>;

/** The library is given tokens and not values, as it would reorder a PairList's keys and could not repeat one. */
export function encodeCbor(root: Value): Uint8Array {
  const descent = new Descent("CBOR");

  function tokensOf(given: Value): Tokens {
    const value = unwrapped(given) ?? null;
    if (value === null || typeof value === "boolean" || typeof value === "number")
      return objectToTokens(value);
    if (isKind(value, "BinaryString")) return objectToTokens(value.bytes);
    if (Array.isArray(value)) return list(value, value);
    if (isKind(value, "Bag")) return list(value, sortedMembers(value));
    if (isKind(value, "Set")) return tagged(SET_TAG, list(value, sortedMembers(value)));
    if (isKeyed(value)) {
      const entries = entriesOf(value).map(([key, item]) => [
        objectToTokens(key),
        descent.into(value, key, () => tokensOf(item)),
      ]);
      return [new Token(Type.map, entries.length), entries];
    }
    if (value instanceof TaggedValue)
      return tagged(
        value.$tag,
        descent.into(value, "value", () => tokensOf(value.$value)),
      );
    if (hasType(value, "Time")) return tagged(TIME_TAG, tokensOf(callMethod(value, "epoch")));
    return objectToTokens(textOrUndefined(value) ?? descent.refuse(describe(value)));
  }

  function list(container: Value, items: readonly Value[]): Tokens {
    const parts = Array.from(items, (item, index) => descent.into(container, index, () => tokensOf(item)));
    return [new Token(Type.array, items.length), parts];
  }

  function tagged(tag: Value, contents: Tokens): Tokens {
    if (!Number.isSafeInteger(tag) || Number(tag) < 0) descent.refuse(`the tag ${literalOf(tag)}`);
    return [new Token(Type.tag, tag), contents];
  }

  const tokens = tokensOf(root);
  return encode({}, { typeEncoders: { Object: () => tokens } });
}
