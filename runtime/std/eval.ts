import { evaluate } from "#evaluator";
import {
  CAPABILITIES,
  type Capability,
  define,
  failure,
  type PairList,
  type Surroundings,
  truthy,
  withDenials,
  type ZuzuFunction,
} from "../core.js";

function denialsIn(options: PairList): Capability[] {
  return options.entries().flatMap(([name, value]) => {
    const capability = CAPABILITIES.find((candidate) => name === `deny_${candidate}`);
    if (!capability) throw failure(`Unknown named argument '${name}' for eval`);
    return truthy(value) ? [capability] : [];
  });
}

function evalWithin(surroundings: Surroundings): ZuzuFunction {
  const bound = define("eval", ["String", "named"], (source, options) =>
    withDenials(denialsIn(options), () => evaluate(source, surroundings)),
  );
  return Object.assign(bound, { $$within: evalWithin });
}

/** Compiled code does not call this one, but asks it for another that sees the names around the call. */
const evalAlone = /* @__PURE__ */ evalWithin({ names: {} });

export { evalAlone as eval };
