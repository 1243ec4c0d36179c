import { failure } from "../../../core.js";

/** One option. */
export interface Spec {
  /** The first is its key in the result. */
  readonly names: readonly [string, ...string[]];
  readonly kind: "flag" | "negatable" | "counter" | "string" | "integer" | "number";
  /** Whether its value may be left out. */
  readonly isValueOptional: boolean;
  /** What repeated uses are gathered in. Without this, the last wins. */
  readonly gathers: "Array" | "Dict" | undefined;
}

const KINDS: Readonly<Record<string, Spec["kind"]>> = {
  "!": "negatable",
  "+": "counter",
  s: "string",
  i: "integer",
  f: "number",
};

/** Reads the notation of Perl's Getopt::Long, as in `count|c=i`. */
export function readSpec(text: string): Spec {
  const parts = /^([^\s=:!+@%|]+)((?:\|[^\s=:!+@%|]*)*)(?:([!+]?)@?|([=:])([sif])([@%]?))$/.exec(text);
  if (!parts) throw failure(`Invalid option spec '${text}': expected one such as "verbose|v" or "count|c=i"`);
  const [, name = "", aliases = "", flagMark, separator, type, collector] = parts;
  return {
    names: [name, ...aliases.split("|").filter((alias) => alias !== "")],
    kind: KINDS[type ?? flagMark ?? ""] ?? "flag",
    isValueOptional: separator === ":",
    gathers: collector === "@" ? "Array" : collector === "%" ? "Dict" : undefined,
  };
}

export function takesValue({ kind }: Spec): boolean {
  return kind === "string" || kind === "integer" || kind === "number";
}
