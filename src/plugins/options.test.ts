import { expect, test } from "vitest";
import { checkOptions } from "./options.js";

test("`include` is one folder or several", () => {
  expect(
    [undefined, { include: "a" }, { include: ["a", "b"] }].map((given) => checkOptions(given).include),
  ).toEqual([[], ["a"], ["a", "b"]]);
});

test.for([
  [{ includes: ["lib"] }, "no option `includes`"],
  [{ include: /\.zzm$/ }, "no patterns"],
  [{ include: ["src/**/*.zzm"] }, "no patterns"],
  [{ lang: 0.7 }, 'can only be "0.7"'],
])("refuses %o", ([options, message]) => {
  expect(() => checkOptions(options)).toThrow(message);
});
