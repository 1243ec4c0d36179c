import { expect, test } from "vitest";
import { nearestName } from "./nearest-name.js";

test.each([
  ["totl", ["title", "total"], "total"],
  ["lenght", ["height", "length"], "length"],
  ["toString", ["to_Strings", "to_String"], "to_String"],
  ["X", ["y", "x"], "x"],
  ["x", ["y"], undefined],
  ["total", ["total", "count"], undefined],
  ["total", [], undefined],
])("%s among %j", (name, candidates, nearest) => {
  expect(nearestName(name, candidates)).toBe(nearest);
});
