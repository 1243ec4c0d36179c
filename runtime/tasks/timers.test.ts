import fc from "fast-check";
import { expect, test } from "vitest";
import { Timers } from "./timers.js";

test("timers come out by time and then by age, whichever were removed", () => {
  const change = fc.record({ due: fc.nat(20), removed: fc.option(fc.nat(), { freq: 2 }) });
  fc.assert(
    fc.property(fc.array(change, { size: "large" }), (changes) => {
      const timers = new Timers();
      const made = [];
      const live = new Set();
      for (const { due, removed } of changes) {
        made.push(timers.add(due, () => null));
        live.add(made.at(-1));
        if (removed === null) continue;
        // This may be one that has gone already.
        timers.remove(made[removed % made.length]);
        live.delete(made[removed % made.length]);
      }
      const fired = [];
      for (let timer; (timer = timers.earliest); timers.remove(timer)) fired.push(timer.order);
      expect(fired).toEqual([...live].sort((a, b) => a.due - b.due).map(({ order }) => order));
    }),
    { seed: 1, numRuns: 100 },
  );
});
