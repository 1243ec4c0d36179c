/** In a module that counts references, each block that owns something gets a runtime Scope. */
import { COLLECTIONS, mayBe, type StaticType, Type } from "../../analysis/static-types.js";
import type { ZuzuSymbol } from "../../analysis/symbols.js";
import type * as ast from "../../syntax/ast.js";
import type { Context, Operand } from "../context.js";
import * as js from "../js.js";

export class BlockScope {
  readonly depth: number;
  /** The scope of the function's body. */
  readonly outermost: BlockScope;
  readonly variableKeys = new Set<string>();
  isUsed = false;
  /** Whether the statement that is being lowered leaves temporaries behind. */
  needsSweep = false;

  constructor(around: BlockScope | undefined, isFunctionBody: boolean) {
    this.depth = (around?.depth ?? 0) + 1;
    this.outermost = around && !isFunctionBody ? around.outermost : this;
  }

  reference(): js.Identifier {
    this.isUsed = true;
    return js.id(this.depth > 1 ? `$scope${this.depth}` : "$scope");
  }

  call(method: string, ...args: js.Argument[]): js.Expression {
    return js.callMethod(this.reference(), method, args);
  }

  /** For a use that makes a temporary. */
  holding(): this {
    this.needsSweep = true;
    return this;
  }
}

/** The state of the lowering that only a counting module has. */
export class Lifetimes {
  readonly topLevel = new BlockScope(undefined, true);
  block = this.topLevel;
  /** The variables that change, and where each is kept. */
  readonly variables = new Map<ZuzuSymbol, { readonly block: BlockScope; readonly key: string }>();
  /** For the result of a `do` or a `try`, the block of the statement that uses it. */
  readonly resultOwners = new Map<js.Identifier, BlockScope>();
  /** Subjects that need no holding, as nothing runs before an item of theirs is held in their place. */
  readonly passedOver = new Set<ast.Expression>();
  /** What to do with an operand once it is lowered. */
  readonly wrappers = new Map<ast.Expression, (value: js.Expression) => js.Expression>();
}

export function mayHaveCount(type: StaticType): boolean {
  return mayBe(type, COLLECTIONS | Type.Function | Type.Object);
}

/** Lowers a block's statements, and ends its scope however they are left. */
export function withScope(context: Context, isFunctionBody: boolean, lower: () => void): void {
  const { lifetimes } = context;
  if (!lifetimes) return lower();
  const around = lifetimes.block;
  const block = (lifetimes.block = new BlockScope(around, isFunctionBody));
  const body = context.statementsOf(lower);
  lifetimes.block = around;
  if (!block.isUsed) return context.emitAll(body);
  context.emit(js.declare("const", block.reference(), context.callHelper("enterScope")));
  context.emit(js.triesFinally(body, [js.statement(block.call("end"))]));
}

/** The module's own scope, which never ends. */
export function declareModuleScope(context: Context): js.Statement[] {
  const { lifetimes, options, importsJavaScript } = context;
  if (!lifetimes?.topLevel.isUsed) return [];
  // Whatever a script imports might import it in turn.
  const mayBeAlone = options.role === "script" && !options.isDeferred && !importsJavaScript;
  const scope =
    options.role === "entry" && options.format === "module"
      ? context.callHelper("enterScope")
      : context.callHelper("enterModule", ...(mayBeAlone ? [js.moduleUrl()] : []));
  return [js.declare("const", lifetimes.topLevel.reference(), js.pure(scope))];
}

/** What follows a statement. The end of a block sweeps too, so its last statement needs nothing. */
export function sweepAfter(
  lowered: readonly js.Statement[],
  isLast: boolean,
  { lifetimes }: Context,
): js.Statement[] {
  if (!lifetimes?.block.needsSweep) return [];
  const { block, topLevel } = lifetimes;
  block.needsSweep = false;
  block.isUsed = true;
  return (isLast && block !== topLevel) || js.alwaysLeaves(lowered)
    ? []
    : [js.statement(block.call("sweep"))];
}

/** The temporaries of an `if` or a `while` test go before the body runs. */
export function swept(test: js.Expression, { lifetimes }: Context): js.Expression {
  if (!lifetimes?.block.needsSweep) return test;
  lifetimes.block.needsSweep = false;
  return lifetimes.block.call("sweep", test);
}

/** A value that must survive the end of the block that computed it. */
export function outliving(
  { code, type }: Operand,
  destination: "return" | js.Identifier,
  context: Context,
): js.Expression {
  const { lifetimes } = context;
  if (!lifetimes || !mayHaveCount(type)) return code;
  if (destination !== "return")
    return lifetimes.resultOwners.get(destination)?.holding().call("hold", code) ?? code;
  const { outermost } = lifetimes.block;
  // Evaluated code returns to a caller that does not count.
  return outermost === lifetimes.topLevel ? context.callHelper("pinned", code) : outermost.call("give", code);
}
