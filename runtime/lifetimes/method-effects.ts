/** What each of a collection's methods does to the counts. */
import type { Kind } from "../values/value.js";

/** These change nothing, and give a scalar, an item, a callback's result or the receiver. */
const READING =
  /^(length|size|count|(is_)?empty|contains|has|exists|defined|get|first(_index)?|any|all|join|sum|product|reduce|each|for_each_(key|value)|is_\w+|equals)$/;
/** These give a new collection, which holds the items themselves. */
const COPYING =
  /^(map|grep|sort\w*|reverse|head|tail|slice|shuffle|sample|copy|to_(Array|Set|Bag)|kv|keys|values|get_all|union|intersection|(symmetric_)?difference|uniq|reductions)$/;
const CALLING = /^(map|grep|sort|first(_index)?|any|all|join|reduce|reductions|each|for_each_\w+|remove_if)$/;
const ADDING = /^(add|push|append|prepend|unshift)$/;

/** A method `pins` if it makes Pairs, which have no count, or if nothing is known of it. */
type Effect = "reads" | "copies" | "adds" | "takes" | "changes" | "pins";

interface Effects {
  /** Without its `_weak`. */
  readonly name: string;
  readonly isWeak: boolean;
  readonly effect: Effect;
  readonly callsBack: boolean;
}

let known: Map<Kind, Map<string, Effects>> | undefined;

/** `method` must be one that the kind has, so that what is remembered stays small. */
export function effectsOf(method: string, kind: Kind): Effects {
  return known?.get(kind)?.get(method) ?? learn(method, kind);
}

function learn(method: string, kind: Kind): Effects {
  const name = method.replace(/_weak$/, "");
  const effects = {
    name,
    isWeak: name !== method,
    effect: effectOf(name, kind === "Dict" || kind === "PairList"),
    callsBack: CALLING.test(name) || (name === "remove" && kind === "Array"),
  };
  known ??= new Map();
  known.set(kind, (known.get(kind) ?? new Map<string, Effects>()).set(method, effects));
  return effects;
}

function effectOf(name: string, isKeyed: boolean): Effect {
  if (isKeyed && name === "to_Array") return "pins";
  if (COPYING.test(name) || (isKeyed && name === "all")) return "copies";
  if (READING.test(name)) return "reads";
  if (ADDING.test(name) && !isKeyed) return "adds";
  if (name === "pop" || name === "shift") return "takes";
  return /^(clear|remove\w*|add|set)$/.test(name) ? "changes" : "pins";
}
