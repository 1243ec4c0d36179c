/**
 * Builders for Babel's nodes. They are plain literals: Babel's own builders would validate each, and cost a third
 * more. A new kind of node needs a case in emit/js too.
 */
export type { Expression, Identifier, Node, ObjectProperty, Program, Statement } from "@babel/types";
export * from "./js/control-flow.js";
export * from "./js/functions.js";
export * from "./js/literals.js";
export * from "./js/modules.js";
export * from "./js/objects.js";
export * from "./js/operations.js";
export * from "./js/statements.js";
