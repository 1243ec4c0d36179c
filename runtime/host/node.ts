interface NodeModules {
  child_process: typeof import("node:child_process");
  fs: typeof import("node:fs");
  module: typeof import("node:module");
  os: typeof import("node:os");
  path: typeof import("node:path");
  readline: typeof import("node:readline");
  stream: typeof import("node:stream");
  tty: typeof import("node:tty");
  url: typeof import("node:url");
  worker_threads: typeof import("node:worker_threads");
}

/** The Node process, or undefined in a browser. */
export function nodeProcess(): NodeJS.Process | undefined {
  const found = (globalThis as { process?: NodeJS.Process }).process;
  return typeof found?.getBuiltinModule === "function" ? found : undefined;
}

/** Reaches one of Node's modules without an import, which a browser bundle could not resolve. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return nodeProcess()?.getBuiltinModule(name) as NodeModules[Name] | undefined;
}

/** Blocks the thread. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
