/** How esbuild finds the parts of a `--bundle`. */
import type { OnLoadResult, OnResolveResult, Plugin } from "esbuild";
import type { Output } from "../project/compile-graph.js";
import { isFolder, isWithin, realPathOf } from "../project/files.js";
import { fileOfSpecifier } from "../project/foreign-modules.js";
import { fs, path, url } from "../project/node-modules.js";

export const ENTRY = "zuzuc:entry";

/** This file is built into dist/cli. */
const RUNTIME = url.fileURLToPath(new URL("../runtime", import.meta.url));

const { isBuiltin } = process.getBuiltinModule("node:module");

/**
 * Serves each compiled module as if it were at its source's path, so that quoted imports and maps start from
 * there. `onRead` is told of every other file that goes in.
 */
export function compiledModules(
  main: Output,
  outputs: readonly Output[],
  onRead: (file: string) => void,
): Plugin {
  const byPath = new Map(outputs.map((output) => [output.path, output]));
  const placeOf = (output: Output): OnResolveResult => ({
    path: output.module.file.id,
    suffix: output.isFacade ? "?facade" : "",
    pluginData: output,
  });

  function resolveRelative(importer: Output, specifier: string): OnResolveResult | undefined {
    const { foreignImports, file } = importer.module;
    if (foreignImports.some((node) => node.module.name === specifier)) {
      // Node takes a specifier for a URL, and esbuild for a path.
      const target = fileOfSpecifier(specifier, file.folder);
      if (target === undefined) return undefined;
      onRead(target);
      return fs.existsSync(target) && !isFolder(target) ? { path: realPathOf(target) } : undefined;
    }
    const imported = byPath.get(
      path.posix.join(path.posix.dirname(importer.path), decodeURIComponent(specifier)),
    );
    return imported && placeOf(imported);
  }

  return {
    name: "zuzuc-modules",
    setup(build) {
      build.onResolve({ filter: /^zuzuc:entry$/ }, () => placeOf(main));
      build.onResolve({ filter: /^\.\.?\// }, ({ path: specifier, pluginData }) =>
        pluginData ? resolveRelative(pluginData as Output, specifier) : undefined,
      );
      build.onLoad({ filter: /./, namespace: "file" }, ({ path: file, pluginData }) =>
        pluginData ? loaded(pluginData as Output) : void onRead(file),
      );
    },
  };
}

function loaded(output: Output): OnLoadResult {
  const { code, map, module } = output;
  const inlined =
    map &&
    `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
  return {
    contents: code + (inlined ?? ""),
    loader: "js",
    resolveDir: module.file.folder,
    pluginData: output,
  };
}

/** An ES module has no `require`, with which a CommonJS library asks for one of Node's modules. */
export const portableRequire: Plugin = {
  name: "zuzuc-require",
  setup(build) {
    build.onResolve({ filter: /^[a-z_]/ }, ({ path: name, kind }) =>
      kind === "require-call" && isBuiltin(name) ? { path: name, namespace: "built-in" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "built-in" }, ({ path: name }) => ({
      contents: `module.exports = process.getBuiltinModule(${JSON.stringify(name)});`,
    }));
  },
};

/** `load_module` reaches the compiler in a way that bundlers do not follow, to keep it out of other programs. */
export const withCompiler: Plugin = {
  name: "zuzuc-compiler",
  setup(build) {
    build.onLoad({ filter: /\.js$/, namespace: "file" }, ({ path: file }) => {
      if (!isWithin(RUNTIME, file)) return undefined;
      return { contents: fs.readFileSync(file, "utf8").replace(/\w+(?=\("#evaluator"\))/, "require") };
    });
  },
};

/** The runtime is this package's own, whether or not the project has one installed. */
export const ownPackage: Plugin = {
  name: "zuzuc-package",
  setup(build) {
    build.onResolve({ filter: /^zuzuc\/(runtime$|std\/)/ }, ({ path: specifier }) => {
      const file = specifier === "zuzuc/runtime" ? "index" : specifier.slice("zuzuc/".length);
      return { path: path.join(RUNTIME, `${file}.js`), sideEffects: false };
    });
  },
};
