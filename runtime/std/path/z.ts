import { defineClass, type Dict, type PathNode, type Value } from "../../core.js";
import { CompiledPath, type Matcher } from "../internal/path/compiled-path.js";
import { Dialect } from "../internal/path/evaluator.js";
import { Z_GRAMMAR } from "../internal/path/grammars.js";
import { nodeObject, startingNode } from "../internal/path/node.js";
import { firstOf, gather, resultOf } from "../internal/path/results.js";
import { zFunctions } from "../internal/path/z-functions.js";

let dialect: Dialect | undefined;

export class ZPath extends CompiledPath {
  static {
    defineClass(this, { name: "ZPath", methods: { evaluate: ["Any", "Options?"] } });
  }

  static $$dialect(): Dialect {
    return (dialect ??= new Dialect(Z_GRAMMAR, zFunctions()));
  }

  $$compile(): Matcher {
    const evaluate = (this.constructor as typeof ZPath).$$dialect().compile(this.$path);
    return (subject, selectionSize) => {
      const root = startingNode(subject);
      return (sink) => evaluate({ root, node: root, selectionSize }, sink);
    };
  }

  $$result(node: PathNode): Value {
    return resultOf(node);
  }

  /** The matches as Nodes. `parentset` is the selection that `subject` belongs to, which `count()` counts. */
  evaluate(subject: Value, { want, parentset }: Dict = {}): Value[] {
    const matches = this.$$matches(subject, Array.isArray(parentset) ? parentset.length : 1);
    return gather(want === "first" || want === "exists" ? firstOf(matches) : matches).map(nodeObject);
  }
}
