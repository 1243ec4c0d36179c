/** Ways of using a variable for which there is a better representation than the usual one. */
import type * as ast from "../syntax/ast.js";
import { rangeOf } from "./expression-types.js";
import { finalValues } from "./final-values.js";
import type { Bindings } from "./resolver.js";
import { isPositional, type ZuzuSymbol } from "./symbols.js";

const QUEUE_METHODS = /^(shift|pop|length|size|count|empty|is_empty)$/;

export class Usage {
  /** How many of each symbol's uses a Queue would serve as well as an Array. */
  readonly #queueUses = new Map<ZuzuSymbol, number>();
  readonly #shifted = new Set<ZuzuSymbol>();
  readonly #measured = new Set<ZuzuSymbol>();
  readonly #appended = new Set<ZuzuSymbol>();

  constructor(private readonly bindings: Bindings) {}

  /** JavaScript's `shift` copies a long Array, so one that is only ever a queue is kept as one. */
  isQueue(symbol: ZuzuSymbol): boolean {
    if (!this.#shifted.has(symbol) || this.#queueUses.get(symbol) !== symbol.uses) return false;
    const [flow, ...others] = symbol.flows;
    if (symbol.isExposed || others.length > 0 || typeof flow !== "object" || flow.kind === "ItemOf")
      return false;
    return flow.kind === "ListLiteral" ? flow.type === "Array" : rangeOf(flow) !== undefined;
  }

  /** Whether the variable is appended to, and has its length taken in a loop. */
  isGrowingText(symbol: ZuzuSymbol): boolean {
    return symbol.kind === "variable" && this.#measured.has(symbol) && this.#appended.has(symbol);
  }

  // Each of these follows the resolution of its node.

  noteMethodCall({ receiver, method, args }: ast.MethodCall): void {
    const symbol = this.bindings.named(receiver);
    if (!symbol || args.length > 0 || !QUEUE_METHODS.test(method.name)) return;
    if (method.name === "shift") this.#shifted.add(symbol);
    this.#count(symbol, 1);
  }

  noteTest(test: ast.Expression): void {
    this.#count(this.bindings.named(test), 1);
  }

  noteUnary({ operator, operand }: ast.Unary, isInLoop: boolean): void {
    const symbol = this.bindings.named(operand);
    if (operator === "not" || operator === "length" || operator === "count") this.#count(symbol, 1);
    if (symbol && isInLoop && (operator === "length" || operator === "count")) this.#measured.add(symbol);
  }

  noteAssignment({ operator, target }: ast.Assignment): void {
    const symbol = operator === "concatenate" ? this.bindings.named(target) : undefined;
    if (symbol) this.#appended.add(symbol);
  }

  /** `push` gives its receiver, so it suits a Queue only where its value is thrown away. */
  noteStatement(expression: ast.Expression): void {
    this.#count(this.#pushedOnto(expression), 1);
  }

  noteValueOf(block: Pick<ast.Block, "body">): void {
    for (const value of finalValues(block)) if (value) this.#count(this.#pushedOnto(value), -1);
  }

  #pushedOnto(node: ast.Expression): ZuzuSymbol | undefined {
    const isPush = node.kind === "MethodCall" && node.method.name === "push" && node.args.length === 1;
    return isPush && node.args.every(isPositional) ? this.bindings.named(node.receiver) : undefined;
  }

  #count(symbol: ZuzuSymbol | undefined, change: number): void {
    if (symbol) this.#queueUses.set(symbol, (this.#queueUses.get(symbol) ?? 0) + change);
  }
}
