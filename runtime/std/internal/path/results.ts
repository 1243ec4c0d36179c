/** The evaluator's currency. Results are pushed one at a time, so that a query can stop at its first. */
import { isPathContainer, PathNode, pathResult, truthy, type Value, Visited } from "../../../core.js";

export interface Scope {
  /** What a leading `/` selects. */
  readonly root: PathNode;
  readonly node: PathNode;
  /** The size of the selection that `node` belongs to. It is counted only for an expression that asks. */
  readonly selectionSize: number;
}

/** Takes a result, and says whether to stop. */
export type Sink = (node: PathNode) => boolean;

/** Feeds a selection to a sink, and says whether it was stopped. */
export type Source = (sink: Sink) => boolean;

/** A compiled expression. */
export type Evaluator = (scope: Scope, sink: Sink) => boolean;

export function gather(source: Source): PathNode[] {
  const nodes: PathNode[] = [];
  source((node) => nodes.push(node) < 0);
  return nodes;
}

/** A selection cut short after one node. */
export function firstOf(source: Source): Source {
  return (sink) =>
    source((node) => {
      sink(node);
      return true;
    });
}

export function allNodes(evaluate: Evaluator, scope: Scope): PathNode[] {
  return gather((sink) => evaluate(scope, sink));
}

export function firstNode(evaluate: Evaluator, scope: Scope): PathNode | undefined {
  let first: PathNode | undefined;
  evaluate(scope, (node) => {
    first = node;
    return true;
  });
  return first;
}

export function resultOf(node: PathNode): Value {
  return pathResult(node.raw);
}

/** Undefined if there is no result. */
export function firstValue(evaluate: Evaluator, scope: Scope): Value {
  const node = firstNode(evaluate, scope);
  return node && resultOf(node);
}

export function holds(evaluate: Evaluator, scope: Scope): boolean {
  return truthy(firstValue(evaluate, scope));
}

/** A result that has no place in the data. */
export function computed(value: Value): PathNode {
  return new PathNode(value ?? null);
}

/** An expression with exactly one result. */
export function computing(compute: (scope: Scope) => Value): Evaluator {
  return (scope, sink) => sink(computed(compute(scope)));
}

/** Nodes that have been met: containers by identity, and other values by place. */
export class NodeSet {
  readonly #objects = new Visited();
  readonly #places = new Map<Value, Set<string | number | null>>();

  /** Whether this is the first meeting. */
  admit(node: PathNode): boolean {
    const { raw, parent, key, position } = node;
    if (isPathContainer(raw)) return this.#objects.admit(raw);
    if (!parent) return this.#objects.admit(node);
    const places = this.#places.get(parent.raw) ?? new Set();
    this.#places.set(parent.raw, places);
    return places.size < places.add(position ?? key).size;
  }
}

export function distinct(nodes: readonly PathNode[]): PathNode[] {
  const met = new NodeSet();
  return nodes.filter((node) => met.admit(node));
}
