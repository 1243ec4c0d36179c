/**
 * What TypeScript sees of `zuzuc/runtime`: the part of index.ts that is for people. It does not go through
 * core.ts, whose declarations need Node's types, which a user's project may not have.
 */
export { Bag } from "./collections/bag.js";
export { PairList } from "./collections/pair-list.js";
export { Pair } from "./collections/pair.js";
export { ZuzuSet } from "./collections/set.js";
export {
  AssertionException,
  CancelledException,
  ChannelClosedException,
  Exception,
  ExhaustedException,
  TimeoutException,
  TypeException,
} from "./errors/exceptions.js";
export { named } from "./objects/calls.js";
export { Instance } from "./objects/instance.js";
export { Trait } from "./objects/traits.js";
export { Task } from "./tasks/task.js";
export { BinaryString } from "./values/binary-string.js";
export { Regexp } from "./values/regexp.js";
