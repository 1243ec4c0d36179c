import { generate } from "@babel/generator";
import type { File, Program } from "@babel/types";
import type { SourceFile } from "../syntax/source.js";
import type { SourceMap } from "./source-map.js";

export interface Output {
  readonly code: string;
  readonly map: SourceMap | null;
}

/** Prints a module. `mapped.name` is the source's name in the map; without `mapped` there is no map. */
export function print(
  program: Program,
  mapped?: { readonly source: SourceFile; readonly name: string },
): Output {
  // Only a File has its shebang printed.
  const file: File = { type: "File", program };
  const result = generate(file, {
    sourceMaps: mapped !== undefined,
    sourceFileName: mapped?.name,
    // The default turns compact for a large module.
    compact: false,
    jsescOption: { minimal: true },
  });
  const lines = result.code.split("\n");
  const gaps = lines.map((line, index) => needsGap(line, lines[index + 1]));
  const code = `${lines.map((line, index) => (gaps[index] ? `${line}\n` : line)).join("\n")}\n`;
  if (!mapped || !result.map) return { code, map: null };
  const mappings = result.map.mappings.split(";").map((line, index) => (gaps[index] ? `${line};` : line));
  const { source, name } = mapped;
  const map = { version: 3, sources: [name], sourcesContent: [source.text], names: result.map.names };
  return { code, map: { ...map, mappings: mappings.join(";"), x_zuzu_file: source.name } };
}

const DEFINITION = /^(export )?(function|class) /;
const METHOD = /^ {2}(static )?(?!if |for |while |switch )[^\s(.=]+\(.*\) \{$/;

/** The generator leaves no blank lines. No string that it prints spans lines, so they can be added afterwards. */
function needsGap(line: string, next: string | undefined): boolean {
  if (next === undefined) return false;
  if (line.startsWith("import ")) return !next.startsWith("import ");
  return DEFINITION.test(next) || /^\}[);]*$/.test(line) || (METHOD.test(next) && /[;}]$/.test(line));
}
