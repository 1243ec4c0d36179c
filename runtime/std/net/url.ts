/** `std/net/url`: escaping, parsing and RFC 6570 templates. */
import { StdUriTemplate } from "@std-uritemplate/std-uritemplate";
import {
  asText,
  bytesOf,
  define,
  dictOf,
  entriesOf,
  failure,
  isCollection,
  isKeyed,
  unwrapped,
  type Value,
} from "../../core.js";

/** What `encodeURIComponent` leaves alone. That itself takes no bytes, and throws on half a character. */
const UNRESERVED = /[\w.!~*'()-]/;

export const escape = define("escape", ["Any"], (value) =>
  Array.from(bytesOf(value), (byte) => {
    const character = String.fromCharCode(byte);
    return UNRESERVED.test(character) ? character : `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  }).join(""),
);

/** A `%` that starts no escape stands for itself. */
export const unescape = define("unescape", ["String"], (text) =>
  text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      throw failure(`Cannot unescape '${text}': ${escapes} is not UTF-8`);
    }
  }),
);

/** As in 0.7.1, the URL is normalised, and a relative one is taken to be on http://localhost. */
export const parse = define("parse", ["String"], (text) => {
  const base = URL.canParse(text) ? undefined : "http://localhost";
  if (!URL.canParse(text, base))
    throw failure(`Cannot parse the URL '${text}': its host or its port is not valid`);
  const url = new URL(text, base);
  return {
    url: url.href,
    scheme: url.protocol.slice(0, -1),
    authority: url.host || null,
    userinfo: (url.password ? `${url.username}:${url.password}` : url.username) || null,
    host: url.hostname || null,
    port: url.port || null,
    path: url.pathname,
    query: url.search.slice(1) || null,
    fragment: url.hash.slice(1) || null,
    query_params: dictOf(url.searchParams),
  };
});

/** A template takes text, and lists and tables of it. It leaves out what is null. */
function substitution(given: Value): unknown {
  const value = unwrapped(given);
  if (!isCollection(value)) return value == null ? null : asText(value);
  if (!isKeyed(value)) return [...value].filter((item) => item != null).map(asText);
  return dictOf(entriesOf(value).flatMap(([key, item]) => (item == null ? [] : [[key, asText(item)]])));
}

export const fill_template = define("fill_template", ["String", "Options?"], (template, values = {}) => {
  // With no prototype, `{constructor}` is as unset as any other name.
  const substitutions = Object.create(null) as Record<string, unknown>;
  // Only what the template names is converted, so a record with other, nested, entries will do.
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(substitutions, name, { get: () => substitution(value) });
  }
  try {
    return StdUriTemplate.expand(template, substitutions);
  } catch (error) {
    throw failure(`Cannot fill the URL template '${template}': ${(error as Error).message}`);
  }
});
