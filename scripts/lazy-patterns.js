import MagicString from "magic-string";
import { parseAst } from "rollup/parseAst";

const UNICODE_PROPERTY = /\\[pP]\{/;

/**
 * V8 checks every regexp literal as it parses a file, and to look up a `\p{…}` takes it a millisecond or two.
 * So such a literal becomes a `new RegExp`, which costs nothing until it is reached. One in a function is made once
 * and kept, so code that reads its `lastIndex` must set that first.
 */
export function withLazyPatterns(code) {
  if (!UNICODE_PROPERTY.test(code)) return code;
  const edited = new MagicString(code);
  const kept = [];
  const visit = (node, isInFunction) => {
    if (node.regex && UNICODE_PROPERTY.test(node.regex.pattern)) {
      const args = [node.regex.pattern, node.regex.flags].map((text) => JSON.stringify(text));
      const made = `/* @__PURE__ */ new RegExp(${args.join(", ")})`;
      if (isInFunction) kept.push(`$pattern${kept.length}`);
      edited.update(node.start, node.end, isInFunction ? `(${kept.at(-1)} ??= ${made})` : made);
    }
    for (const child of Object.values(node).flat())
      if (child?.type) visit(child, isInFunction || "params" in node);
  };
  visit(parseAst(code), false);
  if (kept.length > 0) edited.append(`var ${kept.join(", ")};\n`);
  return edited.toString();
}
