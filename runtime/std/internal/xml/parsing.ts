import { type Document, DOMParser, ParseError } from "@xmldom/xmldom";
import { textOf, withoutMark } from "../data/charsets.js";
import { malformed, namingFile } from "../data/errors.js";
import { readBytes } from "../io/reading.js";

/** The encoding that an XML declaration names. */
export const DECLARED_ENCODING = /(?<=^<\?xml\s[^>]*\bencoding\s*=\s*["'])[\w.:-]+/;

/** The library reads no DTD, and so never loads an external entity. */
export function parseXml(text: string): Document {
  let cause: string | undefined;
  const parser = new DOMParser({
    // Its default also replaces U+0085 and U+2028, which are data in XML 1.0.
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, "\n"),
    // It would recover from most faults by guessing, and only warn of them.
    onError(_level, message) {
      if (message.startsWith("Unicode replacement character")) return;
      cause ??= message.replace(/^entity not found:(.*)/, "$1 is not an entity of XML's own; no DTD is read");
      throw new ParseError(message);
    },
  });
  try {
    // Blank lines before the declaration are a common slip. They move behind it, to keep the line numbers.
    return parser.parseFromString(withoutMark(text).replace(/^(\s+)(<\?xml\s[^>]*>)/, "$2$1"), "text/xml");
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const locator = error.locator as { lineNumber?: number } | undefined;
    throw malformed("XML", cause ?? error.message, { line: locator?.lineNumber || 1 });
  }
}

export function loadXml(path: string): Document {
  const bytes = readBytes(path);
  const declared = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 200)).trimStart())?.[0];
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  const text = textOf(bytes, `'${path}'`, declared && !/^utf-?16/i.test(declared) ? declared : undefined);
  return namingFile(path, () => parseXml(text));
}
