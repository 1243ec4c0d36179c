import type { Bindings } from "../analysis/bindings.js";
import type { ZuzuSymbol } from "../analysis/symbols.js";
import { isIdentifierName } from "./js.js";

/** JavaScript's reserved words, and the globals that compiled code relies on. */
const RESERVED: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
   extends false finally for function if implements import in instanceof interface let new null package private
   protected public return static super switch this throw true try typeof undefined var void while with yield
   Array Infinity Math NaN Object self`.split(/\s+/),
);

/**
 * Chooses JavaScript names. An author's name is kept wherever it can be. No Zuzu name holds a `$`, so one
 * that does can never clash with the author's.
 */
export class Names {
  readonly #chosen = new Map<ZuzuSymbol, string>();
  /** How many symbols have each name. */
  readonly #declared = new Map<string, number>();
  /** The names of all but fields, and whether one of that name is used as a type. */
  readonly #nonFields = new Map<string, boolean>();
  readonly #suffixes = new Map<string, number>();
  #temporaries = new Map<string, number>();
  /** Whether `#temporaries` still belongs to a function around this one. */
  #isBorrowed = false;

  constructor(bindings: Bindings) {
    bindings.symbols.forEach((symbol) => {
      // A class may be imported with no use in the source, to test for one of its fields.
      if (symbol.imported?.isFromStar && symbol.uses === 0 && !symbol.isExposed && !symbol.shape) return;
      const { name, kind, isUsedAsType } = symbol;
      this.#declared.set(name, (this.#declared.get(name) ?? 0) + 1);
      if (kind !== "field" && !this.#nonFields.get(name)) this.#nonFields.set(name, isUsedAsType);
    });
  }

  of(symbol: ZuzuSymbol): string {
    let name = this.#chosen.get(symbol);
    if (name === undefined) this.#chosen.set(symbol, (name = this.#choose(symbol)));
    return name;
  }

  #choose(symbol: ZuzuSymbol): string {
    const { name } = symbol;
    if (name === "^^") return this.temporary("it");
    if (symbol.hidesOuter || (symbol.imported && this.#isContested(symbol))) return this.variant(name);
    return isUsable(name) ? name : this.variant(name);
  }

  /** An import moves to the top of the module, where it may meet other declarations of its name. */
  #isContested(symbol: ZuzuSymbol): boolean {
    const isTopLevel =
      symbol.scope?.parent === undefined && symbol.scope?.symbols.get(symbol.name) === symbol;
    return !isTopLevel && (this.#declared.get(symbol.name) ?? 0) > 1;
  }

  /** `name$`, then `name$2`: unique in the module. */
  variant(name: string): string {
    const stem = isIdentifierName(name) ? name : name.replace(/[^\w]/gu, "_");
    const count = (this.#suffixes.get(stem) ?? 0) + 1;
    this.#suffixes.set(stem, count);
    return `${stem}$${count > 1 ? count : ""}`;
  }

  /** The name for something of the compiler's that the whole module can see. */
  helper(name: string): string {
    return this.#declared.has(name) || !isUsable(name) ? this.variant(name) : name;
  }

  /** The name for a constructor's copy of an argument. It must hide no type, nor any name that a default may use. */
  local(name: string, hasComputedDefaults: boolean): string {
    const hides = hasComputedDefaults ? this.#nonFields.has(name) : this.#nonFields.get(name);
    return hides || !isUsable(name) ? this.variant(name) : name;
  }

  /** `$hint`, then `$hint2`: unique in the function, and among those around it. */
  temporary(hint: string): string {
    if (this.#isBorrowed) this.#temporaries = new Map(this.#temporaries);
    this.#isBorrowed = false;
    const count = (this.#temporaries.get(hint) ?? 0) + 1;
    this.#temporaries.set(hint, count);
    return `$${hint}${count > 1 ? count : ""}`;
  }

  /** The temporaries of one function can be used again in the next. */
  inFunction<T>(lower: () => T): T {
    const outer = this.#temporaries;
    const wasBorrowed = this.#isBorrowed;
    this.#isBorrowed = true;
    const result = lower();
    this.#temporaries = outer;
    this.#isBorrowed = wasBorrowed;
    return result;
  }
}

export function isUsable(name: string): boolean {
  return !RESERVED.has(name) && isIdentifierName(name);
}
