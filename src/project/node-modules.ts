/** To import one of these as an ES module reads every lazy export that it has, which a warm start cannot afford. */
export const fs = process.getBuiltinModule("node:fs");
export const path = process.getBuiltinModule("node:path");
export const url = process.getBuiltinModule("node:url");
