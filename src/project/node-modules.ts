/** To import one of these as an ES module reads every lazy export that it has, which a warm start cannot afford. */
// In a browser they are undefined, and `std/eval` looks for no files.
const host = globalThis.process as NodeJS.Process;

export const fs = host?.getBuiltinModule?.("node:fs");
export const path = host?.getBuiltinModule?.("node:path");
export const url = host?.getBuiltinModule?.("node:url");
