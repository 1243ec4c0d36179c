import fc from "fast-check";
import { expect, test } from "vitest";
import { componentsOf } from "./components.js";

test("nodes share a group just when each reaches the other, and a group follows those that it reaches", () => {
  const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
  const property = fc.property(graphs, (edges) => {
    const groups = componentsOf(edges.keys(), (node) => edges[node]);
    const rank = (node) => groups.findIndex((group) => group.includes(node));
    const reach = edges.map((_, start) => {
      const reached = new Set([start]);
      for (const node of reached) for (const next of edges[node]) reached.add(next);
      return reached;
    });
    expect(groups.flat().sort()).toEqual([...edges.keys()]);
    for (const a of edges.keys()) {
      for (const b of edges.keys()) {
        expect(rank(a) === rank(b)).toBe(reach[a].has(b) && reach[b].has(a));
        if (reach[a].has(b)) expect(rank(a)).toBeGreaterThanOrEqual(rank(b));
      }
    }
  });
  fc.assert(property, { seed: 1 });
});

test("a long chain does not overflow the stack", () => {
  expect(componentsOf([50_000], (node) => (node > 0 ? [node - 1] : []))).toHaveLength(50_001);
});
