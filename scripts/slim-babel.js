import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import * as types from "@babel/types";

const GENERATOR = path.dirname(createRequire(import.meta.url).resolve("@babel/generator"));

/** The tests of a node's type, such as `isStatement`, that the generator mentions. */
function testsInUse() {
  const sources = readdirSync(GENERATOR, { recursive: true })
    .filter((file) => file.endsWith(".js"))
    .map((file) => readFileSync(path.join(GENERATOR, file), "utf8"));
  return [...new Set(sources.join("").match(/\bis[A-Z]\w+/g))].filter((name) => name in types).sort();
}

function slimTypes() {
  const tests = testsInUse().map((name) => {
    const passing = Object.keys(types.VISITOR_KEYS).filter((type) => types[name]({ type }));
    return `${name}: testFor(${JSON.stringify(passing)})`;
  });
  return `
    function testFor(names) {
      const passing = new Set(names);
      return (node, fields) =>
        !!node && passing.has(node.type) && (!fields || Object.keys(fields).every((key) => node[key] === fields[key]));
    }
    module.exports = { ${tests.join(",\n")}, VISITOR_KEYS: ${JSON.stringify(types.VISITOR_KEYS)} };`;
}

/**
 * To load @babel/types builds a validator for every field of every node, which takes longer than to compile
 * most programs. The generator needs only the tests of a node's type, and the names of its children.
 */
export const slimBabel = {
  name: "slim-babel",
  setup(builder) {
    builder.onResolve({ filter: /^@babel\/types$/ }, ({ importer }) =>
      /@babel[\\/]generator/.test(importer) ? { path: "types", namespace: "slim" } : undefined,
    );
    builder.onLoad({ filter: /^types$/, namespace: "slim" }, () => ({ contents: slimTypes() }));
  },
};
