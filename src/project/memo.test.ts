import { expect, test } from "vitest";
import { compileGraph } from "./compile-graph.js";
import { loadGraph } from "./graph.js";
import { LibraryHost } from "./library-host.js";
import { Memo } from "./memo.js";

test("a module is compiled again only if it, or an interface that it imports, has changed", () => {
  const memo = new Memo();
  const maps = new Set();
  function compiledAfresh(a) {
    const files = { "a.zzm": new TextEncoder().encode(a), "b.zzm": "const b := 1;" };
    const host = new LibraryHost(
      { readFile: (path) => files[path] },
      "main.zzs",
      "from a import *; from b import *;",
    );
    const graph = loadGraph([{ file: host.root, role: "script", stem: "main" }], host, memo.parse);
    const { outputs } = compileGraph(graph, {
      extension: ".js",
      memo,
      optionsFor: () => ({ mapSource: "m" }),
    });
    return outputs.filter(({ map }) => !maps.has(map) && maps.add(map)).map(({ path }) => path);
  }
  expect(compiledAfresh("function f () { return 1; }")).toEqual(["main.js", "a.js", "b.js"]);
  expect(compiledAfresh("function f () { return 1; }")).toEqual([]);
  expect(compiledAfresh("function f () { return 2; }")).toEqual(["a.js"]);
  expect(compiledAfresh("function f (x) { return 2; }")).toEqual(["main.js", "a.js"]);
});
