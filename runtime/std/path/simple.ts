/** Paths such as `store.books[-1].title`. They have no filters, and keep their repeats. */
import { childNodes, defineClass, failure, holderOf, isKind, type PathNode, textLength } from "../../core.js";
import { itemAt, keyed, keyStep, type Step, StepPath } from "../internal/path/step-path.js";

export class SimplePath extends StepPath {
  static {
    defineClass(this, { name: "SimplePath" });
  }

  override readonly $$assignmentName = "SimplePath assignment";

  $$parse(): Step[] {
    return parse(this.$path);
  }
}

function parse(path: string): Step[] {
  return Array.from(path.matchAll(/\.\*|\.?([^.[\]]+)|\[(?:\*|(-?\d+))\]|(\[[^\]]*\]?|[^])/g), (found) => {
    const [text, key, index, stray] = found;
    if (stray !== undefined) {
      const place = `character ${textLength(path.slice(0, found.index)) + 1} of ${JSON.stringify(path)}`;
      throw failure(`SimplePath parse error: ${faultIn(stray)}, at ${place}`);
    }
    if (key !== undefined) return keyStep(key);
    if (index !== undefined) return (node) => itemAt(node, Number(index));
    return text === ".*" ? keyed(childNodes) : members;
  });
}

function faultIn(stray: string): string {
  if (stray === ".") return "expected name or * after '.'";
  if (stray === "]") return "unexpected token ']'";
  return stray.endsWith("]") ? `unsupported bracket token '${stray}'` : "missing closing ']'";
}

function members(node: PathNode): PathNode[] {
  const holder = holderOf(node.raw);
  return Array.isArray(holder) || isKind(holder, "Set") || isKind(holder, "Bag") ? childNodes(node) : [];
}
