import { type Token, Tokenizer, Type } from "cborg";
import {
  BinaryString,
  type Dict,
  display,
  type Entry,
  joinBytes,
  PairList,
  type Value,
  writeEntry,
  ZuzuSet,
} from "../../../core.js";
import { Time } from "../../time.js";
import { malformed } from "../data/errors.js";
import { SET_TAG, TaggedValue, TIME_TAG } from "./tagged-value.js";

const OPTIONS = { allowBigInt: true, allowIndefinite: true, strictUtf8: true };

// The first bytes of strings that come in chunks, and what ends any item of no stated length.
const CHUNKED_BYTES = 0x5f;
const CHUNKED_TEXT = 0x7f;
const BREAK = 0xff;

/** Builds values from the library's tokens. Its own builder takes only known tags, and drops repeated keys. */
class Decoder {
  position = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly makesPairLists: boolean,
  ) {}

  value(): Value {
    const head = this.bytes[this.position];
    if (head === CHUNKED_BYTES || head === CHUNKED_TEXT) return this.#chunks(head === CHUNKED_TEXT);
    if (head === BREAK) throw new Error("a break stands where a value should");
    const { type, value } = this.#token();
    if (type === Type.array) return this.#repeat(value, () => this.value());
    if (type === Type.map)
      return this.#keyed(this.#repeat(value, (): Entry => [display(this.value()), this.value()]));
    if (type === Type.tag) return withTag(Number(value), this.value());
    if (type === Type.bytes) return new BinaryString(value);
    return typeof value === "bigint" ? Number(value) : (value ?? null);
  }

  #token(): Token {
    const tokenizer = new Tokenizer(this.bytes.subarray(this.position), OPTIONS);
    const token = tokenizer.next();
    this.position += tokenizer.pos();
    return token;
  }

  /** `count` is Infinity for an item that a break ends. */
  #repeat<T>(count: number, read: () => T): T[] {
    const items: T[] = [];
    while (count === Infinity ? this.bytes[this.position] !== BREAK : items.length < count)
      items.push(read());
    if (count === Infinity) this.position++;
    return items;
  }

  #chunks(isText: boolean): Value {
    this.position++;
    const chunks = this.#repeat(Infinity, () => this.#token());
    if (chunks.some(({ type }) => type !== (isText ? Type.string : Type.bytes)))
      throw new Error("a string has a chunk of another type");
    const parts = chunks.map(({ value }) => value);
    return isText ? parts.join("") : new BinaryString(joinBytes(parts));
  }

  /** In a Dict, the first of a repeated key wins. */
  #keyed(entries: Entry[]): Value {
    if (this.makesPairLists) return new PairList(entries);
    const dict: Dict = {};
    for (const [key, value] of entries) if (!Object.hasOwn(dict, key)) writeEntry(dict, key, value);
    return dict;
  }
}

function withTag(tag: number, value: Value): Value {
  if (tag === TIME_TAG && typeof value === "number") return new Time({ epoch: value });
  if (tag === SET_TAG && Array.isArray(value)) return new ZuzuSet(value);
  return new TaggedValue({ tag, value });
}

export function decodeCbor(bytes: Uint8Array, makesPairLists: boolean): Value {
  // A Buffer's `slice` would share its memory with the BinaryStrings.
  const decoder = new Decoder(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length), makesPairLists);
  try {
    const value = decoder.value();
    if (decoder.position < bytes.length) throw new Error("there are trailing bytes after the value");
    return value;
  } catch (error) {
    const cause = error instanceof RangeError ? "it is nested too deeply" : (error as Error).message;
    throw malformed("CBOR", `${cause.replace(/^CBOR decode error: /, "")}, at byte ${decoder.position}`);
  }
}
