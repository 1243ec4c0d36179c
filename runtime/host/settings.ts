/** What the `zuzu` command tells the runtime before a program starts. */
export interface Settings {
  /** The `-d` level. */
  debugLevel: number;
  /** The folders in which modules are looked for. */
  searchPath: readonly string[];
  /** The capabilities of `--deny`, and the modules of `--denymodule`. */
  denied: readonly string[];
  deniedModules: readonly string[];
  /** The module that is the program, and its arguments. Without this, Node's own command line decides. */
  entry: { readonly url: string; readonly args: readonly string[] } | undefined;
}

export const settings: Settings = {
  debugLevel: 0,
  searchPath: [],
  denied: [],
  deniedModules: [],
  entry: undefined,
};
