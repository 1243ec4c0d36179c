/** Finds the Zuzu scripts of a page, and turns each into a module script that a bundler will follow. */
import MagicString from "magic-string";
import { type DefaultTreeAdapterTypes as Html, parse, type Token } from "parse5";
import { isScript, queryFor } from "./parts.js";

const SCRIPT_TYPE = "text/zuzuscript";

/**
 * `urlOfInline` is given each inline script, with the page before it blanked so that its lines and columns
 * stay the page's. It says at which URL the script will be found. `moreQuery` is added to every URL.
 */
export function rewriteScripts(
  html: string,
  urlOfInline: (text: string) => string,
  moreQuery: string,
): string {
  const edited = new MagicString(html);
  for (const script of scriptsIn(parse(html, { sourceCodeLocationInfo: true }))) {
    const valueOf = (name: string): string | undefined =>
      script.attrs.find((attribute) => attribute.name === name)?.value.trim();
    const type = valueOf("type")
      ?.replace(/\s*;.*/s, "")
      .toLowerCase();
    const src = valueOf("src");
    const { attrs, startTag, endTag } = script.sourceCodeLocation ?? {};
    const isOurs = type === SCRIPT_TYPE || (type === "module" && src !== undefined && isScript(src));
    if (!isOurs || !attrs?.type || !startTag || !endTag) continue;

    const content = { startOffset: startTag.endOffset, endOffset: endTag.startOffset };
    const url = src ?? urlOfInline(inPlace(html, content));
    const main = queryFor("main").replace("?", url.includes("?") ? "&" : "?");
    const attributes = `type="module" src="${escapeAttribute(url + main + moreQuery)}"`;
    edited.overwrite(attrs.type.startOffset, attrs.type.endOffset, attributes);
    if (attrs.src) edited.remove(attrs.src.startOffset, attrs.src.endOffset);
    // The lines stay, so that the page's JavaScript keeps its places.
    if (content.endOffset > content.startOffset) {
      const lineEnds = html.slice(content.startOffset, content.endOffset).replace(/[^\n]/g, "");
      edited.remove(content.startOffset, content.endOffset).appendLeft(endTag.endOffset, lineEnds);
    }
  }
  return edited.toString();
}

/** In document order. A `<template>`'s content is not among its children, and does not run. */
function scriptsIn(document: Html.Document): Html.Element[] {
  const scripts: Html.Element[] = [];
  const pending: Html.Node[] = [document];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ("tagName" in node && node.tagName === "script") scripts.push(node);
    if ("childNodes" in node) for (const child of node.childNodes.toReversed()) pending.push(child);
  }
  return scripts;
}

function inPlace(html: string, at: Pick<Token.Location, "startOffset" | "endOffset">): string {
  return html.slice(0, at.startOffset).replace(/[^\n]/g, " ") + html.slice(at.startOffset, at.endOffset);
}

/** Vite reads an attribute as parse5 decodes it, as a browser does. */
function escapeAttribute(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
}
