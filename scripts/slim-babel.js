import { VISITOR_KEYS } from "@babel/types";

/**
 * To load @babel/types builds a validator for every field of every node, which takes longer than to compile
 * most programs. The generator needs only the tests of a node's type, and the names of its children.
 */
export const slimBabel = {
  name: "slim-babel",
  setup(builder) {
    builder.onResolve({ filter: /^@babel\/types$/ }, ({ importer, resolveDir }) =>
      /@babel[\\/]generator/.test(importer)
        ? { path: "types", namespace: "slim", pluginData: resolveDir }
        : undefined,
    );
    builder.onLoad({ filter: /^types$/, namespace: "slim" }, ({ pluginData: resolveDir }) => ({
      resolveDir,
      contents: `module.exports = {
        ...require("@babel/types/lib/validators/generated/index.js"),
        VISITOR_KEYS: ${JSON.stringify(VISITOR_KEYS)},
      };`,
    }));
  },
};
