import { expect, test } from "vitest";
import { decodeSource } from "../project/source-text.js";
import { SourceFile } from "../syntax/source.js";
import { locate } from "./diagnostic.js";
import { renderDiagnostic } from "./render.js";

// fixtures/zuzu.test.ts has the files that are too large, or are not text.
test("a module that cannot be read", () => {
  const { text, problem } = decodeSource({ reason: "permission denied" });
  expect(renderDiagnostic(locate(problem, new SourceFile("shop.zzm", text)))).toMatchInlineSnapshot(`
    "error[file-unreadable]: this file cannot be read: permission denied
     --> shop.zzm:1:1
      |
    1 |
      | ^"
  `);
});
