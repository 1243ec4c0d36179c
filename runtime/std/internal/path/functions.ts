/** The functions that both dialects have, and the shapes that the others are cut from. */
import { numberOrUndefined, type PathNode, scalarText, type Value } from "../../../core.js";
import type { SharedFunctionName } from "./function-names.js";
import { indexOfNode, rankOf, siblingOf, viewFact } from "./node-facts.js";
import { allNodes, computed, type Evaluator, resultOf, type Scope } from "./results.js";

export type Arity = readonly [least: number, most: number];

export interface PathFunction {
  readonly arity: Arity;
  apply(args: readonly Evaluator[], scope: Scope): PathNode[];
}

export type Functions = ReadonlyMap<string, PathFunction>;

export const ANY_NUMBER: Arity = [0, Infinity];

/** Every match of every argument; with no argument, the current node. */
export function subjects(args: readonly Evaluator[], scope: Scope): PathNode[] {
  return args.length === 0 ? [scope.node] : args.flatMap((argument) => allNodes(argument, scope));
}

export function single(
  arity: Arity,
  compute: (args: readonly Evaluator[], scope: Scope) => Value,
): PathFunction {
  return { arity, apply: (args, scope) => [computed(compute(args, scope))] };
}

/** One result for each subject, but none where `compute` gives undefined. */
export function resultsFor(nodes: readonly PathNode[], compute: (node: PathNode) => Value): PathNode[] {
  return nodes
    .map(compute)
    .filter((value) => value !== undefined)
    .map(computed);
}

export function perNode(arity: Arity, compute: (node: PathNode) => Value): PathFunction {
  return { arity, apply: (args, scope) => resultsFor(subjects(args, scope), compute) };
}

/** Undefined for what is no number. Unlike an operator, this does not take null or a Boolean for one. */
export function numberOf(node: PathNode): number | undefined {
  const value = resultOf(node);
  return value === null || typeof value === "boolean" ? undefined : numberOrUndefined(value);
}

/** Undefined for null, and for a value that has no text. */
export function textOfNode(node: PathNode): string | undefined {
  const value = resultOf(node);
  return value === null ? undefined : scalarText(value);
}

function aggregate(combine: (a: number, b: number) => number, ofNone: Value): PathFunction {
  return single(ANY_NUMBER, (args, scope) => {
    const numbers = subjects(args, scope)
      .map(numberOf)
      .filter((number) => number !== undefined);
    return numbers.length === 0 ? ofNone : numbers.reduce((a, b) => combine(a, b));
  });
}

function sibling(distance: 1 | -1): PathFunction {
  return {
    arity: ANY_NUMBER,
    apply: (args, scope) => subjects(args, scope).flatMap((node) => siblingOf(node, distance) ?? []),
  };
}

export function sharedFunctions(): Record<SharedFunctionName, PathFunction> {
  return {
    true: single([0, 0], () => true),
    false: single([0, 0], () => false),
    null: single([0, 0], () => null),
    count: single(ANY_NUMBER, (args, scope) =>
      args.length === 0 ? scope.selectionSize : subjects(args, scope).length,
    ),
    sum: aggregate((a, b) => a + b, 0),
    min: aggregate(Math.min, null),
    max: aggregate(Math.max, null),
    value: perNode(ANY_NUMBER, resultOf),
    key: perNode([0, 1], (node) => node.key),
    index: perNode([0, 1], indexOfNode),
    "is-first": perNode([0, 0], (node) => {
      const rank = rankOf(node);
      return rank && rank.index === 0;
    }),
    "is-last": perNode([0, 0], (node) => {
      const rank = rankOf(node);
      return rank && rank.index === rank.peers.count - 1;
    }),
    next: sibling(1),
    prev: sibling(-1),
    tag: perNode([0, 1], (node) => viewFact(node, "tag")),
    url: perNode([0, 1], (node) => viewFact(node, "url")),
    "local-name": perNode([0, 1], (node) => viewFact(node, "localName")),
  };
}
