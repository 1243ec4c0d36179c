// Builds dist/. The runtime becomes one file and the compiler a few, as each file costs start-up time.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { withConstantBindings } from "./constant-core.js";
import { withLazyPatterns } from "./lazy-patterns.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const CORE = "dist/runtime/core.js";
const COMPILE_COMMAND = "dist/cli/compile-command.js";
const CORE_PLACEHOLDER = "zuzuc:core";
const BUILD_ID_PLACEHOLDER = "zuzuc:build-id";

const PLUGINS = ["vite", "rollup", "esbuild", "webpack", "register", "loader-hooks"];

const { dependencies = {}, peerDependencies = {} } = JSON.parse(readFileSync("package.json", "utf8"));

const common = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  write: false,
  metafile: true,
  external: [...Object.keys({ ...dependencies, ...peerDependencies }), "#evaluator"],
  chunkNames: "chunks/[name]-[hash]",
};

/** There must be one copy of the core, which holds the program's state. */
const shareCore = {
  name: "share-core",
  setup(builder) {
    builder.onResolve({ filter: /\/core\.js$/ }, ({ path: specifier, resolveDir }) =>
      path.resolve(resolveDir, specifier) === path.resolve("runtime/core.js")
        ? { path: CORE_PLACEHOLDER, external: true, sideEffects: false }
        : undefined,
    );
  },
};

/** Lets a bundler drop the functions of a standard module that a program does not use. */
const markDefinitionsPure = {
  name: "mark-definitions-pure",
  setup(builder) {
    builder.onLoad({ filter: /runtime[\\/]std[\\/].*\.ts$/ }, ({ path: file }) => ({
      contents: readFileSync(file, "utf8").replace(
        /(?<![\w.]|function )(?=(define|optional|instanceOf)\()/g,
        "/* @__PURE__ */ ",
      ),
      loader: "ts",
    }));
  },
};

/** Every file under runtime/std is a module, but for tests and what is in a folder named `internal`. */
function standardModuleFiles() {
  return readdirSync("runtime/std", { recursive: true })
    .map((file) => file.replaceAll(path.sep, "/"))
    .filter((file) => file.endsWith(".ts") && !/\.(test|d)\.ts$|(^|\/)internal\//.test(file))
    .sort();
}

/** The compiler must know what each standard module exports, without loading it. */
async function listStandardModules(files) {
  const { metafile } = await build({
    ...common,
    bundle: false,
    external: undefined,
    entryPoints: files.map((file) => `runtime/std/${file}`),
    outbase: "runtime/std",
    outdir: "dist",
  });
  const listing = files.map((file) => {
    const name = file.slice(0, -".ts".length);
    return [name, metafile.outputs[`dist/${name}.js`].exports.sort()];
  });
  writeFileSync("src/analysis/standard-modules.generated.json", JSON.stringify(Object.fromEntries(listing)));
}

/** esbuild keeps the order of effects with bare imports of chunks. A library has none, and bundlers warn of them. */
function withoutBareImports(file, text) {
  const isLibrary = /^(runtime|evaluator|index\.js)/.test(path.relative("dist", file));
  return isLibrary ? text.replace(/^import "[./]+\/chunks\/[^"]+";\n/gm, "") : text;
}

/**
 * A script whose value is a function: see src/cli/zuzuc.ts. It has its own copy of the compiler and of what it needs
 * from the core. Inside a function, V8 can see that a name is never assigned to, which saves 8% of the time.
 */
async function buildCompileCommand() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ["src/cli/compile-command.ts"],
    outfile: COMPILE_COMMAND,
    external: [...common.external, "../emit/declarations/index.js"],
    banner: { js: '(async function (moduleUrl, importModule) {\n"use strict";' },
    footer: { js: "});" },
    define: { "import.meta.url": "moduleUrl" },
  });
  const asScript = ({ path: file, text }) => ({
    path: file,
    text: text.replaceAll("await import(", "await importModule("),
  });
  return { outputFiles: outputFiles.map(asScript) };
}

function writeOutputs(outputs) {
  const hash = createHash("sha256");
  for (const { text } of outputs) hash.update(text);
  const buildId = hash.digest("hex").slice(0, 16);
  for (const entry of existsSync("dist") ? readdirSync("dist") : []) {
    if (entry !== "types") rmSync(path.join("dist", entry), { recursive: true });
  }
  for (const { path: file, text } of outputs) {
    const core = path.relative(path.dirname(file), CORE).replaceAll(path.sep, "/");
    const isCore = file === path.resolve(CORE);
    const code = withLazyPatterns(isCore ? withConstantBindings(text) : withoutBareImports(file, text))
      .replaceAll(`"${CORE_PLACEHOLDER}"`, JSON.stringify(core.startsWith(".") ? core : `./${core}`))
      .replaceAll(BUILD_ID_PLACEHOLDER, buildId);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, code, { mode: code.startsWith("#!") ? 0o755 : 0o644 });
  }
}

/** V8 takes bytecode only under the flags that it was made with, so this is done in a Node that has none. */
function keepBytecodeOf(script) {
  const code = `import { writeCodeCache } from "./dist/cli/code-cache.js"; writeCodeCache(new URL(process.argv[1]));`;
  const env = { ...process.env, NODE_OPTIONS: "" };
  execFileSync(process.execPath, ["--input-type=module", "-e", code, pathToFileURL(script).href], { env });
}

const modules = standardModuleFiles();
await listStandardModules(modules);
const results = await Promise.all([
  build({ ...common, entryPoints: ["runtime/core.ts"], outfile: CORE }),
  build({
    ...common,
    entryPoints: ["runtime/index.ts", ...modules.map((file) => `runtime/std/${file}`)],
    outbase: "runtime",
    outdir: "dist/runtime",
    splitting: true,
    plugins: [shareCore, markDefinitionsPure],
  }),
  // Built apart from the compiler, so that a start loads no shared chunks.
  build({
    ...common,
    entryPoints: ["src/cli/zuzu.ts", "src/cli/zuzuc.ts", "src/cli/code-cache.ts"],
    outdir: "dist/cli",
    external: [...common.external, "./cold-start.js"],
    plugins: [shareCore],
  }),
  build({
    ...common,
    entryPoints: [
      "src/index.ts",
      "src/evaluator/index.ts",
      "src/cli/cold-start.ts",
      "src/emit/declarations/index.ts",
      ...PLUGINS.map((name) => `src/plugins/${name}.ts`),
    ],
    outbase: "src",
    outdir: "dist",
    splitting: true,
    plugins: [shareCore],
  }),
  buildCompileCommand(),
]);
writeOutputs(results.flatMap((result) => result.outputFiles));
keepBytecodeOf(COMPILE_COMMAND);
