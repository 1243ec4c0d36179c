import fc from "fast-check";
import { expect, test } from "vitest";
import { literalOf } from "../../core.js";
import { CBOR } from "./cbor.js";
import { CSV } from "./csv.js";
import { INI } from "./ini.js";
import { TOML } from "./toml.js";
import { XML } from "./xml.js";
import { YAML } from "./yaml.js";

const SETTINGS = { seed: 1, numRuns: 300 };

const AWKWARD = [..."a1 \t\n\r,;:=#\"'\\[]{}<>&-.é😀\u0085\u2028", "__proto__", "<<", "true", "null", "]]>"];
const text = fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 5 });
const dict = (values, keys = text) =>
  fc.array(fc.tuple(keys, values), { maxLength: 3 }).map(Object.fromEntries);
const scalar = fc.oneof(text, fc.boolean(), fc.integer(), fc.double());

function nested(leaf) {
  return fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie("value"), { maxLength: 3 }), dict(tie("value"))),
  })).value;
}

function expectRoundTrips(codec, values, settings = SETTINGS) {
  fc.assert(
    fc.property(values, (value) => {
      expect(literalOf(codec.decode(codec.encode(value)))).toBe(literalOf(value));
    }),
    settings,
  );
}

test("YAML", () => expectRoundTrips(new YAML(), nested(fc.option(scalar))));

test("CBOR", () => expectRoundTrips(new CBOR(), nested(fc.option(scalar))));

test("TOML", () => expectRoundTrips(new TOML(), dict(nested(scalar))));

test("INI", () => {
  const name = fc.constantFrom("a", "b.c", "d e", "__proto__", "é");
  const section = dict(fc.oneof(text, fc.boolean(), fc.integer()), name);
  expectRoundTrips(
    new INI(),
    fc.tuple(section, dict(section, name)).map(([top, rest]) => ({ ...rest, "": top })),
  );
});

test.each([
  {},
  { sep_char: "\t", eol: "\r\n" },
  { quote_char: "'", escape_char: "\\" },
  { comment_char: "#", allow_whitespace: true },
])("CSV with %j", (options) => {
  const table = fc.array(fc.array(text, { minLength: 1, maxLength: 3 }), { maxLength: 6 });
  expectRoundTrips(new CSV(options), table);
});

test("CSV, across the batches in which it is parsed", () => {
  const field = fc.oneof(
    { weight: 300, arbitrary: fc.constantFrom("a", "b,c", 'd"') },
    { weight: 1, arbitrary: text },
  );
  const table = fc.array(fc.tuple(field, field), { minLength: 600, maxLength: 700 });
  expectRoundTrips(new CSV(), table, { ...SETTINGS, numRuns: 10 });
});

test("XML text and attributes", () => {
  const codec = {
    encode: ([body, title]) =>
      XML.parse("<p/>").documentElement().setTextContent(body).setAttribute("title", title).toXML(true),
    decode: (markup) => ["/p", "/p/@title"].map((path) => XML.parse(markup).findvalue(path)),
  };
  expectRoundTrips(codec, fc.tuple(text, text));
});
