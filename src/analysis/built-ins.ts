import type { ClassShape } from "./module-interface.js";

export const EXCEPTION_CLASSES = [
  "Exception",
  "TypeException",
  "AssertionException",
  "ExhaustedException",
  "ChannelClosedException",
  "CancelledException",
  "TimeoutException",
] as const;

/** Types that have no class of their own in the runtime, and are checked by name. */
export const NAMED_TYPES: ReadonlySet<string> = new Set(
  `Any Null Boolean Number Int String BinaryString Regexp Function Method Class Trait Object Task
   Collection Array Set Bag Dict PairList`.split(/\s+/),
);

export const BUILT_IN_TYPES: ReadonlySet<string> = new Set([...NAMED_TYPES, ...EXCEPTION_CLASSES, "Pair"]);

export const BUILT_IN_NAMES: ReadonlySet<string> = new Set([
  ...BUILT_IN_TYPES,
  ..."to_binary to_string DEBUG __global__ __system__ __file__".split(" "),
]);

export const EMPTY_SHAPE: ClassShape = { isComplete: true, fields: [], methods: [], staticMethods: [] };

function shapeWith(fields: readonly string[], methods: readonly string[]): ClassShape {
  const plain = { isConstant: false, builtInType: null, isGuarded: false };
  return { ...EMPTY_SHAPE, fields: fields.map((name) => ({ name, ...plain })), methods };
}

export function builtInShape(name: string): ClassShape | undefined {
  if (name === "Pair") return shapeWith(["pair"], ["key", "value"]);
  const isException = (EXCEPTION_CLASSES as readonly string[]).includes(name);
  return isException ? shapeWith(["message", "file", "line"], ["to_String"]) : undefined;
}
