/** One request and its reply, as plain data that can pass between threads. */
import { failure } from "../../../core.js";

export interface TlsPolicy {
  readonly ca?: string[];
  readonly rejectUnauthorized?: boolean;
  readonly servername?: string;
  readonly minVersion?: "TLSv1.2" | "TLSv1.3";
  readonly ciphers?: string;
}

/** Bytes, or the path of a file to stream. */
export type Body = Uint8Array | { readonly path: string };

export interface Outgoing {
  readonly method: string;
  readonly url: string;
  /** By their names in lower case. */
  readonly headers: ReadonlyMap<string, string>;
  readonly body: Body | undefined;
  /** Where a successful reply's body goes, in place of memory. */
  readonly downloadPath: string | undefined;
  /** For the whole exchange. Without it, only a long silence ends the wait. */
  readonly timeoutSeconds: number | undefined;
  readonly tls: TlsPolicy;
}

export interface Incoming {
  readonly status: number;
  readonly reason: string;
  /** In order, with their names in lower case. */
  readonly headers: readonly (readonly [name: string, value: string])[];
  readonly body: Uint8Array;
  /** Given only by a transport that follows redirects itself. */
  readonly url?: string;
}

/** The status of a request that got no whole reply. Its reason is the cause. */
export const NO_REPLY = 599;

export function noReply(reason: string): Incoming {
  return { status: NO_REPLY, reason, headers: [], body: new Uint8Array() };
}

export function isSuccessful({ status }: Incoming): boolean {
  return status >= 200 && status < 300;
}

export function headerValues({ headers }: Incoming, wanted: string): string[] {
  return headers.filter(([name]) => name === wanted).map(([, value]) => value);
}

/** A method, or a header's name. */
export function checkedToken(text: string, role: string): string {
  if (/^[\w!#$%&'*+.^`|~-]+$/.test(text)) return text;
  throw failure(`${JSON.stringify(text)} is not a valid ${role}`);
}

/** The value stays out of the message, as it may be a secret. */
export function checkedHeaderValue(name: string, value: string): string {
  if (!/[^\t -~\u0080-\u{10ffff}]/u.test(value)) return value;
  throw failure(`The value of the header '${name}' cannot hold a line break or a control character`);
}
