/** JSON Pointer, of RFC 6901: paths such as `/store/books/0/title`, which match one value at most. */
import { defineClass, failure, holderOf } from "../../core.js";
import { itemAt, keyStep, type Step, StepPath } from "../internal/path/step-path.js";

export class JSONPointer extends StepPath {
  static {
    defineClass(this, { name: "JSONPointer" });
  }

  override readonly $$assignmentName = "JSONPointer assignment";

  $$parse(): Step[] {
    const fault = faultIn(this.$path);
    if (fault) throw failure(`JSONPointer parse error: ${fault}, in ${JSON.stringify(this.$path)}`);
    return this.$path.split("/").slice(1).map(stepFor);
  }
}

function faultIn(pointer: string): string | undefined {
  if (/^[^/]/.test(pointer)) return "expected '/' at the start";
  return /~(?![01])/.test(pointer) ? "expected 0 or 1 after '~'" : undefined;
}

/** Digits are a position in an Array, unless they have a leading zero, and a key in anything else. */
function stepFor(token: string): Step {
  const byKey = keyStep(token.replaceAll("~1", "/").replaceAll("~0", "~"));
  const isPosition = /^(?:0|[1-9]\d*)$/.test(token);
  return (node) =>
    isPosition && Array.isArray(holderOf(node.raw)) ? itemAt(node, Number(token)) : byKey(node).slice(0, 1);
}
