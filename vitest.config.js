import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "chromium" ? "fixtures/**/*.chromium.ts" : "{src,runtime,fixtures,docs}/**/*.test.ts"],
    // Most tests start a process, and share the machine with others that do.
    testTimeout: 60_000,
    hookTimeout: 240_000,
    // Import CommonJS packages as Node and the build do.
    deps: { interopDefault: false },
  },
}));
