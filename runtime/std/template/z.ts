import { asText, defineClass, failure, type Fields, Instance, truthy, type Value } from "../../core.js";
import type { Dialect } from "../internal/path/evaluator.js";
import { startingNode } from "../internal/path/node.js";
import { loadTemplate, parseTemplate } from "../internal/template/parser.js";
import { Renderer } from "../internal/template/renderer.js";
import { ZPath } from "../path/z.js";

type Render = (data: Value) => string;

export class ZTemplate extends Instance {
  static {
    const fixed = { isConstant: true } as const;
    defineClass(this, {
      name: "ZTemplate",
      fields: { string: fixed, file: fixed, escape: fixed, includes: fixed },
      methods: { __build__: [], process: ["Any"] },
    });
  }

  $string: Value;
  readonly $file: Value;
  $escape: Value;
  readonly $includes: Value;
  #render: Render | undefined;

  /** A subclass may give the fields other defaults, so they are not read until `__build__`. */
  constructor(
    { string = null, file = null, escape = "html", includes = true }: Fields = {},
    isUnfinished = false,
  ) {
    super();
    this.$string = string;
    this.$file = file;
    this.$escape = escape;
    this.$includes = includes;
    if (!isUnfinished) this.__build__();
  }

  static $$dialect(): Dialect {
    return ZPath.$$dialect();
  }

  __build__(): void {
    this.#render = this.#compiled();
  }

  process(data: Value): string {
    if (data === null) throw failure("process() requires a data model");
    return (this.#render ??= this.#compiled())(data);
  }

  #compiled(): Render {
    const { $string: string, $file: file } = this;
    if (string != null && file != null) throw failure('Specify only one of "string" or "file"');
    if (string == null && file == null) throw failure('Missing template source: provide "string" or "file"');
    const mode = asText(this.$escape ?? "html").toLowerCase();
    if (mode !== "html" && mode !== "raw")
      throw failure(`Invalid escape mode "${mode}": expected "html" or "raw"`);
    const source = file == null ? { text: asText(string) } : loadTemplate(asText(file));
    this.$string = source.text;
    this.$escape = mode;
    const parts = parseTemplate(source, truthy(this.$includes) ? [] : null);
    const renderer = new Renderer((this.constructor as typeof ZTemplate).$$dialect(), mode);
    return (data) => {
      const root = startingNode(data);
      return renderer.render(parts, { root, node: root, selectionSize: 1 });
    };
  }
}
