/** What can be asked of a node: its type, and where it stands among its siblings. */
import {
  childNodes,
  holderOf,
  isKind,
  kindOf,
  type PathNode,
  type PathView,
  typeOf,
  type Value,
  viewOf,
} from "../../../core.js";

const TYPE_NAMES: Partial<Record<string, string>> = {
  Null: "null",
  Boolean: "boolean",
  Number: "number",
  String: "string",
  BinaryString: "string",
  Array: "list",
  Dict: "map",
};

export function typeOfNode({ raw }: PathNode): string {
  const holder = holderOf(raw);
  return viewOf(holder)?.type ?? TYPE_NAMES[kindOf(holder)] ?? typeOf(holder);
}

/** The outermost view that has the fact gives it. */
export function viewFact({ raw }: PathNode, fact: keyof Pick<PathView, "tag" | "url" | "localName">): Value {
  for (let view = viewOf(raw); view; view = viewOf(view.contents)) if (view[fact] != null) return view[fact];
  return null;
}

interface Rank {
  /** Among all the children. */
  readonly position: number;
  /** Among its peers: in a document those of its own name, and elsewhere all the children. */
  readonly index: number;
  readonly peers: { count: number };
}

interface Family {
  readonly children: readonly PathNode[];
  /** By each child's position, or by its key if it has none. */
  readonly ranks: ReadonlyMap<string | number | null, Rank>;
}

/** Worked out once for each parent, or `*[is-last()]` would take quadratic time. */
const families = new WeakMap<PathNode, Family>();

function familyOf(parent: PathNode): Family {
  let family = families.get(parent);
  if (!family) {
    const children = childNodes(parent);
    const isDocument = isKind(holderOf(parent.raw), "Object");
    const groups = new Map<string | null, Rank["peers"]>();
    const ranks = children.map((child, position) => {
      const name = isDocument ? child.key : null;
      const peers = groups.get(name) ?? { count: 0 };
      groups.set(name, peers);
      return [child.position ?? child.key, { position, index: peers.count++, peers }] as const;
    });
    families.set(parent, (family = { children, ranks: new Map(ranks) }));
  }
  return family;
}

/** The root, an attribute and a computed value have none. */
export function rankOf({ parent, position, key, isAttribute }: PathNode): Rank | undefined {
  return parent && !isAttribute ? familyOf(parent).ranks.get(position ?? key) : undefined;
}

/** Null where children have no order: in a Dict, a Set or a Bag. */
export function indexOfNode(node: PathNode): number | null {
  const kind = kindOf(holderOf(node.parent?.raw));
  if (kind === "Array" || kind === "PairList") return node.position ?? null;
  return kind === "Object" ? (rankOf(node)?.index ?? null) : null;
}

export function siblingOf(node: PathNode, distance: 1 | -1): PathNode | undefined {
  const rank = rankOf(node);
  return rank && node.parent && familyOf(node.parent).children[rank.position + distance];
}
