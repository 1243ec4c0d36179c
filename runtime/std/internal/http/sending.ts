/** Sending a request, which may take several exchanges: it is retried, and follows redirects. */
import { failure, nodeProcess, requireCapability, VERSION } from "../../../core.js";
import { startLongDraft } from "../io/clean-up.js";
import { attempt } from "../io/host.js";
import type { Steps } from "../steps.js";
import type { CookieJar } from "./cookie-jar.js";
import {
  type Body,
  headerValues,
  type Incoming,
  isSuccessful,
  NO_REPLY,
  noReply,
  type Outgoing,
} from "./messages.js";
import { Response, shownUrl } from "./response.js";
import type { Step } from "./transports.js";

export type Sending<Result> = Steps<Step, Incoming, Result>;

export interface Policy {
  readonly retries: number;
  readonly maxRedirects: number;
  readonly jar: CookieJar | undefined;
}

const REDIRECTS = [301, 302, 303, 307, 308];
/** The statuses that a later attempt may not get. */
const PASSING_FAILURES = [408, 429, 500, 502, 503, 504, NO_REPLY];
/** What is meant for one origin, and must not follow a redirect to another. */
const PRIVATE_HEADERS = ["authorization", "proxy-authorization", "cookie", "host"];
const FIRST_RETRY_DELAY_SECONDS = 0.1;
const LONGEST_RETRY_DELAY_SECONDS = 30;

/** A download takes its file's place only when it is whole. */
export function* send(outgoing: Outgoing, policy: Policy): Sending<Response> {
  requireCapability("net", `request ${shownUrl(outgoing.url)}`);
  const draft = outgoing.downloadPath === undefined ? undefined : startLongDraft(outgoing.downloadPath);
  try {
    for (let retry = 0, delaySeconds = 0; ; retry++) {
      const reply = yield* follow({ ...outgoing, downloadPath: draft?.path }, policy, delaySeconds * 1000);
      if (isSuccessful(reply)) draft?.finish();
      if (retry >= policy.retries || !PASSING_FAILURES.includes(reply.status))
        return new Response({ $$reply: reply });
      const [asked = ""] = headerValues(reply, "retry-after");
      const wanted = /^\d+$/.test(asked) ? Number(asked) : FIRST_RETRY_DELAY_SECONDS * 2 ** retry;
      delaySeconds = Math.min(wanted, LONGEST_RETRY_DELAY_SECONDS);
    }
  } finally {
    draft?.discard();
  }
}

function* follow(
  first: Outgoing,
  { maxRedirects, jar }: Policy,
  delayMilliseconds: number,
): Sending<Incoming> {
  let outgoing = first;
  // In a page, a URL may be relative to it.
  let base = (globalThis as { location?: { href: string } }).location?.href;
  for (let redirects = 0; ; redirects++) {
    const url = URL.canParse(outgoing.url, base) ? new URL(outgoing.url, base) : undefined;
    if (!url || !/^https?:$/.test(url.protocol))
      return { ...noReply("not a valid http or https URL"), url: outgoing.url };
    const headers = new Map(outgoing.headers);
    if (base && nodeProcess() && url.origin !== new URL(base).origin)
      for (const name of PRIVATE_HEADERS) headers.delete(name);
    outgoing = { ...outgoing, url: url.href, headers };

    const reply = yield {
      outgoing: completed(outgoing, jar),
      delayMilliseconds: redirects === 0 ? delayMilliseconds : 0,
    };
    for (const cookie of headerValues(reply, "set-cookie")) jar?.add(url.href, cookie);
    const [location] = REDIRECTS.includes(reply.status) ? headerValues(reply, "location") : [];
    if (location === undefined || redirects >= maxRedirects) return { url: url.href, ...reply };
    base = url.href;
    outgoing = redirected(outgoing, reply.status, location);
  }
}

/** As in a browser, a 303 is fetched with GET, and so is a POST that gets a 301 or a 302. */
function redirected(outgoing: Outgoing, status: number, url: string): Outgoing {
  const becomesGet = status === 303 ? outgoing.method !== "HEAD" : status < 303 && outgoing.method === "POST";
  if (!becomesGet) return { ...outgoing, url };
  const headers = new Map([...outgoing.headers].filter(([name]) => !name.startsWith("content-")));
  return { ...outgoing, url, method: "GET", headers, body: undefined };
}

/** Adds the headers that a browser would add for itself. */
function completed(outgoing: Outgoing, jar: CookieJar | undefined): Outgoing {
  if (!nodeProcess()) return outgoing;
  const { method, url, body, downloadPath } = outgoing;
  // The size that HEAD gives, and a range of bytes, should be those of the file itself.
  const compresses = method !== "HEAD" && downloadPath === undefined && !outgoing.headers.has("range");
  const headers = new Map([
    ["user-agent", `zuzuc/${VERSION}`],
    ["accept", "*/*"],
    ["accept-encoding", compresses ? "gzip, br" : "identity"],
    ...outgoing.headers,
  ]);
  const cookies = [headers.get("cookie"), jar?.cookie_header(url)].filter((text) => !!text);
  if (cookies.length > 0) headers.set("cookie", cookies.join("; "));
  // A wrong length would leave the rest of the body to be read as another request.
  headers.delete("content-length");
  headers.delete("transfer-encoding");
  const length = body && lengthOf(body);
  if (length !== undefined) headers.set("content-length", `${length}`);
  else if (body) headers.set("transfer-encoding", "chunked");
  return { ...outgoing, headers };
}

/** A pipe has no length. */
function lengthOf(body: Body): number | undefined {
  if (!("path" in body)) return body.length;
  return attempt("upload", body.path, (fs) => {
    fs.accessSync(body.path, fs.constants.R_OK);
    const stats = fs.statSync(body.path);
    if (stats.isDirectory()) throw failure(`Cannot upload '${body.path}': it is a directory`);
    return stats.isFile() ? stats.size : undefined;
  });
}
