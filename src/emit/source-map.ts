/** A version 3 source map of one compiled module. */
export interface SourceMap {
  readonly version: number;
  readonly sources: string[];
  readonly sourcesContent: string[];
  readonly names: string[];
  readonly mappings: string;
  /** The name by which the program knows its source file. */
  readonly x_zuzu_file: string;
}
