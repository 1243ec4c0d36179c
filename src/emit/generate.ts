import { CodeGenerator } from "@babel/generator";
import type { File, Program } from "@babel/types";
import type { SourceFile } from "../syntax/source.js";
import { Mappings } from "./mappings.js";
import type { SourceMap } from "./source-map.js";

export interface Output {
  readonly code: string;
  readonly map: SourceMap | null;
}

const FORMAT = {
  // The default turns compact for a large module.
  compact: false,
  importAttributesKeyword: "with",
  jsescOption: { minimal: true },
} as const;

/** Prints a module. `mapped.name` is the source's name in the map; without `mapped` there is no map. */
export function print(
  program: Program,
  mapped?: { readonly source: SourceFile; readonly name: string },
): Output {
  // Only a File has its shebang printed.
  const file: File = { type: "File", program };
  const generator = new CodeGenerator(file, FORMAT);
  const mappings = new Mappings(mapped?.source.text ?? "");
  // The generator is built into our package, so this private field cannot change under a user.
  if (mapped) Object.assign(generator, { _map: mappings });
  const lines = generator.generate().code.split("\n");
  const gaps = lines.map((line, index) => needsGap(line, lines[index + 1]));
  const code = `${lines.map((line, index) => (gaps[index] ? `${line}\n` : line)).join("\n")}\n`;
  if (!mapped) return { code, map: null };
  const { source, name } = mapped;
  const sources = { sources: [name], sourcesContent: [source.text] };
  return { code, map: { version: 3, ...sources, ...mappings.encoded(gaps), x_zuzu_file: source.name } };
}

const DEFINITION = /^(export )?(function|class) /;
const METHOD = /^ {2}(static )?(?!if |for |while |switch )[^\s(.=]+\(.*\) \{$/;

/** The generator leaves no blank lines. No string that it prints spans lines, so they can be added afterwards. */
function needsGap(line: string, next: string | undefined): boolean {
  if (next === undefined) return false;
  if (line.startsWith("import ")) return !next.startsWith("import ");
  return DEFINITION.test(next) || /^\}[);]*$/.test(line) || (METHOD.test(next) && /[;}]$/.test(line));
}
