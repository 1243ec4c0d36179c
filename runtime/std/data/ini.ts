/**
 * INI has no standard, and no library reads Zuzu's dialect of it, in which quotes decide a value's type, a dot in
 * a section's name is an ordinary character, and a line that means nothing is an error.
 */
import { type Dict, numberText, readEntry, truthy, type Value, writeEntry } from "../../core.js";
import { defineCodec, TextCodec } from "../internal/data/codec.js";
import { malformed, unencodable } from "../internal/data/errors.js";
import { type Plain, plainTable } from "../internal/data/plain.js";

/** The section that holds the keys above the first heading. */
const DEFAULT_SECTION = "";

/** All of a line up to a `;` or a `#` that is outside quotes. */
const BEFORE_COMMENT = /^(?:[^";#]+|"(?:[^"\\]+|\\.?)*"?)*/s;

/** What would end a name early, or be trimmed from it. */
const UNWRITABLE_NAME = /[";#\r\n]|^\s|\s$/;

const CONTROLS = "\n\r\t";
const CONTROL_LETTERS = "nrt";

export class INI extends TextCodec {
  static {
    defineCodec(this, "INI");
  }

  encode(value: Value): string {
    const blocks = Array.from(plainTable(value, "INI"), ([name, section]) => sectionText(name, section));
    const written = blocks.filter((block) => block !== "");
    return truthy(this.$pretty) ? `${written.join("\n\n")}\n` : written.join("\n");
  }

  decode(text: string): Dict {
    let section: Dict = {};
    const sections: Dict = { [DEFAULT_SECTION]: section };
    for (const [index, whole] of text.split(/\r\n?|\n/).entries()) {
      const line = BEFORE_COMMENT.exec(whole)?.[0].trim() ?? "";
      const place = { line: index + 1 };
      if (line.startsWith("[") && line.endsWith("]")) {
        const name = line.slice(1, -1).trim();
        if (name === "") throw malformed("INI", "the section has no name", place);
        section = (readEntry(sections, name) ?? writeEntry(sections, name, {})) as Dict;
      } else if (line !== "") {
        const equals = line.indexOf("=");
        if (equals < 1) throw malformed("INI", "expected 'key = value' or '[section]'", place);
        writeEntry(section, line.slice(0, equals).trim(), readValue(line.slice(equals + 1).trim()));
      }
    }
    return sections;
  }
}

function readValue(text: string): Value {
  if (text === "true" || text === "false") return text === "true";
  if (/^-?\d+(?:\.\d+)?$/.test(text)) return Number(text);
  if (!/^".*"$/s.test(text)) return text;
  return text
    .slice(1, -1)
    .replace(/\\(.)/gs, (_, letter: string) => CONTROLS[CONTROL_LETTERS.indexOf(letter)] ?? letter);
}

function sectionText(name: string, section: Plain): string {
  if (!(section instanceof Map)) throw unencodable("INI", "a value that is in no section", [name]);
  if (UNWRITABLE_NAME.test(name)) throw unencodable("INI", `the section name ${JSON.stringify(name)}`, []);
  const lines = Array.from(section, ([key, value]) => {
    if (UNWRITABLE_NAME.test(key) || /^$|^\[|=/.test(key))
      throw unencodable("INI", `the key ${JSON.stringify(key)}`, [name]);
    return `${key} = ${valueText(value, [name, key])}`;
  });
  return (name === DEFAULT_SECTION ? lines : [`[${name}]`, ...lines]).join("\n");
}

function valueText(value: Plain, trail: readonly string[]): string {
  if (value instanceof Map) throw unencodable("INI", "a Dict inside a section", trail);
  if (Array.isArray(value)) return `[${value.map((item) => valueText(item, trail)).join(", ")}]`;
  if (typeof value !== "string") return typeof value === "number" ? numberText(value) : String(value);
  return `"${value.replace(/["\\\n\r\t]/g, (character) => `\\${CONTROL_LETTERS[CONTROLS.indexOf(character)] ?? character}`)}"`;
}
