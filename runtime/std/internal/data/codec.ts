import {
  BinaryString,
  defineClass,
  encodeUtf8,
  type Fields,
  Instance,
  toText,
  truthy,
  type Value,
} from "../../../core.js";
import { bytesFor } from "../bytes.js";
import { readText } from "../io/reading.js";
import { writeFile } from "../io/writing.js";
import { textOf } from "./charsets.js";
import { namingFile } from "./errors.js";
import { type FileArgument, fileFor } from "./parameters.js";

/**
 * What the codecs of all text formats share. A format supplies `encode` and `decode`, and calls `defineCodec`.
 */
export abstract class TextCodec extends Instance {
  $utf8: Value;
  $pretty: Value;
  $canonical: Value;

  constructor({ utf8 = true, pretty = false, canonical = false }: Fields = {}) {
    super();
    this.$utf8 = truthy(utf8);
    this.$pretty = truthy(pretty);
    this.$canonical = truthy(canonical);
  }

  abstract encode(value: Value): string;

  /** Throws `malformed` for bad data. */
  abstract decode(text: string): Value;

  encode_binarystring(value: Value): BinaryString {
    return new BinaryString(encodeUtf8(toText(this.encode(value))));
  }

  decode_binarystring(bytes: Uint8Array): Value {
    return this.decode(textOf(bytes, "the BinaryString"));
  }

  load({ path }: FileArgument): Value {
    const text = readText(path);
    return namingFile(path, () => this.decode(text));
  }

  dump({ object, path }: FileArgument, value: Value): Value {
    writeFile(path, toText(this.encode(value)));
    return object;
  }
}

/** Declares a format's class, from its `static` block. `fields` names any options beyond the usual three. */
export function defineCodec(
  target: { readonly prototype: TextCodec },
  name: string,
  fields: string[] = [],
): void {
  defineClass(target, {
    name,
    fields: Object.fromEntries(["utf8", "pretty", "canonical", ...fields].map((field) => [field, {}])),
    methods: {
      encode: ["Any"],
      decode: ["String"],
      encode_binarystring: ["Any"],
      decode_binarystring: [bytesFor(`${name}.decode_binarystring`)],
      load: [fileFor(`${name}.load`)],
      dump: [fileFor(`${name}.dump`), "Any"],
    },
  });
}
