import { type Fields, truthy, type Value } from "../../core.js";
import { withoutMark } from "../internal/data/charsets.js";
import { defineCodec, TextCodec } from "../internal/data/codec.js";
import { readJson } from "../internal/json/reader.js";
import { writeJson } from "../internal/json/writer.js";

export class JSON extends TextCodec {
  static {
    defineCodec(this, "JSON", ["pairlists"]);
  }

  $pairlists: Value;

  constructor(fields: Fields = {}) {
    super(fields);
    this.$pairlists = truthy(fields.pairlists);
  }

  encode(value: Value): string {
    return writeJson(value, { isPretty: truthy(this.$pretty), sortsKeys: truthy(this.$canonical) });
  }

  decode(text: string): Value {
    return readJson(withoutMark(text), truthy(this.$pairlists));
  }
}
