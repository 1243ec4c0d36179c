/**
 * Groups a graph's nodes so that those on a common cycle share a group. Each group comes after the groups
 * that it leads to. This is Tarjan's algorithm, with a stack of its own so that a long chain cannot overflow.
 */
export function componentsOf<Node>(nodes: Iterable<Node>, edgesOf: (node: Node) => Iterable<Node>): Node[][] {
  const components: Node[][] = [];
  /** The nodes that have no group yet, in the order of their first visit. */
  const open: Node[] = [];
  /** Each visited node's place in `open`, or Infinity once it has a group. */
  const places = new Map<Node, number>();
  const path: { readonly place: number; readonly edges: Iterator<Node>; lowest: number }[] = [];

  function enter(node: Node): void {
    const place = open.push(node) - 1;
    places.set(node, place);
    path.push({ place, lowest: place, edges: edgesOf(node)[Symbol.iterator]() });
  }

  for (const start of nodes) {
    if (!places.has(start)) enter(start);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const edge = visit.edges.next();
      if (!edge.done) {
        const place = places.get(edge.value);
        if (place === undefined) enter(edge.value);
        else visit.lowest = Math.min(visit.lowest, place);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest);
      if (visit.lowest < visit.place) continue;
      const component = open.splice(visit.place);
      for (const node of component) places.set(node, Infinity);
      components.push(component);
    }
  }
  return components;
}
