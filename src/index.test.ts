import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { prints } from "../fixtures/support/commands.js";
import { Workspace } from "../fixtures/support/workspace.js";
import { compile, parse } from "./index.js";

const hostOf = (files, searchPath = []) => ({ searchPath, readFile: (path) => files[path] });

test("compile gives code, a map and the modules that the code imports", async () => {
  const host = hostOf({ "lib/far.zzm": 'say "far"; const a := 1;', "app/near.zzm": "const b := 2;" }, [
    "./lib/",
  ]);
  const source = 'say "main"; from far import *; from near import *; say a + b;';
  const { code, map, diagnostics, modules } = compile(source, { filename: "app/main.zzs", host });
  expect(diagnostics).toEqual([]);
  expect(map).toMatchObject({ sources: ["app/main.zzs"], sourcesContent: [source] });
  const files = Object.fromEntries(modules.map((module) => [module.path, module.code]));
  const workspace = new Workspace({ ...files, "main.js": code }).linkPackage();
  expect(await workspace.node(["main.js"])).toEqual(prints("main", "far", "3"));
});

test("a mistake gives diagnostics and no code", () => {
  for (const source of ["\nsay (;", "\nfrom absent import x;", Uint8Array.of(10, 0xff)]) {
    expect(compile(source, { filename: "a.zzs" })).toMatchObject({
      code: null,
      map: null,
      diagnostics: [{ file: "a.zzs", severity: "error", place: { line: 2 } }],
    });
  }
});

test("a .zzm is a module, in either case of letters", () => {
  const runsMain = (filename) => compile("function __main__ () { }", { filename }).code.includes("runMain");
  expect(["a.zzs", "a", "a.zzm", "A.ZZM"].map(runsMain)).toEqual([true, true, false, false]);
});

test("sourceMap: false makes no map", () => {
  expect(compile("say 1;", { sourceMap: false })).toMatchObject({ code: expect.any(String), map: null });
});

test("a wrong argument throws", () => {
  expect(() => compile(undefined)).toThrow("must be a string");
  expect(() => compile("", { lang: "9" })).toThrow("0.7");
  expect(() => compile("from m import x;", { host: { readFile: async () => "" } })).toThrow("must return");
});

test("parse gives a tree with offsets", () => {
  expect(parse(" say 1;")).toMatchObject({
    program: { body: [{ kind: "Output", start: 1 }] },
    diagnostics: [],
  });
});

test("the built library runs without Node", async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("../dist/index.js", import.meta.url))],
    bundle: true,
    platform: "browser",
    globalName: "zuzuc",
    write: false,
  });
  const code = runInNewContext(`${outputFiles[0].text}; zuzuc.compile("say 1;").code`, {
    TextDecoder,
    TextEncoder,
  });
  expect(code).toBe(compile("say 1;").code);
});

describe("which modules are deferred", () => {
  const deferred = (main, files) => {
    const { diagnostics, modules } = compile(main, { host: hostOf(files) });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    return modules.flatMap(({ path }) => /^(.*)\.body\.js$/.exec(path)?.[1] ?? []);
  };

  test.for([
    "function f () { say 1; } trait T { } class A; class B extends A with T { let x := f(); }",
    'let a := -1; const String b := "b"; let c := [ { k: << 1 >> }, null ]; let d := fn x -> x; let e;',
    "from std/math import *; from inert import x; from absent try import y;",
  ])("not one that only declares: %s", (source) => {
    expect(deferred("say 1; from m import *;", { "m.zzm": source, "inert.zzm": "let x := 1;" })).toEqual([]);
  });

  test.for([
    "say 1;",
    "let a := 1; let b := a;",
    "let Number n := [];",
    "let a := [ 1 / 0 ];",
    "from std/math import Math if true;",
  ])("one that does more, if it is imported late: %s", (source) => {
    expect(deferred("say 1; from m import *;", { "m.zzm": source })).toEqual(["m"]);
    expect(deferred("let z := 1; from m import *; say 1;", { "m.zzm": source })).toEqual([]);
  });

  test.for(["from m try import x;", "from m import x if true;", "{ from m import x; }"])("by %s", (main) => {
    expect(deferred(main, { "m.zzm": "let x := 1 + 1;" })).toEqual(["m"]);
  });
});
