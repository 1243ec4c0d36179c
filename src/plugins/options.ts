export interface Options {
  /** The folders in which modules are looked for first, as with `-I`. They are relative to the project's root. */
  readonly include?: string | readonly string[];
  /** Keeps the behaviour of ZuzuScript 0.7 where the language has changed. */
  readonly lang?: "0.7";
}

export interface CheckedOptions {
  readonly include: readonly string[];
  readonly lang: "0.7" | undefined;
}

/** A configuration file is seldom type-checked. */
export function checkOptions({ include = [], lang, ...others }: Options = {}): CheckedOptions {
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    throw new TypeError(`zuzuc has no option \`${unknown}\`; it has \`include\` and \`lang\``);
  const folders = [include].flat();
  // Many plugins have an `include` that filters files.
  if (folders.some((folder) => typeof folder !== "string" || folder.includes("*")))
    throw new TypeError("zuzuc's option `include` takes the folders that hold modules, and no patterns");
  if (lang !== undefined && lang !== "0.7") throw new TypeError('zuzuc\'s option `lang` can only be "0.7"');
  return { include: folders, lang };
}
