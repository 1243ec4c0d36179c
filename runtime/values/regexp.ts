import { failure } from "../errors/exceptions.js";
import { toText } from "./coercion.js";
import { isKind, type Value } from "./value.js";

/** A pattern that matches by code point and keeps no state between matches. */
export class Regexp {
  readonly #source: string;
  readonly #flags: string;
  readonly #native: RegExp;

  constructor(source: string, flags = "") {
    this.#source = source;
    this.#flags = flags;
    try {
      this.#native = new RegExp(toUnicodeSyntax(source), `${flags}u`);
    } catch (error) {
      const reason = (error as Error).message.replace(/^.*: /s, "");
      throw failure(`Invalid regexp /${source}/: ${reason}`);
    }
  }

  get $$kind(): "Regexp" {
    return "Regexp";
  }

  /** The pattern as it was written. */
  get source(): string {
    return this.#source;
  }

  get flags(): string {
    return this.#flags;
  }

  /** The JavaScript equivalent, rewound. It is shared, so finish with it before running the program's code. */
  toRegExp(): RegExp {
    this.#native.lastIndex = 0;
    return this.#native;
  }
}

const CACHE_LIMIT = 500;
/** By source, and then one for each set of flags. To join the two into a key would cost more than the search. */
let compiled: Map<string, Regexp[]> | undefined;

/** A Regexp is immutable, so a pattern that a loop meets again is compiled only once. */
export function regexp(source: string, flags = ""): Regexp {
  compiled ??= new Map();
  const variants = compiled.get(source);
  if (variants) for (const variant of variants) if (variant.flags === flags) return variant;
  const made = new Regexp(source, flags);
  if (compiled.size >= CACHE_LIMIT) compiled.clear();
  compiled.set(source, [...(variants ?? []), made]);
  return made;
}

export function toRegexp(pattern: Value): Regexp {
  if (pattern instanceof Regexp || isKind(pattern, "Regexp")) return pattern;
  if (pattern instanceof RegExp) return regexp(pattern.source, pattern.flags.replace(/[^gims]/g, ""));
  return regexp(toText(pattern));
}

/** JavaScript's `u` flag refuses `\@`, a lone `{` or `]`, and `[\w-.]`, which Zuzu takes literally. */
function toUnicodeSyntax(source: string): string {
  const tokens =
    /\\(?:[pPu]\{[^}]*\}|k<[^>]*>|c[A-Za-z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)|\{\d+(?:,\d*)?\}|./gsu;
  const parts = source.match(tokens) ?? [];
  const isClassEscape = (token = ""): boolean => /^\\([dDsSwW]|[pP]\{)/.test(token);
  let inClass = false;
  return parts
    .map((token, index) => {
      if (token.startsWith("\\")) return translateEscape(token, inClass);
      if (!inClass) {
        inClass = token === "[";
        return token === "{" || token === "}" || token === "]" ? `\\${token}` : token;
      }
      inClass = token !== "]";
      return token === "-" && (isClassEscape(parts[index - 1]) || isClassEscape(parts[index + 1]))
        ? "\\-"
        : token;
    })
    .join("");
}

function translateEscape(token: string, inClass: boolean): string {
  const escaped = token.slice(1);
  if (!/^.$/su.test(escaped) || /[$()*+./?[\\\]^{|}dDsSwWbfnrtv\d]/.test(escaped)) return token;
  if (escaped === "-") return inClass ? token : escaped;
  return escaped === "B" && !inClass ? token : `\\u{${escaped.codePointAt(0)?.toString(16)}}`;
}
