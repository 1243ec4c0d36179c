import { type Dict, PairList, store, textLength, type Value } from "../../../core.js";
import { malformed } from "../data/errors.js";

/**
 * What `JSON.parse` makes is already Zuzu's data. But it drops repeated keys, reorders numeric ones, and seldom
 * says where a fault is, so there is a reader of our own for PairLists and for bad text.
 */
export function readJson(text: string, makesPairLists: boolean): Value {
  if (makesPairLists) return new Reader(text, () => new PairList()).document();
  try {
    return JSON.parse(text) as Value;
  } catch {
    return new Reader(text, () => ({})).document();
  }
}

const SPACE = /[ \t\n\r]*/y;
const SCALAR = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)(?![\w.])/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string
const PLAIN_CHARACTERS = /[^"\\\x00-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

interface Open {
  readonly container: Value[] | Dict | PairList;
  /** The key whose value is being read. */
  key: string;
}

class Reader {
  #offset = 0;

  constructor(
    private readonly text: string,
    private readonly makeObject: () => Dict | PairList,
  ) {}

  /** Keeps a stack of its own, so that no depth of nesting is too great. */
  document(): Value {
    const open: Open[] = [];
    for (;;) {
      let value = this.#startValue(open);
      while (value !== undefined) {
        const inner = open.at(-1);
        if (!inner) return this.#next() === "" ? value : this.#expected("the end of the text");
        value = this.#addTo(inner, value) ? open.pop()?.container : undefined;
      }
    }
  }

  /** Gives a whole value, or opens a container that has members and gives undefined. */
  #startValue(open: Open[]): Value {
    if (this.#accept("[")) {
      if (this.#accept("]")) return [];
      open.push({ container: [], key: "" });
    } else if (this.#accept("{")) {
      if (this.#accept("}")) return this.makeObject();
      open.push({ container: this.makeObject(), key: this.#key() });
    } else {
      if (this.#next() === '"') return this.#string();
      return JSON.parse(this.#take(SCALAR) || this.#expected("a value")) as Value;
    }
    return undefined;
  }

  /** Says whether the container ends after this member. */
  #addTo(inner: Open, member: Value): boolean {
    const { container } = inner;
    const isArray = Array.isArray(container);
    if (isArray) container.push(member);
    else store(container, inner.key, member);
    const closer = isArray ? "]" : "}";
    if (this.#accept(closer)) return true;
    if (!this.#accept(",")) this.#expected(`',' or '${closer}'`);
    if (!isArray) inner.key = this.#key();
    return false;
  }

  #key(): string {
    const key = this.#next() === '"' ? this.#string() : this.#expected("a key in double quotes");
    return this.#accept(":") ? key : this.#expected("':'");
  }

  #string(): string {
    const start = this.#offset++;
    do this.#take(PLAIN_CHARACTERS);
    while (this.#take(ESCAPE) !== "");
    const stop = this.text.charAt(this.#offset);
    if (stop === '"') return JSON.parse(this.text.slice(start, ++this.#offset)) as string;
    if (stop === "\\")
      this.#fail(`'${this.text.slice(this.#offset, this.#offset + 2)}' does not start a valid escape`);
    if (stop === "" || stop === "\n" || stop === "\r")
      this.#fail("this string is not closed on its line", start);
    return this.#fail(`the control character ${JSON.stringify(stop).slice(1, -1)} must be escaped`);
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#offset;
    const found = pattern.exec(this.text)?.[0] ?? "";
    this.#offset += found.length;
    return found;
  }

  /** The next character that is not white space. */
  #next(): string {
    if (this.text.charCodeAt(this.#offset) <= 0x20) this.#take(SPACE);
    return this.text.charAt(this.#offset);
  }

  #accept(character: string): boolean {
    const isNext = this.#next() === character;
    if (isNext) this.#offset++;
    return isNext;
  }

  #expected(wanted: string): never {
    const start = this.#offset;
    const found = this.#take(/[\w.+-]{1,20}|[^]/uy);
    const shown = /^[\p{C}\p{Z}]/u.test(found) ? codeOf(found) : `'${found}'`;
    return this.#fail(`expected ${wanted}, but found ${found === "" ? "the end of the text" : shown}`, start);
  }

  #fail(cause: string, offset = this.#offset): never {
    const breaks = /\r\n?|\n/g;
    let [line, lineStart] = [1, 0];
    while (breaks.test(this.text) && breaks.lastIndex <= offset)
      [line, lineStart] = [line + 1, breaks.lastIndex];
    throw malformed("JSON", cause, { line, column: textLength(this.text.slice(lineStart, offset)) + 1 });
  }
}

/** A character that cannot be seen, as `U+00A0`. */
function codeOf(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}
