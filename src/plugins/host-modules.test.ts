import { build } from "esbuild";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../fixtures/support/commands.js";
import { standardModule, standardModuleNames } from "../analysis/standard-modules.js";
import { browserRefusal } from "./host-modules.js";

test("every standard module that a browser may import bundles without a warning, or a module of Node's", async () => {
  const allowed = standardModuleNames().filter((name) => browserRefusal(name) === undefined);
  const { metafile, warnings } = await build({
    entryPoints: allowed.map((name) => `dist/runtime/std/${standardModule(name).file}.js`),
    absWorkingDir: PACKAGE_ROOT,
    outdir: "unused",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "browser",
    external: ["node:*"],
    write: false,
    metafile: true,
  });
  const needingNode = Object.entries(metafile.inputs)
    .filter(([, { imports }]) => imports.some(({ path }) => path.startsWith("node:")))
    .map(([file]) => file);
  expect(allowed).toContain("std/string");
  expect(needingNode).toEqual([]);
  expect(warnings).toEqual([]);
});
