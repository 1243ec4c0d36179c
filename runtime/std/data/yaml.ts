import {
  type Alias,
  type Document,
  LineCounter,
  parseDocument,
  stringify,
  visit,
  type YAMLError,
} from "yaml";
import {
  BinaryString,
  type Dict,
  PairList,
  toText,
  truthy,
  type Value,
  writeEntry,
  ZuzuSet,
} from "../../core.js";
import { defineCodec, TextCodec } from "../internal/data/codec.js";
import { malformed, type Place } from "../internal/data/errors.js";
import { type Plain, plainData } from "../internal/data/plain.js";

/** Enough for any file that a person wrote, but not for aliases of aliases that multiply without end. */
const MOST_ALIASES = 100_000;

export class YAML extends TextCodec {
  static {
    defineCodec(this, "YAML");
  }

  encode(value: Value): string {
    const data = plainData(value, "YAML");
    const text = stringify(data, {
      aliasDuplicateObjects: false,
      // Quotes such strings as "no" and "12:30", which older readers would take for other types.
      compat: "yaml-1.1",
      customTags: ["binary"],
      indentSeq: false,
      lineWidth: 0,
      singleQuote: true,
    });
    return truthy(this.$pretty) || endsInLineBreak(data) ? text : text.replace(/\n$/, "");
  }

  decode(text: string): Value {
    const lineCounter = new LineCounter();
    // The library does not take a lone CR for a line break, as YAML does.
    const document = parseDocument(text.replace(/\r\n?/g, "\n"), {
      lineCounter,
      merge: true,
      prettyErrors: false,
      stringKeys: true,
    });
    // An unknown tag is only a warning to the library, which would drop it.
    const fault = document.errors[0] ?? document.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
    const placeOf = (offset: number): Place => {
      const { line, col } = lineCounter.linePos(offset);
      return { line, column: col };
    };
    if (fault) throw malformed("YAML", causeOf(fault), placeOf(fault.pos[0]));
    try {
      return adopt(document.toJS({ maxAliasCount: MOST_ALIASES }), new Set());
    } catch (error) {
      const offset = danglingAlias(document)?.range?.[0];
      throw malformed("YAML", (error as Error).message, offset === undefined ? {} : placeOf(offset));
    }
  }
}

/** The last newline of a document is data when it ends a block of text. */
function endsInLineBreak(data: Plain | undefined): boolean {
  if (Array.isArray(data) || data instanceof Map) return endsInLineBreak([...data.values()].at(-1));
  return typeof data === "string" && data.endsWith("\n");
}

function causeOf({ code, message }: YAMLError): string {
  if (code === "MULTIPLE_DOCS") return "a second document starts here, and only one is allowed";
  return code === "NON_STRING_KEY" ? "a key must be text, not a collection or an alias" : message;
}

function danglingAlias(document: Document): Alias | undefined {
  let dangling: Alias | undefined;
  visit(document, {
    Alias(_, alias) {
      if (!alias.resolve(document)) dangling ??= alias;
    },
  });
  return dangling;
}

/** Replaces what the standard tags decode to with Zuzu's values. It works in place, as aliases share values. */
function adopt(value: unknown, seen: Set<object>): Value {
  if (typeof value !== "object" || value === null) return value as Value;
  if (value instanceof Uint8Array) return new BinaryString(new Uint8Array(value));
  if (value instanceof Date) return value.toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z)/, "");
  if (value instanceof Set) return new ZuzuSet(Array.from(value, (member) => adopt(member, seen)));
  if (value instanceof Map)
    return new PairList(
      Array.from(value, ([key, item]) => [toText(key as Value), adopt(item, seen)] as const),
    );
  if (seen.has(value)) return value;
  seen.add(value);
  for (const [key, item] of Object.entries(value)) writeEntry(value as Dict, key, adopt(item, seen));
  return value;
}
