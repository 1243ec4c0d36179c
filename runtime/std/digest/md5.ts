import { md5 as hash } from "@noble/hashes/legacy.js";
import { digestForms } from "../internal/digests.js";

export const [md5, md5_hex, md5_b64] = digestForms("md5", hash);
