/** A template's text, and that of the files that it includes, as a tree. */
import { type Exception, failure, isException, textLength } from "../../../core.js";
import { paths, probe } from "../io/host.js";
import { readText } from "../io/reading.js";

export type EscapeMode = "html" | "raw";

export interface TemplateSource {
  readonly text: string;
  readonly file?: string;
}

interface Place {
  readonly source: TemplateSource;
  readonly offset: number;
}

export interface Tag extends Place {
  readonly path: string;
}

export interface Insertion extends Tag {
  readonly escape?: EscapeMode;
}

export interface Block extends Tag {
  readonly parts: Part[];
}

export type Part = string | Insertion | Block;

function faultAt({ source, offset }: Place, message: string): Exception {
  const line = source.text.slice(0, offset).split("\n").length;
  return failure(
    `${message} (line ${line} of ${source.file === undefined ? "the template" : `'${source.file}'`})`,
  );
}

export function loadTemplate(file: string): TemplateSource {
  return { text: readText(file), file };
}

/** `includers` holds the real paths of the files that are including this one. Null forbids includes. */
export function parseTemplate(source: TemplateSource, includers: readonly string[] | null): Part[] {
  const { text } = source;
  const root: Part[] = [];
  const open: Block[] = [];
  let end = 0;
  for (let offset = text.indexOf("{{"); offset >= 0; offset = text.indexOf("{{", end)) {
    const parts = open.at(-1)?.parts ?? root;
    const place = { source, offset };
    const close = text.indexOf("}}", offset + 2);
    if (close < 0) throw faultAt(place, `Unterminated tag at character ${textLength(text.slice(0, offset))}`);
    if (offset > end) parts.push(text.slice(end, offset));
    end = close + 2;

    const contents = text.slice(offset + 2, close).trim();
    const afterSigil = contents.slice(1).trim();
    if (contents.startsWith("#")) {
      const block = { ...expressionIn(afterSigil, place), parts: [] };
      parts.push(block);
      open.push(block);
    } else if (contents.startsWith("/")) {
      checkClose(afterSigil, open.pop(), place);
    } else if (contents.startsWith(">")) {
      for (const part of include(afterSigil, place, includers)) parts.push(part);
    } else if (contents !== "") {
      parts.push(expressionIn(contents, place));
    }
  }
  const unclosed = open.at(-1);
  if (unclosed) throw faultAt(unclosed, `Missing close tag for {{${unclosed.path}}}`);
  return end < text.length ? [...root, text.slice(end)] : root;
}

/** A `::` inside a string is followed by that string's closing quote, so this cannot match there. */
const ESCAPE_SUFFIX = /::\s*(html|raw)$/i;

function expressionIn(contents: string, place: Place): Insertion {
  const suffix = ESCAPE_SUFFIX.exec(contents);
  const path = contents.slice(0, suffix?.index).trim();
  if (path === "") throw faultAt(place, "Empty expression in template tag");
  return { ...place, path, escape: suffix?.[1]?.toLowerCase() as EscapeMode | undefined };
}

/** `{{/}}` closes any block. */
function checkClose(contents: string, block: Block | undefined, place: Place): void {
  if (!block) throw faultAt(place, `Mismatched close tag {{/${contents}}}`);
  if (contents !== "" && expressionIn(contents, place).path !== block.path)
    throw faultAt(place, `Mismatched close tag {{/${contents}}} for {{${block.path}}}`);
}

function include(name: string, place: Place, includers: readonly string[] | null): Part[] {
  if (!includers) throw faultAt(place, "Template includes are disabled");
  if (name === "") throw faultAt(place, "Empty include path in template tag");
  const own = place.source.file === undefined ? undefined : realPath(place.source.file);
  if (own === undefined && !paths().isAbsolute(name))
    throw faultAt(place, `Relative include path "${name}" requires file-based template source`);
  const file = realPath(paths().resolve(paths().dirname(own ?? name), name));
  const chain = own === undefined ? includers : [...includers, own];
  if (chain.includes(file)) throw faultAt(place, `Circular include detected for "${name}"`);
  return parseTemplate(
    locating(place, () => loadTemplate(file)),
    chain,
  );
}

function realPath(file: string): string {
  return probe(file, (fs) => fs.realpathSync.native(file)) ?? file;
}

/** Adds the tag's place to the message of whatever `action` throws. */
export function locating<T>(place: Place, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (isException(error)) error.message = faultAt(place, error.message).message;
    throw error;
  }
}
