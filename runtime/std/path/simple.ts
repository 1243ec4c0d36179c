/** Paths such as `store.books[-1].title`. They have no filters, and keep their repeats. */
import {
  childNodes,
  defineClass,
  failure,
  type Fields,
  holderOf,
  indexedNodes,
  isKeyed,
  isKind,
  namedNodes,
  PathNode,
  textLength,
  type Value,
} from "../../core.js";
import { CompiledPath } from "../internal/path/compiled-path.js";
import type { Source } from "../internal/path/results.js";

type Step = (node: PathNode) => PathNode[];

export class SimplePath extends CompiledPath {
  static {
    defineClass(this, { name: "SimplePath" });
  }

  override readonly $$assignmentName = "SimplePath assignment";
  readonly #steps: readonly Step[];

  constructor({ path }: Fields = {}) {
    super(path);
    this.#steps = parse(this.$path);
  }

  $$matches(subject: Value): Source {
    const matches = this.#steps.reduce((nodes, step) => nodes.flatMap(step), [new PathNode(subject)]);
    return (sink) => matches.some(sink);
  }

  $$result({ raw }: PathNode): Value {
    return raw;
  }
}

function parse(path: string): Step[] {
  return Array.from(path.matchAll(/\.\*|\.?([^.[\]]+)|\[(?:\*|(-?\d+))\]|(\[[^\]]*\]?|[^])/g), (found) => {
    const [text, key, index, stray] = found;
    if (stray !== undefined) {
      const place = `character ${textLength(path.slice(0, found.index)) + 1} of ${JSON.stringify(path)}`;
      throw failure(`SimplePath parse error: ${faultIn(stray)}, at ${place}`);
    }
    if (key !== undefined) return keyed((node) => namedNodes(node, key).filter((child) => child.key === key));
    if (index !== undefined) return (node) => itemAt(node, Number(index));
    return text === ".*" ? keyed(childNodes) : members;
  });
}

function faultIn(stray: string): string {
  if (stray === ".") return "expected name or * after '.'";
  if (stray === "]") return "unexpected token ']'";
  return stray.endsWith("]") ? `unsupported bracket token '${stray}'` : "missing closing ']'";
}

/** A step into a Dict or a PairList. Unlike ZPath, it gives a pair's value and not the Pair. */
function keyed(select: Step): Step {
  return (node) => {
    const holder = holderOf(node.raw);
    if (!isKind(holder, "PairList")) return isKeyed(holder) || isKind(holder, "Foreign") ? select(node) : [];
    return select(node).map(
      ({ key, position = 0 }) => new PathNode(holder.valueAt(position), node, key, position),
    );
  };
}

function members(node: PathNode): PathNode[] {
  const holder = holderOf(node.raw);
  return Array.isArray(holder) || isKind(holder, "Set") || isKind(holder, "Bag") ? childNodes(node) : [];
}

function itemAt(node: PathNode, index: number): PathNode[] {
  const items = holderOf(node.raw);
  if (!Array.isArray(items) || index < -items.length) return [];
  return indexedNodes(node, index < 0 ? index + items.length : index);
}
