import { CookieJar as Store } from "tough-cookie";
import { asText, defineClass, failure, Instance, type Value } from "../../../core.js";

function cookieUrl(value: Value): string {
  const url = asText(value);
  if (URL.canParse(url)) return url;
  throw failure(`A cookie needs a whole URL, got '${url}'`);
}

/** Keeps cookies by the rules of RFC 6265. */
export class CookieJar extends Instance {
  static {
    defineClass(this, {
      name: "CookieJar",
      // The documented `config` has no keys.
      takesAnyName: true,
      fromPositional: () => ({}),
      methods: { add: [cookieUrl, "String"], cookie_header: [cookieUrl], clear: [] },
    });
  }

  readonly #store = new Store();

  /** As in a browser, a malformed cookie is ignored, and so is one for a domain that is not the URL's. */
  add(url: string, setCookie: string): this {
    this.#store.setCookieSync(setCookie, url, { ignoreError: true });
    return this;
  }

  cookie_header(url: string): string | null {
    return this.#store.getCookieStringSync(url) || null;
  }

  clear(): this {
    this.#store.removeAllCookiesSync();
    return this;
  }
}
