import type { Root } from "../project/graph.js";

/** For less source than this, to load node:v8 costs more than it saves. */
const LEAST_BYTES = 64 * 1024;

/** A compilation runs a lot of code for a short time, whereas V8 is tuned for a little code that runs long. */
const FLAGS = [
  // The interpreter is skipped, where there is no code cache.
  "--always-sparkplug",
  // With less to optimise, the optimised code arrives in time to be used.
  "--max-inlined-bytecode-size-cumulative=0",
  "--max-inlined-bytecode-size-absolute=200",
  "--max-optimized-bytecode-size=500",
  "--no-turbo-inline-array-builtins",
  // Each decision to pretenure would throw some of that code away.
  "--no-allocation-site-pretenuring",
  // The young generation takes its full size at once, and the trees are copied less often.
  "--semi-space-growth-factor=16",
];

/** This is only for a process that will not go on to run a program. */
export function tuneEngineFor(roots: readonly Root[]): void {
  const size = roots.reduce(
    (sum, { file }) => sum + (file.content instanceof Uint8Array ? file.content.length : 0),
    0,
  );
  if (size < LEAST_BYTES) return;
  const v8 = process.getBuiltinModule("node:v8");
  for (const flag of FLAGS) v8.setFlagsFromString(flag);
}
