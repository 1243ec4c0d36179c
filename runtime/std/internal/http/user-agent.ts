import {
  checkArity,
  defineClass,
  dictOf,
  entriesOf,
  type Fields,
  Instance,
  instanceOf,
  type Keyed,
  optional,
  type Task,
  toInteger,
  type Value,
} from "../../../core.js";
import { runAsTask, runBlocking } from "../steps.js";
import { CookieJar } from "./cookie-jar.js";
import { keyed } from "./forms.js";
import type { TlsPolicy } from "./messages.js";
import { Request } from "./request.js";
import type { Response } from "./response.js";
import { send, type Sending } from "./sending.js";
import { type Headers, headersOf, timeoutOf, tlsPolicyOf } from "./settings.js";
import { sendBlocking, sendInBackground } from "./transports.js";

const DEFAULT_MAX_REDIRECTS = 10;

const WITHOUT_DATA = ["String", optional(keyed)] as const;
const WITH_DATA = ["String", "Any?", optional(keyed)] as const;

/** Holds the settings that its requests share. */
export class UserAgent extends Instance {
  static {
    defineClass(this, {
      name: "UserAgent",
      // Other implementations have settings of their own, which a portable script may give.
      takesAnyName: true,
      fromPositional(args) {
        checkArity("new UserAgent", args.length, 0, 1);
        return dictOf(entriesOf(keyed(args[0] ?? {}, "argument of new UserAgent")));
      },
      methods: {
        build_request: ["String", "String"],
        send: [instanceOf(Request)],
        send_async: [instanceOf(Request)],
        request: ["String", ...WITH_DATA],
        request_async: ["String", ...WITH_DATA],
        get: WITHOUT_DATA,
        get_async: WITHOUT_DATA,
        head: WITHOUT_DATA,
        head_async: WITHOUT_DATA,
        delete: WITHOUT_DATA,
        delete_async: WITHOUT_DATA,
        options: WITHOUT_DATA,
        options_async: WITHOUT_DATA,
        post: WITH_DATA,
        post_async: WITH_DATA,
        put: WITH_DATA,
        put_async: WITH_DATA,
        patch: WITH_DATA,
        patch_async: WITH_DATA,
      },
    });
  }

  readonly #headers: Headers;
  readonly #jar: CookieJar | undefined;
  readonly #timeoutSeconds: number;
  readonly #maxRedirects: number;
  readonly #tls: TlsPolicy;

  constructor(config: Fields = {}) {
    super();
    this.#headers = new Map([
      ...headersOf(config.agent == null ? {} : { "user-agent": config.agent }),
      ...headersOf(keyed(config.default_headers ?? {}, "default_headers")),
    ]);
    this.#jar = optional(instanceOf(CookieJar))(config.cookie_jar, "cookie_jar");
    this.#timeoutSeconds = timeoutOf(config.timeout);
    this.#maxRedirects = toInteger(config.max_redirect ?? DEFAULT_MAX_REDIRECTS);
    this.#tls = tlsPolicyOf(config);
  }

  build_request(method: string, url: string): Request {
    return new Request({ $$method: method, $$url: url });
  }

  send(request: Request): Response {
    return runBlocking(this.#sending(request), sendBlocking);
  }

  send_async(request: Request): Task {
    return runAsTask(this.#sending(request), sendInBackground);
  }

  request(method: string, url: string, data: Value, headers?: Keyed): Response {
    return this.send(this.#built(method, url, data, headers));
  }

  request_async(method: string, url: string, data: Value, headers?: Keyed): Task {
    return this.send_async(this.#built(method, url, data, headers));
  }

  get(url: string, headers?: Keyed): Response {
    return this.request("GET", url, null, headers);
  }

  get_async(url: string, headers?: Keyed): Task {
    return this.request_async("GET", url, null, headers);
  }

  head(url: string, headers?: Keyed): Response {
    return this.request("HEAD", url, null, headers);
  }

  head_async(url: string, headers?: Keyed): Task {
    return this.request_async("HEAD", url, null, headers);
  }

  delete(url: string, headers?: Keyed): Response {
    return this.request("DELETE", url, null, headers);
  }

  delete_async(url: string, headers?: Keyed): Task {
    return this.request_async("DELETE", url, null, headers);
  }

  options(url: string, headers?: Keyed): Response {
    return this.request("OPTIONS", url, null, headers);
  }

  options_async(url: string, headers?: Keyed): Task {
    return this.request_async("OPTIONS", url, null, headers);
  }

  post(url: string, data: Value, headers?: Keyed): Response {
    return this.request("POST", url, data, headers);
  }

  post_async(url: string, data: Value, headers?: Keyed): Task {
    return this.request_async("POST", url, data, headers);
  }

  put(url: string, data: Value, headers?: Keyed): Response {
    return this.request("PUT", url, data, headers);
  }

  put_async(url: string, data: Value, headers?: Keyed): Task {
    return this.request_async("PUT", url, data, headers);
  }

  patch(url: string, data: Value, headers?: Keyed): Response {
    return this.request("PATCH", url, data, headers);
  }

  patch_async(url: string, data: Value, headers?: Keyed): Task {
    return this.request_async("PATCH", url, data, headers);
  }

  #built(method: string, url: string, data: Value, headers: Keyed = {}): Request {
    const request = this.build_request(method, url);
    request.headers(headers);
    request.body(data ?? null);
    return request;
  }

  /** Takes the request as it is now, so that it can be changed and sent again meanwhile. */
  #sending({ $$plan: plan }: Request): Sending<Response> {
    const {
      method,
      url,
      body,
      downloadPath,
      retries,
      timeoutSeconds = this.#timeoutSeconds,
      maxRedirects = this.#maxRedirects,
    } = plan;
    const merged = new Map([["content-type", plan.impliedType ?? null], ...this.#headers, ...plan.headers]);
    const headers = new Map([...merged].filter((header): header is [string, string] => header[1] !== null));
    return send(
      { method, url, headers, body, downloadPath, timeoutSeconds, tls: this.#tls },
      { retries, maxRedirects, jar: this.#jar },
    );
  }
}
