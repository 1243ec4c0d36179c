import type { Root } from "../project/graph.js";

/** For less source than this, to load node:v8 costs more than it saves. */
const LEAST_BYTES = 64 * 1024;

/**
 * A compilation runs a lot of code for a short time, whereas V8 is tuned for a little code that runs long. So
 * its interpreter is skipped. With less inlining its optimised code arrives in time to be used, and without
 * pretenuring less of that is thrown away. This is only for a process that will not go on to run a program.
 */
export function tuneEngineFor(roots: readonly Root[]): void {
  const size = roots.reduce(
    (sum, { file }) => sum + (file.content instanceof Uint8Array ? file.content.length : 0),
    0,
  );
  if (size < LEAST_BYTES) return;
  const v8 = process.getBuiltinModule("node:v8");
  v8.setFlagsFromString("--always-sparkplug");
  v8.setFlagsFromString("--max-inlined-bytecode-size-cumulative=0");
  v8.setFlagsFromString("--max-inlined-bytecode-size-absolute=200");
  v8.setFlagsFromString("--no-allocation-site-pretenuring");
  v8.setFlagsFromString("--semi-space-growth-factor=16");
}
