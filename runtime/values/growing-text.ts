import { joinable } from "../operators/strings.js";
import { textLength } from "./code-points.js";
import { unitAt } from "./units.js";
import type { Value } from "./value.js";

/**
 * Keeps the length of one variable's String while a loop appends to it. To count the code points each time would
 * read the whole String, and have V8 copy it first.
 */
export class GrowingText {
  #text = "";
  #length = 0;

  lengthOf(text: string): number {
    if (text !== this.#text) this.#length = textLength(text);
    this.#text = text;
    return this.#length;
  }

  append(text: string, value: Value): string {
    const more = joinable(value);
    const joined = text + more;
    // A low surrogate could join a high one into one code point.
    if (text === this.#text && !(more !== "" && (unitAt(more, 0) & 0xfc00) === 0xdc00)) {
      this.#text = joined;
      this.#length += textLength(more);
    }
    return joined;
  }
}
