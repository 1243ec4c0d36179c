import { BinaryString, defineClass, type Fields, Instance, truthy, type Value } from "../../core.js";
import { bytesFor } from "../internal/bytes.js";
import { decodeCbor } from "../internal/cbor/decoding.js";
import { encodeCbor } from "../internal/cbor/encoding.js";
import { namingFile } from "../internal/data/errors.js";
import { type FileArgument, fileFor } from "../internal/data/parameters.js";
import { readBytes } from "../internal/io/reading.js";
import { writeFile } from "../internal/io/writing.js";

export { TaggedValue } from "../internal/cbor/tagged-value.js";

export class CBOR extends Instance {
  static {
    defineClass(this, {
      name: "CBOR",
      fields: { pairlists: {} },
      methods: {
        encode: ["Any"],
        decode: [bytesFor("CBOR.decode")],
        load: [fileFor("CBOR.load")],
        dump: [fileFor("CBOR.dump"), "Any"],
      },
    });
  }

  $pairlists: Value;

  constructor({ pairlists = false }: Fields = {}) {
    super();
    this.$pairlists = truthy(pairlists);
  }

  encode(value: Value): BinaryString {
    return new BinaryString(encodeCbor(value));
  }

  decode(bytes: Uint8Array): Value {
    return decodeCbor(bytes, truthy(this.$pairlists));
  }

  load({ path }: FileArgument): Value {
    const bytes = readBytes(path);
    return namingFile(path, () => decodeCbor(bytes, truthy(this.$pairlists)));
  }

  dump({ object, path }: FileArgument, value: Value): Value {
    writeFile(path, this.encode(value).bytes);
    return object;
  }
}
