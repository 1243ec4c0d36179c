import fc from "fast-check";
import { expect, test } from "vitest";
import { sortTexts } from "./sorting.js";

test("texts are sorted as their UTF-8 is, which is by code point", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "b", "\0", "é", "λ", "μ", "\uff21", "🦝"),
    maxLength: 5,
  });
  const byBytes = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));
  fc.assert(
    fc.property(fc.array(text, { maxLength: 200, size: "max" }), (texts) => {
      expect(sortTexts(texts.slice())).toEqual(texts.toSorted(byBytes));
    }),
    { seed: 1 },
  );
});
