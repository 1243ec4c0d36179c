import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** Forbids `files` to import anything that matches one of `patterns`. Tests may cross any border. */
function border(files, patterns, message, { ignores = [], allowTypeImports = false } = {}) {
  return {
    files,
    ignores: ["**/*.test.ts", ...ignores],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: patterns.join("|"), message, allowTypeImports }] },
      ],
    },
  };
}

const host = ["^node:", "/project/", "/cli/", "/plugins/"];
const oneWay =
  "Data flows from syntax to analysis, lowering and emit, and none of them knows of files or Node.";

export default defineConfig(
  { ignores: ["dist/", "fixtures/**/*.js", "fixtures/**/*.mjs"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ["**/*.js"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["**/*.ts"],
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // A Dict is a plain object whose keys come and go.
      "@typescript-eslint/no-dynamic-delete": "off",
      eqeqeq: ["error", "always", { null: "ignore" }],
    },
  },
  {
    files: ["src/**/*.ts", "runtime/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  border(["src/syntax/**", "src/diagnostics/**"], [...host, "/analysis/", "/lowering/", "/emit/"], oneWay),
  border(["src/analysis/**"], [...host, "/lowering/", "/emit/"], oneWay),
  border(["src/lowering/**"], [...host, "/emit/"], oneWay),
  border(["src/emit/**"], host, oneWay),
  border(["runtime/**"], ["^[^.]", "/src/", "/std/"], "The core runtime depends on nothing.", {
    ignores: ["runtime/std/**"],
    allowTypeImports: true,
  }),
  border(["runtime/std/**"], ["/src/"], "The runtime never imports the compiler."),
);
