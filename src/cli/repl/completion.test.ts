import { expect, test } from "vitest";
import { Exception } from "../../../runtime/core.js";
import { complete } from "./completion.js";

const names = {
  total: 1,
  set$total: () => null,
  items: [],
  pet: { name: 1, "not a word": 2 },
  e: new Exception(),
};

test.each([
  ["say tot", ["total"]],
  ["whi", ["while"]],
  ["set", []],
  ["new PairL", ["PairList"]],
  ["items.sorts", ["sortstr"]],
  ["pet{n", ["name"]],
  ["e{mes", ["message"]],
  ["f().tot", []],
  ["pet.items.sorts", []],
  ["if ( a ) {whi", ["while"]],
  ["1 ...tot", ["total"]],
  ["from std/tas", ["std/task"]],
  ["from std/string import trim, joi", ["join"]],
])("%s", (line, completions) => {
  expect(complete(line, names)[0]).toEqual(completions);
});
