import { defineClass, failure, type Fields, Instance, toText, truthy, type Value } from "../../core.js";
import type { Dialect } from "../internal/path/evaluator.js";
import { startingNode } from "../internal/path/node.js";
import { loadTemplate, type Part, parseTemplate } from "../internal/template/parser.js";
import { Renderer } from "../internal/template/renderer.js";
import { ZPath } from "../path/z.js";

export class ZTemplate extends Instance {
  static {
    const fixed = { isConstant: true } as const;
    defineClass(this, {
      name: "ZTemplate",
      fields: { string: fixed, file: fixed, escape: fixed, includes: fixed },
      methods: { process: ["Any"] },
    });
  }

  readonly $string: string;
  readonly $file: Value;
  readonly $escape: string;
  readonly $includes: boolean;
  readonly #parts: readonly Part[];
  readonly #renderer: Renderer;

  constructor({ string, file = null, escape, includes = true }: Fields = {}) {
    super();
    if (string != null && file !== null) throw failure('Specify only one of "string" or "file"');
    if (string == null && file === null) throw failure('Missing template source: provide "string" or "file"');
    const mode = toText(escape ?? "html").toLowerCase();
    if (mode !== "html" && mode !== "raw")
      throw failure(`Invalid escape mode "${mode}": expected "html" or "raw"`);
    const source = file === null ? { text: toText(string) } : loadTemplate(toText(file));
    this.$string = source.text;
    this.$file = file;
    this.$escape = mode;
    this.$includes = truthy(includes);
    this.#parts = parseTemplate(source, this.$includes ? [] : null);
    this.#renderer = new Renderer(new.target.$$dialect(), mode);
  }

  static $$dialect(): Dialect {
    return ZPath.$$dialect();
  }

  process(data: Value): string {
    if (data === null) throw failure("process() requires a data model");
    const root = startingNode(data);
    return this.#renderer.render(this.#parts, { root, node: root, selectionSize: 1 });
  }
}
