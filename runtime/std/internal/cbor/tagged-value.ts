import {
  checkType,
  defineClass,
  type Fields,
  Instance,
  type PathView,
  type PathViewable,
  type Value,
} from "../../../core.js";

/** Around a Number, this is how 0.7.1 writes a Time. */
export const TIME_TAG = 0;
export const SET_TAG = 258;

export class TaggedValue extends Instance implements PathViewable {
  static {
    defineClass(this, { name: "TaggedValue", fields: { tag: { type: "Number" }, value: {} } });
  }

  $tag: Value;
  $value: Value;

  constructor({ tag, value = null }: Fields = {}) {
    super();
    this.$tag = checkType(tag, "Number", "tag");
    this.$value = value;
  }

  $$pathView(): PathView {
    return { contents: this.$value, tag: this.$tag };
  }
}
