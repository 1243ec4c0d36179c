import { expect, test } from "vitest";
import { withDenials } from "../core.js";
import { JS } from "./javascript.js";

test("evaluation can be denied, also for a result that was made earlier", () => {
  const result = JS.eval("1");
  withDenials(["js"], () => {
    expect(() => JS.eval("1")).toThrow("'js' is denied");
    expect(() => result.eval("this")).toThrow("'js' is denied");
  });
});
