import { lengthOf } from "../operators/counting.js";
import { at } from "../operators/indexing.js";
import { characterWithin, type Offsets, offsetsOf } from "./code-points.js";
import { isPosition, ordinalAt, substring } from "./substrings.js";
import { codePointFrom, unitCount, unitSlice } from "./units.js";
import type { Value } from "./value.js";

/**
 * Stands for a variable that a loop reads by position and cannot change, so that its code points are looked up once
 * and not at each read. It knows nothing until the first read, and leaves that and all odd cases to the general way.
 *
 * V8 inlines only so many bytes into one function. So the public methods are tiny, and no member is a `#private` one.
 */
export class IndexedText {
  private text = "";
  private offsets: Offsets = null;
  private codePoints = 0;
  /** As `codePoints` if each of them is one unit, and otherwise 0. */
  private units = 0;

  constructor(private readonly subject: Value) {}

  get length(): number {
    return this.codePoints || lengthOf(this.measured());
  }

  at(index: number): Value {
    return index >= 0 && index < this.units
      ? String.prototype.charAt.call(this.text, index)
      : this.otherAt(index);
  }

  ord(index: number): number {
    return index >= 0 && index < this.units
      ? String.prototype.charCodeAt.call(this.text, index)
      : this.otherOrd(index);
  }

  substr(start: number, length: number): string {
    if (!isPosition(start) || !isPosition(length) || start + length > this.codePoints || length === 0)
      return substring(this.measured(), start, length);
    const { text, offsets } = this;
    if (length === 1) return characterWithin(text, offsets, start);
    return offsets === null
      ? unitSlice(text, start, start + length)
      : unitSlice(text, offsets[start] as number, offsets[start + length]);
  }

  private otherAt(index: number): Value {
    return isPosition(index) && index < this.codePoints
      ? characterWithin(this.text, this.offsets, index)
      : at(this.measured(), index);
  }

  private otherOrd(index: number): number {
    return this.offsets !== null && isPosition(index) && index < this.codePoints
      ? codePointFrom(this.text, this.offsets[index] as number)
      : ordinalAt(this.measured(), index);
  }

  private measured(): Value {
    const { subject } = this;
    if (this.codePoints > 0 || typeof subject !== "string") return subject;
    this.text = subject;
    this.offsets = offsetsOf(subject);
    this.codePoints = this.offsets === null ? (this.units = unitCount(subject)) : this.offsets.length - 1;
    return subject;
  }
}
