/** What lowered paths need. The parser and the evaluator are in std/internal/path, and load only when used. */
export * from "./dispatch.js";
export * from "./matches.js";
export * from "./nodes.js";
export * from "./operands.js";
export * from "./selections.js";
export * from "./updates.js";
export * from "./view.js";
