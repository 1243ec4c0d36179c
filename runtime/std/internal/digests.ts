import { BinaryString, type Converter, define, type Value, type ZuzuFunction } from "../../core.js";
import { bytesFor, hexOf, unpaddedBase64Of } from "./bytes.js";

type Forms = [raw: ZuzuFunction, hex: ZuzuFunction, base64: ZuzuFunction];

/** The functions `NAME`, `NAME_hex` and `NAME_b64`. */
export function digestForms(
  name: string,
  digest: (...inputs: Uint8Array[]) => Uint8Array,
  signatureOf: (caller: string) => Converter<Uint8Array>[] = (caller) => [bytesFor(caller)],
): Forms {
  const form = (caller: string, write: (bytes: Uint8Array) => Value): ZuzuFunction => {
    const signature = signatureOf(caller);
    return define(caller, signature, (...inputs) => write(digest(...inputs.slice(0, signature.length))));
  };
  return [
    form(name, (bytes) => new BinaryString(bytes)),
    form(`${name}_hex`, hexOf),
    form(`${name}_b64`, unpaddedBase64Of),
  ];
}
