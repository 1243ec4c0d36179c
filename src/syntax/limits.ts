/** Limits that lie far above real use. They keep every later pass, and the host, within its stack. */

/** The depth of the syntax tree. A left-grouping run of operators counts as one level. */
export const MAX_NESTING = 256;

/** Arguments written in one call, or parameters in one function. Spread items do not count. */
export const MAX_ARGUMENTS = 10_000;

/** A file with more errors than this is probably not ZuzuScript, so parsing stops. */
export const MAX_PROBLEMS = 100;
