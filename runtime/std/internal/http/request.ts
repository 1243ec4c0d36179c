import {
  asText,
  BinaryString,
  bytesOf,
  callMethod,
  checkArity,
  defineClass,
  dictOf,
  type Fields,
  Instance,
  isKeyed,
  isKind,
  type Keyed,
  optional,
  type Value,
} from "../../../core.js";
import { writeJson } from "../json/writer.js";
import { keyed, multipartOf, urlEncoded } from "./forms.js";
import { type Body, checkedToken } from "./messages.js";
import { type Headers, headersOf, refuseIdentity, timeoutOf } from "./settings.js";

/** What a request has been told. The user agent supplies what is undefined. */
export interface Plan {
  method: string;
  url: string;
  readonly headers: Headers;
  body?: Body;
  /** The body's type, if no header gives one. */
  impliedType?: string;
  downloadPath?: string;
  timeoutSeconds?: number;
  maxRedirects?: number;
  retries: number;
}

const FORM_TYPE = "application/x-www-form-urlencoded";

function methodOf(value: Value): string {
  return checkedToken(asText(value), "HTTP method").toUpperCase();
}

/** A builder. A method that is given no value reads the setting instead. */
export class Request extends Instance {
  static {
    defineClass(this, {
      name: "Request",
      fromPositional(args) {
        checkArity("new Request", args.length, 0, 2);
        return { $$method: args[0], $$url: args[1] };
      },
      methods: {
        method: [optional(methodOf)],
        url: ["String?"],
        header: ["String", "Any?"],
        headers: [optional(keyed)],
        query: [keyed],
        body: ["Any?"],
        content: ["Any?"],
        json: ["Any"],
        multipart: [keyed],
        upload_from: ["String"],
        download_to: ["String"],
        auth_bearer: ["String"],
        timeout: [timeoutOf],
        retries: ["Integer"],
        max_redirect: ["Integer"],
        tls_identity: ["Any"],
        send: ["Any"],
        send_async: ["Any"],
      },
    });
  }

  readonly $$plan: Plan;
  #body: string | BinaryString | null = null;

  constructor({ $$method, $$url }: Fields = {}) {
    super();
    this.$$plan = { method: methodOf($$method ?? "GET"), url: asText($$url), headers: new Map(), retries: 0 };
  }

  method(method?: string): this | string {
    return method === undefined ? this.$$plan.method : this.#with({ method });
  }

  url(url?: string): this | string {
    return url === undefined ? this.$$plan.url : this.#with({ url });
  }

  header(name: string, value?: Value): Value {
    return value === undefined
      ? this.$$plan.headers.get(name.toLowerCase())
      : this.headers(dictOf([[name, value]]));
  }

  /** Replaces the headers that it names, and keeps the others. */
  headers(given?: Keyed): Value {
    const { headers } = this.$$plan;
    if (!given) return dictOf([...headers].filter(([, value]) => value !== null));
    for (const [name, value] of headersOf(given)) headers.set(name, value);
    return this;
  }

  auth_bearer(token: string): Value {
    return this.header("authorization", `Bearer ${token}`);
  }

  query(fields: Keyed): this {
    const [, start = "", old = "", fragment = ""] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(this.$$plan.url) ?? [];
    const query = [old, urlEncoded(fields)].filter((part) => part !== "").join("&");
    return this.#with({ url: start + (query && `?${query}`) + fragment });
  }

  /** A Dict or a PairList is sent as a form, unless the request's type is JSON. Text is taken to be one. */
  body(value?: Value): Value {
    if (value === undefined) return this.#body;
    if (isKeyed(value)) {
      const isJson = /[/+]json\s*(;|$)/i.test(this.$$plan.headers.get("content-type") ?? "");
      return isJson ? this.json(value) : this.#typedBody(urlEncoded(value), FORM_TYPE);
    }
    this.#body = value === null || isKind(value, "BinaryString") ? value : asText(value);
    return this.#with({
      body: value === null ? undefined : bytesOf(this.#body),
      impliedType: typeof this.#body === "string" ? FORM_TYPE : undefined,
    });
  }

  content(value?: Value): Value {
    return this.body(value);
  }

  json(value: Value): Value {
    return this.#typedBody(writeJson(value, { isPretty: false, sortsKeys: false }), "application/json");
  }

  multipart(fields: Keyed): Value {
    const { type, bytes } = multipartOf(fields);
    this.header("content-type", type);
    return this.body(new BinaryString(bytes));
  }

  upload_from(path: string): this {
    this.#body = null;
    return this.#with({ body: { path }, impliedType: undefined });
  }

  download_to(downloadPath: string): this {
    return this.#with({ downloadPath });
  }

  timeout(timeoutSeconds: number): this {
    return this.#with({ timeoutSeconds });
  }

  retries(retries: number): this {
    return this.#with({ retries });
  }

  max_redirect(maxRedirects: number): this {
    return this.#with({ maxRedirects });
  }

  tls_identity(identity: Value): this {
    refuseIdentity(identity);
    return this;
  }

  send(agent: Value): Value {
    return callMethod(agent, "send", [this]);
  }

  send_async(agent: Value): Value {
    return callMethod(agent, "send_async", [this]);
  }

  /** A type that was set by hand, such as `application/merge-patch+json`, is kept. */
  #typedBody(text: string, type: string): Value {
    if (!this.$$plan.headers.has("content-type")) this.header("content-type", type);
    return this.body(text);
  }

  #with(changes: Partial<Plan>): this {
    Object.assign(this.$$plan, changes);
    return this;
  }
}
