/** Checking what a user agent or a request is told. */
import {
  asText,
  entriesOf,
  failure,
  type Fields,
  type Keyed,
  toNumber,
  truthy,
  type Value,
} from "../../../core.js";
import { checkedHeaderValue, checkedToken, type TlsPolicy } from "./messages.js";

/** Null marks a header that is not to be sent, even if the user agent has it. */
export type Headers = Map<string, string | null>;

/** The longest that the host's timers can wait. */
const LONGEST_TIMEOUT_SECONDS = 2_147_483;

/** The items of an Array, like the repeats in a PairList, are joined. */
export function headersOf(given: Keyed): Headers {
  const headers: Headers = new Map();
  for (const [written, value] of entriesOf(given)) {
    const name = checkedToken(written, "header name").toLowerCase();
    const items = [headers.get(name), value].flat().filter((item) => item != null);
    const text = items.map(asText).join(name === "cookie" ? "; " : ", ");
    headers.set(name, items.length === 0 ? null : checkedHeaderValue(name, text));
  }
  return headers;
}

/** Zero, like null, sets no limit. */
export function timeoutOf(value: Value): number {
  const seconds = toNumber(value);
  if (seconds >= 0) return Math.min(seconds, LONGEST_TIMEOUT_SECONDS);
  throw failure(`A timeout must be a number of seconds that is not negative, got ${asText(value)}`);
}

export function refuseIdentity(identity: Value): void {
  if (identity != null)
    throw failure("tls_identity is unsupported: it needs std/secure, which zuzuc does not ship yet");
}

function certificateOf(value: Value): string {
  const text = asText(value);
  if (text.includes("-----BEGIN CERTIFICATE-----")) return text;
  throw failure("tls_ca must be the PEM text of a certificate, or an Array of those");
}

function versionOf(value: Value): TlsPolicy["minVersion"] {
  const name = asText(value).toLowerCase();
  if (name === "tls1.2" || name === "tls1.3") return name === "tls1.2" ? "TLSv1.2" : "TLSv1.3";
  throw failure(`tls_min_version must be "tls1.2" or "tls1.3", got "${asText(value)}"`);
}

/** Holds only what differs from the defaults. */
export function tlsPolicyOf(config: Fields): TlsPolicy {
  const { tls_identity, tls_ca, tls_verify, tls_server_name, tls_min_version, tls_ciphers } = config;
  refuseIdentity(tls_identity);
  return {
    ...(tls_ca != null && { ca: [tls_ca].flat().map(certificateOf) }),
    ...(!truthy(tls_verify ?? true) && { rejectUnauthorized: false }),
    ...(tls_server_name != null && { servername: asText(tls_server_name) }),
    ...(tls_min_version != null && { minVersion: versionOf(tls_min_version) }),
    ...(tls_ciphers != null && { ciphers: asText(tls_ciphers) }),
  };
}
