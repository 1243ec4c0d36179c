/** The names of ZZPath's functions, which the compiler checks a literal path against without loading them. */

// prettier-ignore
const SHARED_FUNCTION_NAMES = [
  "true", "false", "null", "count", "sum", "min", "max", "value", "key", "index", "is-first", "is-last",
  "next", "prev", "tag", "url", "local-name",
] as const;

// prettier-ignore
export const ZZ_FUNCTION_NAMES = [
  ...SHARED_FUNCTION_NAMES,
  "abs", "floor", "ceil", "round", "int", "sqrt", "uc", "lc", "length", "not", "typeof", "defined", "empty",
  "string", "number", "boolean", "regexp", "clamp", "substr", "index-of", "rindex", "last-index-of", "contains",
  "starts_with", "ends_with", "chr", "ord", "replace", "search", "matches", "pattern_to_regexp", "quotemeta",
  "split", "pad", "trim", "chomp", "title", "snake", "kebab", "camel", "sprint", "join",
] as const;

export type SharedFunctionName = (typeof SHARED_FUNCTION_NAMES)[number];

export type ZZFunctionName = (typeof ZZ_FUNCTION_NAMES)[number];
