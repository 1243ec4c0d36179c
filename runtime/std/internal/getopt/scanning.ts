import { type Dict, numberOrUndefined, readEntry, type Value, writeEntry } from "../../../core.js";
import { type Spec, takesValue } from "./specs.js";

/** The user's mistake, which is reported in the result and not thrown. */
class Mistake extends Error {}

export interface Scan {
  readonly options: Dict;
  readonly argv: string[];
  /** The first mistake, at which scanning stopped. */
  readonly error: string | null;
}

/** `config` holds Getopt::Long's words. Those that are not named here change nothing. */
export function scan(argv: readonly string[], specs: readonly Spec[], config: readonly string[]): Scan {
  const scanner = new Scanner(argv, specs, new Set(config));
  let error: string | null = null;
  try {
    scanner.run();
  } catch (problem) {
    if (!(problem instanceof Mistake)) throw problem;
    error = problem.message;
  }
  return { options: scanner.options, argv: scanner.positional, error };
}

class Scanner {
  readonly options: Dict = {};
  readonly positional: string[] = [];
  #next = 0;

  constructor(
    private readonly argv: readonly string[],
    private readonly specs: readonly Spec[],
    private readonly config: ReadonlySet<string>,
  ) {}

  run(): void {
    let areOptionsOver = false;
    for (let word = this.argv[this.#next++]; word !== undefined; word = this.argv[this.#next++]) {
      if (areOptionsOver || !/^-./s.test(word)) {
        this.positional.push(word);
        areOptionsOver ||= this.config.has("require_order");
      } else if (word === "--") {
        areOptionsOver = true;
      } else if (!this.#takeWhole(word) && !this.#takeBundle(word)) {
        if (!this.config.has("pass_through")) throw new Mistake(`Unknown option ${word.replace(/=.*/s, "")}`);
        this.positional.push(word);
      }
    }
  }

  #find(name: string): Spec | undefined {
    const exact = this.specs.findLast(({ names }) => names.includes(name));
    if (exact || !this.config.has("ignore_case")) return exact;
    return this.specs.find(({ names }) => names.some((known) => known.toLowerCase() === name.toLowerCase()));
  }

  /** `--name`, `--name=value` or `--no-name`, with two dashes or one. */
  #takeWhole(word: string): boolean {
    const [, dashes, name = "", attached] = /^(--?)([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const spec = this.#find(name);
    if (spec) {
      this.#take(spec, dashes + name, attached);
      return true;
    }
    const negated = name.startsWith("no") ? this.#find(name.replace(/^no-?/, "")) : undefined;
    if (negated?.kind !== "negatable" || attached !== undefined) return false;
    writeEntry(this.options, negated.names[0], 0);
    return true;
  }

  /** `-vn5`: flags of one letter, and perhaps last an option with its value. */
  #takeBundle(word: string): boolean {
    if (!this.config.has("bundling") && !this.config.has("gnu_getopt")) return false;
    const letters = [...word.slice(1)];
    const specs: Spec[] = [];
    for (const letter of letters) {
      const spec = this.#find(letter);
      if (!spec) return false;
      specs.push(spec);
      if (takesValue(spec)) break;
    }
    const attached = letters.slice(specs.length).join("") || undefined;
    specs.forEach((spec, index) =>
      this.#take(spec, `-${letters[index]}`, takesValue(spec) ? attached : undefined),
    );
    return true;
  }

  #take(spec: Spec, label: string, attached: string | undefined): void {
    const [key] = spec.names;
    const earlier = readEntry(this.options, key);
    if (!takesValue(spec)) {
      if (attached !== undefined) throw new Mistake(`Option ${label} takes no value`);
      writeEntry(this.options, key, spec.kind === "counter" ? Number(earlier ?? 0) + 1 : 1);
      return;
    }
    const text = attached ?? this.#followingValue(spec, label);
    if (spec.gathers === "Dict") {
      const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
      if (name === undefined) throw new Mistake(`Option ${label} requires KEY=VALUE, got '${text}'`);
      writeEntry((earlier ?? writeEntry(this.options, key, {})) as Dict, name, converted(spec, label, value));
    } else if (spec.gathers === "Array") {
      const value = converted(spec, label, text);
      ((earlier ?? writeEntry(this.options, key, [])) as Value[]).push(value);
    } else {
      writeEntry(this.options, key, converted(spec, label, text));
    }
  }

  #followingValue({ kind, isValueOptional }: Spec, label: string): string {
    const word = this.argv[this.#next];
    const isValue =
      word !== undefined &&
      (!isValueOptional || (kind === "string" ? !/^-./s.test(word) : numberOrUndefined(word) !== undefined));
    if (isValue) {
      this.#next++;
      return word;
    }
    if (!isValueOptional) throw new Mistake(`Option ${label} requires a value`);
    return kind === "string" ? "" : "0";
  }
}

function converted({ kind }: Spec, label: string, text = ""): Value {
  if (kind === "string") return text;
  const number = numberOrUndefined(text);
  if (number !== undefined && (kind === "number" || Number.isInteger(number))) return number;
  throw new Mistake(
    `Option ${label} requires ${kind === "number" ? "a number" : "an integer"}, got '${text}'`,
  );
}
