import { BinaryString, define, failure, literalOf } from "../../core.js";
import { base64Of, bytesFor, bytesOfLatin1, stringFor, unpaddedBase64Of } from "../internal/bytes.js";

export const encode = define("encode", [bytesFor("encode")], base64Of);

export const encode_urlsafe = define("encode_urlsafe", [bytesFor("encode_urlsafe")], (bytes) =>
  unpaddedBase64Of(bytes).replaceAll("+", "-").replaceAll("/", "_"),
);

/** White space is skipped, and the padding may be left off. */
function decoded(text: string): BinaryString {
  const stray = /[^A-Za-z\d+/=\s]/u.exec(text);
  if (stray) throw failure(`Invalid Base64: ${literalOf(stray[0])} at position ${stray.index}`);
  try {
    return new BinaryString(bytesOfLatin1(atob(text.replace(/\s+/g, ""))));
  } catch {
    throw failure("Invalid Base64: its length or its padding is wrong");
  }
}

export const decode = define("decode", [stringFor("decode")], decoded);

export const decode_urlsafe = define("decode_urlsafe", [stringFor("decode_urlsafe")], (text) =>
  decoded(text.replaceAll("-", "+").replaceAll("_", "/")),
);
