import {
  type Grammar,
  groupsRight,
  type Infix,
  isLogical,
  type Spelling,
  spellingsOf,
  type UnaryOperator,
} from "./grammars.js";
import { Scanner, WORD } from "./scanner.js";
import type { Axis, Expression, Query, Step } from "./syntax.js";

/** Told of each function's name, and of where it starts and ends. */
type CallListener = (name: string, start: number, end: number) => void;

/** Throws a `PathSyntaxError` if the path is malformed. */
export function parsePath(text: string, grammar: Grammar, onCall?: CallListener): Query {
  return new Parser(text, grammar, onCall).query();
}

/** The parser, the evaluator and the lowering all recurse, so a path may have only so many parts. */
const MOST_PARTS = 500;

/** Unspaced, these would be path syntax or part of a name. */
const SPACED = /^(?:[-+*/%_\\?:]|\*\*|\?:)$/;

const NUMBER = /-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?/iy;

const SYMBOLIC_AXES: ReadonlyMap<string, Axis> = new Map<string, Axis>([
  ["*", { kind: "children" }],
  ["**", { kind: "descendants" }],
  [".", { kind: "self" }],
  ["..", { kind: "parent" }],
  ["..*", { kind: "ancestors" }],
  ["@*", { kind: "attribute", name: null }],
]);

interface Operators {
  readonly infixes: readonly Spelling<Infix>[];
  readonly prefixes: readonly Spelling<UnaryOperator>[];
}

const operatorTables = new Map<Grammar, Operators>();

function operatorsOf(grammar: Grammar): Operators {
  const operators = operatorTables.get(grammar) ?? {
    infixes: spellingsOf(grammar.levels),
    prefixes: spellingsOf([grammar.prefixes]),
  };
  operatorTables.set(grammar, operators);
  return operators;
}

class Parser extends Scanner {
  readonly #operators: Operators;
  readonly #hasValueOperators: boolean;
  #parts = 0;

  constructor(
    text: string,
    grammar: Grammar,
    private readonly onCall?: CallListener,
  ) {
    super(text);
    this.#operators = operatorsOf(grammar);
    this.#hasValueOperators = grammar.hasValueOperators;
  }

  query(): Query {
    const terms: Expression[] = [];
    do {
      this.#parts = 0;
      terms.push(this.#expression());
    } while (this.accept(","));
    if (this.next !== "") this.fail(`Expected EOF, but found ${this.describeNext()}`);
    return terms;
  }

  /** Reads the white space after the expression too. */
  #expression(): Expression {
    const test = this.#binary(0);
    if (this.#hasValueOperators && this.#acceptOperator("?:"))
      return { kind: "fallback", value: test, fallback: this.#expression() };
    if (!this.#acceptOperator("?")) return test;
    const ifTrue = this.#expression();
    if (!this.#acceptOperator(":")) this.#unexpected("':'");
    return { kind: "conditional", test, ifTrue, ifFalse: this.#expression() };
  }

  #binary(loosest: number): Expression {
    let left = this.#operand();
    for (let infix = this.#nextInfix(); infix && infix.level >= loosest; infix = this.#nextInfix()) {
      const { text, operator, level } = infix;
      this.#acceptOperator(text);
      const givesOperand = isLogical(operator) && this.#hasValueOperators && this.accept("?");
      const right = this.#binary(groupsRight(operator) ? level : level + 1);
      left = isLogical(operator)
        ? { kind: "logical", operator, givesOperand, left, right }
        : { kind: "binary", operator, left, right };
    }
    return left;
  }

  #nextInfix(): Spelling<Infix> | undefined {
    const word = this.skipSpace().peek(/[a-z][\w-]*/y);
    return this.#operators.infixes.find(({ text }) =>
      word === "" ? this.text.startsWith(text, this.offset) : text === word,
    );
  }

  #acceptOperator(text: string): boolean {
    const start = this.offset;
    if (!this.accept(text)) return false;
    const isSpaced = this.isSpaceAt(start - 1) && (this.isSpaceAt(this.offset) || this.next === "");
    if (!isSpaced && SPACED.test(text))
      this.fail(`The operator '${text}' requires whitespace on both sides`, start);
    return true;
  }

  #operand(): Expression {
    this.skipSpace();
    this.#countPart();
    const prefix = this.#operators.prefixes.find(({ text }) => this.accept(text));
    if (prefix) return { kind: "unary", operator: prefix.operator, operand: this.#operand() };
    if (this.next === '"' || this.next === "'") return { kind: "literal", value: this.string() };
    if (this.accept("(")) return this.#closedBy(")", this.#expression());
    // `2fa` is a name.
    const digits = this.peek(NUMBER);
    const isNumber = digits !== "" && !/[\p{L}_.]/u.test(this.text.charAt(this.offset + digits.length));
    return isNumber ? { kind: "literal", value: Number(this.take(NUMBER)) } : this.#path();
  }

  #path(): Expression {
    const steps: Step[] = [];
    const isRooted = this.#acceptRoot();
    if (isRooted || this.next === "[")
      steps.push({ axis: { kind: isRooted ? "root" : "self" }, filters: this.#filters() });
    if (steps.length === 0 || this.next === "#" || this.peek(WORD) !== "") steps.push(this.#step());
    while (this.next === "/") {
      // `a/ b` is neither a step nor a division.
      if (this.isSpaceAt(this.offset + 1)) this.#acceptOperator("/");
      this.offset++;
      steps.push(this.#step());
    }
    const [only] = steps.length === 1 ? steps : [];
    return only?.axis.kind === "call" && only.filters.length === 0 ? only.axis : { kind: "path", steps };
  }

  #acceptRoot(): boolean {
    const start = this.offset;
    if (!this.accept("/")) return false;
    if (this.next === "/") this.#unexpected("a step");
    const isSpacedOnOneSide = this.isSpaceAt(start - 1) && this.peek(/[^\s)\],]/y) !== "";
    if (isSpacedOnOneSide && /[^[(,:?]$/.test(this.text.slice(0, start).trimEnd())) {
      this.fail(
        "A '/' after an operator requires whitespace on both sides, or brackets round its path",
        start,
      );
    }
    return true;
  }

  #step(): Step {
    this.#countPart();
    return { axis: this.next === "[" ? { kind: "children" } : this.#axis(), filters: this.#filters() };
  }

  #axis(): Axis {
    if (this.next === "#") return { kind: "index", position: this.#index() };
    const word = this.take(WORD);
    if (word === "") this.#unexpected("a name or a value");
    const symbolic = SYMBOLIC_AXES.get(word);
    if (symbolic) return symbolic;
    const name = word.replace(/\\([^])/g, "$1");
    if (word.startsWith("@") && word !== "@") return { kind: "attribute", name: name.slice(1) };
    if (this.next === "(") this.onCall?.(name, this.offset - word.length, this.offset);
    if (this.accept("(")) return { kind: "call", name, args: this.#arguments() };
    return this.next === "#" ? { kind: "name", name, occurrence: this.#index() } : { kind: "name", name };
  }

  #index(): number {
    this.offset++;
    return Number(this.take(/\d+/y) || this.#unexpected("digits after '#'"));
  }

  #arguments(): Expression[] {
    const args: Expression[] = [];
    if (this.skipSpace().accept(")")) return args;
    do args.push(this.#expression());
    while (this.accept(","));
    return this.#closedBy(")", args);
  }

  #filters(): Expression[] {
    const filters: Expression[] = [];
    while (this.#opensFilter()) filters.push(this.#closedBy("]", this.#expression()));
    return filters;
  }

  #opensFilter(): boolean {
    return this.take(/\s*\[/y) !== "";
  }

  #closedBy<T>(closer: string, contents: T): T {
    return this.accept(closer) ? contents : this.#unexpected(`'${closer}'`);
  }

  #countPart(): void {
    if (++this.#parts > MOST_PARTS) this.fail(`The path has more than ${MOST_PARTS} steps and operands`);
  }

  #unexpected(wanted: string): never {
    return this.fail(`Unexpected token: expected ${wanted}, but found ${this.describeNext()}`);
  }
}
