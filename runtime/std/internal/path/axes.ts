/** What each step selects. A stage is given a selection with no repeats, and gives one. */
import {
  childNodes,
  holderOf,
  indexedNodes,
  isPathContainer,
  namedNodes,
  Pair,
  PathNode,
  viewOf,
  Visited,
} from "../../../core.js";
import { gather, NodeSet, type Scope, type Source } from "./results.js";
import type { Axis, Call } from "./syntax.js";

export type Stage = (source: Source, scope: Scope) => Source;

export function axisStage(axis: Exclude<Axis, Call>): Stage {
  switch (axis.kind) {
    case "root":
      return (_, scope) => (sink) => sink(scope.root);
    case "self":
      return (source) => source;
    case "children":
      return downwards(childNodes);
    case "name":
      return downwards((node) => namedNodes(node, axis.name, axis.occurrence));
    case "index":
      return downwards((node) => indexedNodes(node, axis.position));
    case "attribute":
      return downwards((node) => attributeNodes(node, axis.name));
    case "parent":
      return upwards(1);
    case "ancestors":
      return upwards(Infinity);
    case "descendants":
      return descendants;
  }
}

/** The children of different nodes are in different places, so only a container can come twice. */
function downwards(select: (node: PathNode) => PathNode[]): Stage {
  return (source) => (sink) => {
    let containers: Visited | undefined;
    return source((node) => {
      for (const child of select(node)) {
        const isNew = !isPathContainer(child.raw) || (containers ??= new Visited()).admit(child.raw);
        if (isNew && sink(child)) return true;
      }
      return false;
    });
  };
}

function upwards(levels: number): Stage {
  return (source) => (sink) => {
    const met = new NodeSet();
    // Above a node that has been passed before there is nothing new, so deep data is climbed only once.
    const passed = new Set<PathNode>();
    return source(({ parent }) => {
      for (let level = 0; parent && level < levels && !passed.has(parent); level++) {
        passed.add(parent);
        if (met.admit(parent) && sink(parent)) return true;
        parent = parent.parent;
      }
      return false;
    });
  };
}

/** Breadth first, from a queue and not by recursion. No container is entered twice, so a cycle ends. */
function descendants(source: Source): Source {
  return (sink) => {
    let level = gather(source);
    const met = new NodeSet();
    for (const start of level) met.admit(start);
    // Only a node that the walk starts from can be in a place that the walk comes to again.
    const checksPlaces = level.some(({ raw }) => !isPathContainer(raw));
    if (level.some(sink)) return true;
    while (level.length > 0) {
      const below: PathNode[] = [];
      for (const node of level) {
        for (const child of childNodes(node)) {
          const isContainer = isPathContainer(child.raw);
          if ((isContainer || checksPlaces) && !met.admit(child)) continue;
          if (sink(child)) return true;
          if (isContainer) below.push(child);
        }
      }
      level = below;
    }
    return false;
  };
}

/** A null name selects them all. */
export function attributeNodes(owner: PathNode, name: string | null): PathNode[] {
  const holder = holderOf(owner.raw);
  const attributes =
    holder instanceof Pair
      ? Object.entries({ key: holder.key(), value: holder.value() })
      : (viewOf(holder)?.attributes?.() ?? []);
  return attributes
    .filter(([key]) => name === null || key === name)
    .map(([key, value]) => new PathNode(value ?? null, owner, `@${key}`, undefined, true));
}

export function withoutRepeats(source: Source): Source {
  return (sink) => {
    const met = new NodeSet();
    return source((node) => met.admit(node) && sink(node));
  };
}

/** The filter `[n]`: that child of each node, but in a document that member of the selection. */
export function pickStage(position: number): Stage {
  const ofEach = downwards((node) => childNodes(node).slice(position, position + 1));
  return (source, scope) => (sink) => {
    const nodes = gather(source);
    const isDocument = viewOf(nodes[0]?.raw)?.type !== undefined;
    if (isDocument) return nodes.slice(position, position + 1).some(sink);
    return ofEach((inner) => nodes.some(inner), scope)(sink);
  };
}
