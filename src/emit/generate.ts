import type { Program } from "@babel/types";
import type { SourceFile } from "../syntax/source.js";
import { printProgram } from "./js/modules.js";
import { Lines } from "./lines.js";
import { Mappings } from "./mappings.js";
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
  const mappings = mapped && new Mappings(mapped.source);
  const lines = new Lines(mappings);
  printProgram(program, lines);
  const code = lines.text();
  if (!mapped || !mappings) return { code, map: null };
  const { source, name } = mapped;
  const sources = { sources: [name], sourcesContent: [source.text] };
  return { code, map: { version: 3, ...sources, ...mappings.encoded(), x_zuzu_file: source.name } };
}
