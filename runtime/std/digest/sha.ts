import { hmac } from "@noble/hashes/hmac.js";
import * as legacy from "@noble/hashes/legacy.js";
import * as sha2 from "@noble/hashes/sha2.js";
import type { CHash } from "@noble/hashes/utils.js";
import { bytesFor } from "../internal/bytes.js";
import { digestForms } from "../internal/digests.js";

function hmacForms(name: string, hash: CHash): ReturnType<typeof digestForms> {
  return digestForms(
    name,
    (message, key) => hmac(hash, key, message),
    (caller) => [bytesFor(caller), bytesFor(caller, "BinaryString key")],
  );
}

export const [sha1, sha1_hex, sha1_b64] = digestForms("sha1", legacy.sha1);
export const [sha224, sha224_hex, sha224_b64] = digestForms("sha224", sha2.sha224);
export const [sha256, sha256_hex, sha256_b64] = digestForms("sha256", sha2.sha256);
export const [sha384, sha384_hex, sha384_b64] = digestForms("sha384", sha2.sha384);
export const [sha512, sha512_hex, sha512_b64] = digestForms("sha512", sha2.sha512);

export const [hmac_sha1, hmac_sha1_hex, hmac_sha1_b64] = hmacForms("hmac_sha1", legacy.sha1);
export const [hmac_sha224, hmac_sha224_hex, hmac_sha224_b64] = hmacForms("hmac_sha224", sha2.sha224);
export const [hmac_sha256, hmac_sha256_hex, hmac_sha256_b64] = hmacForms("hmac_sha256", sha2.sha256);
export const [hmac_sha384, hmac_sha384_hex, hmac_sha384_b64] = hmacForms("hmac_sha384", sha2.sha384);
export const [hmac_sha512, hmac_sha512_hex, hmac_sha512_b64] = hmacForms("hmac_sha512", sha2.sha512);
