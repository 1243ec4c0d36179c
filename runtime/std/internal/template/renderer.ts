import { display, type PathNode, truthy } from "../../../core.js";
import type { Dialect } from "../path/evaluator.js";
import { allNodes, type Evaluator, resultOf, type Scope } from "../path/results.js";
import { type Block, type EscapeMode, type Insertion, locating, type Part, type Tag } from "./parser.js";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

export class Renderer {
  /** A tag's path is compiled when it is first reached. */
  readonly #compiled = new Map<Tag, Evaluator>();

  constructor(
    private readonly dialect: Dialect,
    private readonly escape: EscapeMode,
  ) {}

  render(parts: readonly Part[], scope: Scope): string {
    let text = "";
    for (const part of parts) {
      if (typeof part === "string") text += part;
      else text += "parts" in part ? this.#block(part, scope) : this.#insertion(part, scope);
    }
    return text;
  }

  #insertion(tag: Insertion, scope: Scope): string {
    const matches = this.#matches(tag, scope);
    const text = locating(tag, () => matches.map((node) => display(resultOf(node))).join(""));
    const isRaw = (tag.escape ?? this.escape) === "raw";
    return isRaw ? text : text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
  }

  /** A match in the data becomes the subject of the paths inside. A computed value is only a condition. */
  #block(block: Block, scope: Scope): string {
    const matches = this.#matches(block, scope);
    let text = "";
    for (const node of matches) {
      if (!truthy(resultOf(node))) continue;
      text += this.render(
        block.parts,
        node.parent ? { root: node, node, selectionSize: matches.length } : scope,
      );
    }
    return text;
  }

  #matches(tag: Tag, scope: Scope): PathNode[] {
    return locating(tag, () => {
      let evaluate = this.#compiled.get(tag);
      if (!evaluate) this.#compiled.set(tag, (evaluate = this.dialect.compile(tag.path)));
      return allNodes(evaluate, scope);
    });
  }
}
