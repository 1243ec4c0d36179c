import MagicString from "magic-string";
import { parseAst } from "rollup/parseAst";

const UNICODE_PROPERTY = /\\[pP]\{/;

/**
 * V8 checks every regexp literal as it parses a file, and to look up a `\p{…}` takes it a millisecond or two.
 * So such a literal becomes a `new RegExp`, which costs nothing until it is reached.
 */
export function withLazyPatterns(code) {
  if (!UNICODE_PROPERTY.test(code)) return code;
  const edited = new MagicString(code);
  const visit = (node) => {
    if (node.regex && UNICODE_PROPERTY.test(node.regex.pattern)) {
      const args = [node.regex.pattern, node.regex.flags].map((text) => JSON.stringify(text));
      edited.update(node.start, node.end, `/* @__PURE__ */ new RegExp(${args.join(", ")})`);
    }
    for (const child of Object.values(node).flat()) if (child?.type) visit(child);
  };
  visit(parseAst(code));
  return edited.toString();
}
