import { holderOf, indexedNodes, isKeyed, isKind, namedNodes, PathNode, type Value } from "../../../core.js";
import { CompiledPath, type Matcher } from "./compiled-path.js";

export type Step = (node: PathNode) => PathNode[];

/** A dialect whose paths are plain steps down through collections, with no filters. */
export abstract class StepPath extends CompiledPath {
  abstract $$parse(): Step[];

  $$compile(): Matcher {
    const steps = this.$$parse();
    return (subject) => {
      const matches = steps.reduce((nodes, step) => nodes.flatMap(step), [new PathNode(subject)]);
      return (sink) => matches.some(sink);
    };
  }

  $$result({ raw }: PathNode): Value {
    return raw;
  }
}

/** A step into a Dict or a PairList. Unlike ZPath, it gives a pair's value and not the Pair. */
export function keyed(select: Step): Step {
  return (node) => {
    const holder = holderOf(node.raw);
    if (!isKind(holder, "PairList")) return isKeyed(holder) || isKind(holder, "Foreign") ? select(node) : [];
    return select(node).map(
      ({ key, position = 0 }) => new PathNode(holder.valueAt(position), node, key, position),
    );
  };
}

export function keyStep(key: string): Step {
  return keyed((node) => namedNodes(node, key).filter((child) => child.key === key));
}

export function itemAt(node: PathNode, index: number): PathNode[] {
  const items = holderOf(node.raw);
  if (!Array.isArray(items) || index < -items.length) return [];
  return indexedNodes(node, index < 0 ? index + items.length : index);
}
