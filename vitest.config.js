import { defineConfig } from "vitest/config";

export default defineConfig({
  // Most tests start a process, and share the machine with others that do.
  test: { include: ["{src,runtime,fixtures,docs}/**/*.test.ts"], testTimeout: 60_000, hookTimeout: 240_000 },
});
