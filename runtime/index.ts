/** `zuzuc/runtime`: what compiled code imports. Each name here must keep working in every later release. */

// Values, which JavaScript callers meet too
export { Bag, BinaryString, Instance, named, Pair, PairList, Regexp, Task, Trait, ZuzuSet } from "./core.js";
export {
  AssertionException,
  CancelledException,
  ChannelClosedException,
  Exception,
  ExhaustedException,
  TimeoutException,
  TypeException,
} from "./core.js";

// Literals, coercion and types
export {
  asText,
  binary,
  display,
  joinable,
  numberText,
  range,
  regexp,
  toInteger,
  toNumber,
  toText,
  truthy,
} from "./core.js";
export {
  builtInClass,
  checkReturn,
  checkType,
  hasType,
  isDict,
  isInstance,
  requireType,
  typeOf,
} from "./core.js";

// Operators
export { compareNumbers, divides, equal, notDivides, numberEqual, round } from "./core.js";
export { bitAnd, bitNot, bitOr, bitXor, shiftLeft, shiftRight } from "./core.js";
export {
  compareStrings,
  concatenate,
  count,
  isMatch,
  lengthOf,
  match,
  stringEqual,
  substitute,
} from "./core.js";
export {
  difference,
  intersection,
  isEquivalent,
  isIn,
  isSubset,
  isSuperset,
  union,
  withDefaults,
} from "./core.js";

// Places
export { at, atText, indexFor, inPlace, isWithin, reference, setAt, setSlice, slice } from "./core.js";
export { destructurable, entry, entryPart, field, getKey, ownEntry, part, setKey } from "./core.js";

// Quicker ways, for values whose type and use are known
export { emptyTable, getEntry, GrowingText, hasEntry, IndexedText, Queue, setEntry } from "./core.js";

// Functions, classes and methods
export {
  arityError,
  call,
  definePredeclared,
  predeclare,
  spread,
  takeNamed,
  takesNamed,
  undefinedBody,
} from "./core.js";
export {
  bareField,
  build,
  can,
  construct,
  constructFrom,
  guardField,
  does,
  parentClass,
  subclassWith,
  without,
  withTraits,
} from "./core.js";
export { callLegacyMethod, callMethod, callSuper, selectors } from "./core.js";
export {
  add,
  all,
  any,
  contains,
  exists,
  first,
  get,
  grep,
  length,
  map,
  pop,
  push,
  reduce,
  set,
  sort,
  sum,
} from "./core.js";

// Calls into JavaScript
export { callback, callImported, callImportedMethod } from "./core.js";

// Statements
export {
  assertionFailure,
  caught,
  iterate,
  iterateKeys,
  print,
  printable,
  rangeEnd,
  say,
  thrown,
  warn,
} from "./core.js";

// Tasks
export { asyncFunction, asyncMethods, awaitable, blockOn, callWaiting, spawn, waitFor } from "./core.js";

// Lifetimes
export {
  counting,
  countingMethods,
  dereference,
  enterModule,
  enterScope,
  fieldDefault,
  noteReplaced,
  pinned,
} from "./core.js";
export {
  countedCall,
  countedMethodCall,
  countedNew,
  countedPlainCall,
  countedSuperCall,
  lendingCall,
} from "./core.js";
export { storeAt, storedWeaklyUnder, storeKey, storeSlice, untilDone, willDemolish } from "./core.js";

// Path queries
export * from "./paths/public.js";

// Modules and globals
export { enterProperties, evalWithin, registerModule } from "./core.js";
export { fail, loader, runMain, startScript, tryLoading, tryWaiting, waitingLoader } from "./core.js";
export { debugLevel, globalDict, systemDict, to_binary, to_string } from "./core.js";
