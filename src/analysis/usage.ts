/** How each variable is used, as far as that can make a cheaper representation or a cheaper loop safe. */
import type * as ast from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import { rangeOf } from "./expression-types.js";
import { finalValues } from "./final-values.js";
import type { Bindings } from "./bindings.js";
import { isPositional, type RoutineInfo, soleValueOf, type ZuzuSymbol } from "./symbols.js";

const QUEUE_METHODS = /^(shift|pop|length|size|count|empty|is_empty)$/;
/** The methods of an Array that give a new one. */
const COPYING_METHODS = /^(map|grep|sort|sortstr|sortnum|reverse|head|tail|slice|copy|to_Array|sorted_keys)$/;
/** Those that give neither a new Array nor the receiver. */
const READING_METHODS = /^(length|size|count|empty|is_empty|contains|get|first|any|all|join|sum|reduce)$/;
const SEARCHING_METHODS = /^(get|exists|has|contains)$/;

interface Uses {
  /** How many uses let nothing else reach the value, and how many of those a Queue would serve. */
  private: number;
  queueing: number;
  readonly changes: { readonly at: Span; readonly routine: RoutineInfo }[];
  isShifted?: true;
  isMeasuredInLoop?: true;
  isAppendedTo?: true;
  isSearchedInLoop?: true;
  hasLiteralKey?: true;
}

export class Usage {
  readonly #uses = new Map<ZuzuSymbol, Uses>();

  constructor(private readonly bindings: Bindings) {}

  /** JavaScript's `shift` copies a long Array, so one that is only ever a queue is kept as one. */
  isQueue(symbol: ZuzuSymbol): boolean {
    const uses = this.#uses.get(symbol);
    return uses?.isShifted === true && uses.queueing === symbol.uses && this.#ownsItsArray(symbol);
  }

  /** Whether the variable is appended to, and has its length taken in a loop. */
  isGrowingText(symbol: ZuzuSymbol): boolean {
    const uses = this.#uses.get(symbol);
    return symbol.kind === "variable" && !!uses?.isMeasuredInLoop && !!uses.isAppendedTo;
  }

  /** Whether the variable's keys are data: a loop asks whether it has them, and none is written out. */
  isTable(symbol: ZuzuSymbol): boolean {
    const uses = this.#uses.get(symbol);
    return !!uses?.isSearchedInLoop && !uses.hasLiteralKey;
  }

  /** For a loop in `routine` over an Array: whether nothing can change that while it runs. */
  needsNoSnapshot(loop: ast.For, routine: RoutineInfo): boolean {
    const symbol = this.bindings.named(loop.source);
    if (!symbol) return this.#isNewArray(loop.source);
    const uses = this.#uses.get(symbol);
    if (uses?.private !== symbol.uses || !this.#ownsItsArray(symbol)) return false;
    return uses.changes.every(
      ({ at, routine: changer }) =>
        changer === routine &&
        routine === symbol.scope?.routine &&
        (at.start < loop.start || at.start >= loop.end),
    );
  }

  #ownsItsArray(symbol: ZuzuSymbol): boolean {
    const value = soleValueOf(symbol);
    return !symbol.isExposed && !symbol.isShared && value !== undefined && this.#isNewArray(value);
  }

  /** For an expression whose type is known to be Array. */
  #isNewArray(node: ast.Expression): boolean {
    if (node.kind === "MethodCall") return COPYING_METHODS.test(node.method.name);
    if (node.kind === "Call")
      return this.bindings.named(node.callee)?.imported?.export?.origin === "std/string:split";
    if (node.kind === "Binary") return node.operator === "pathAll" || rangeOf(node) !== undefined;
    return node.kind === "ListLiteral" || node.kind === "Slice";
  }

  // Each of these follows the resolution of its node.

  noteMethodCall(node: ast.MethodCall, routine: RoutineInfo, isInLoop: boolean): void {
    const { name } = node.method;
    const uses = this.#of(node.receiver);
    if (!uses) return;
    const isTaking = name === "shift" || name === "pop";
    if (isTaking || name === "push") uses.changes.push({ at: node, routine });
    if (name === "shift") uses.isShifted = true;
    if (isTaking || READING_METHODS.test(name) || COPYING_METHODS.test(name)) uses.private++;
    if (node.args.length === 0 && QUEUE_METHODS.test(name)) uses.queueing++;
    if (isInLoop && SEARCHING_METHODS.test(name)) uses.isSearchedInLoop = true;
  }

  /** A key that is only stored under does not count, as that is how a record is built. */
  noteKeyAccess({ subject, key }: ast.KeyAccess, isSearchInLoop: boolean): void {
    const uses = this.#of(subject);
    if (!uses) return;
    if (key.kind === "StringLiteral") uses.hasLiteralKey = true;
    else if (isSearchInLoop) uses.isSearchedInLoop = true;
  }

  /** For the source of a loop, and the subject of an index or a slice. */
  noteRead(subject: ast.Expression): void {
    const uses = this.#of(subject);
    if (uses) uses.private++;
  }

  noteTarget(target: ast.Target, routine: RoutineInfo): void {
    // `words[0][0] := "X"` stores a new String in `words`.
    for (
      let place: ast.Expression = target;
      place.kind === "Index" || place.kind === "Slice";
      place = place.subject
    ) {
      this.#of(place.subject)?.changes.push({ at: target, routine });
    }
  }

  noteTest(test: ast.Expression): void {
    this.#countAsQueueing(test, 1);
  }

  noteUnary({ operator, operand }: ast.Unary, isInLoop: boolean): void {
    const isMeasure = operator === "length" || operator === "count";
    if (isMeasure || operator === "not") this.#countAsQueueing(operand, 1);
    const uses = isMeasure && isInLoop ? this.#of(operand) : undefined;
    if (uses) uses.isMeasuredInLoop = true;
  }

  noteAssignment({ operator, target }: ast.Assignment): void {
    const uses = operator === "concatenate" ? this.#of(target) : undefined;
    if (uses) uses.isAppendedTo = true;
  }

  /** `push` gives its receiver, so it keeps that private only where its value is thrown away. */
  noteStatement(expression: ast.Expression, change = 1): void {
    const isPush = expression.kind === "MethodCall" && expression.method.name === "push";
    if (isPush && expression.args.length === 1 && expression.args.every(isPositional)) {
      this.#countAsQueueing(expression.receiver, change);
    }
  }

  noteValueOf(block: Pick<ast.Block, "body">): void {
    for (const value of finalValues(block)) if (value) this.noteStatement(value, -1);
  }

  #countAsQueueing(node: ast.Expression, change: number): void {
    const uses = this.#of(node);
    if (!uses) return;
    uses.private += change;
    uses.queueing += change;
  }

  #of(node: ast.Expression): Uses | undefined {
    const symbol = this.bindings.named(node);
    if (symbol?.kind !== "variable" && symbol?.kind !== "constant") return undefined;
    let uses = this.#uses.get(symbol);
    if (!uses) this.#uses.set(symbol, (uses = { private: 0, queueing: 0, changes: [] }));
    return uses;
  }
}
