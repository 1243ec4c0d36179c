import {
  BinaryString,
  defineClass,
  type Dict,
  dictOf,
  failure,
  type Fields,
  Instance,
  isException,
  type Value,
} from "../../../core.js";
import { textOf } from "../data/charsets.js";
import { readJson } from "../json/reader.js";
import { headerValues, type Incoming, isSuccessful, NO_REPLY, noReply } from "./messages.js";

const TEXT_TYPE =
  /^$|^text\/|[/+](json|xml|javascript|x-ndjson|(x-)?yaml|toml|x-www-form-urlencoded)\s*(;|$)|;\s*charset=/i;

/** A URL without its user and password, for a message that may be logged. */
export function shownUrl(url: string): string {
  return url.replace(/^([a-z]+:\/\/)[^/?#]*@/i, "$1");
}

export class Response extends Instance {
  static {
    defineClass(this, {
      name: "Response",
      methods: {
        status: [],
        reason: [],
        url: [],
        content: [],
        headers: [],
        header: ["String"],
        success: [],
        json: [],
        expect_success: [],
        to_Dict: [],
      },
    });
  }

  readonly #reply: Incoming;
  #content: string | BinaryString | undefined;

  constructor({ $$reply = noReply("no request was sent") }: Fields = {}) {
    super();
    this.#reply = $$reply as Incoming;
  }

  status(): number {
    return this.#reply.status;
  }

  reason(): string {
    return this.#reply.reason;
  }

  /** After any redirects. */
  url(): string {
    return this.#reply.url ?? "";
  }

  success(): boolean {
    return isSuccessful(this.#reply);
  }

  header(name: string): string | null {
    return headerValues(this.#reply, name.toLowerCase())[0] ?? null;
  }

  headers(): Dict {
    return dictOf(this.#reply.headers.map(([name]) => [name, headerValues(this.#reply, name).join(", ")]));
  }

  /** A String only if the reply is of a textual type, or of none, and decodes without loss. */
  content(): string | BinaryString {
    try {
      if (TEXT_TYPE.test(this.header("content-type") ?? "")) this.#content ??= this.#text();
    } catch {
      // It is not the text that it claims to be.
    }
    return (this.#content ??= new BinaryString(this.#reply.body));
  }

  json(): Value {
    if (this.status() === NO_REPLY) this.expect_success();
    try {
      return readJson(this.#text(), false);
    } catch (error) {
      if (!isException(error)) throw error;
      throw failure(
        `The reply from ${shownUrl(this.url())} (status ${this.status()}) is not JSON: ${error.message}`,
      );
    }
  }

  expect_success(): this {
    if (this.success()) return this;
    const cause = this.reason() && ` (${this.reason()})`;
    throw failure(`HTTP request failed with status ${this.status()}${cause}: ${shownUrl(this.url())}`);
  }

  to_Dict(): Dict {
    return {
      status: this.status(),
      reason: this.reason(),
      url: this.url(),
      content: this.content(),
      headers: this.headers(),
      success: this.success(),
    };
  }

  #text(): string {
    const charset = /;\s*charset="?([^\s";]+)/i.exec(this.header("content-type") ?? "")?.[1];
    return textOf(this.#reply.body, "the body", charset);
  }
}
