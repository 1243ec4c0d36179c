/** A String that a loop reads by position goes through an `IndexedText`, which is made before the loop. */
import { isOnly, mayBe, type StaticType, Type } from "../analysis/static-types.js";
import type { ZuzuSymbol } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import * as js from "./js.js";

/** A loop that is being lowered, with the name of each `IndexedText` that it needs. */
export interface OpenLoop {
  readonly start: number;
  readonly texts: Map<ZuzuSymbol, string>;
}

export function withIndexedTexts<Loop extends ast.While | ast.For>(
  loop: Loop,
  context: Context,
  lower: (loop: Loop, context: Context) => void,
): void {
  const texts = new Map<ZuzuSymbol, string>();
  const start = context.emitted;
  // The body of a postfix loop comes first.
  context.frame.loops.push({ start: Math.min(loop.start, loop.body.start), texts });
  lower(loop, context);
  context.frame.loops.pop();
  if (texts.size === 0) return;
  const statements = context.takeFrom(start);
  for (const [symbol, name] of texts) {
    const made = js.construct(context.helper("IndexedText"), [context.nameOf(symbol)]);
    context.emit(js.declare("const", js.id(name), made));
  }
  context.emitAll(statements);
}

export function isText(type: StaticType): boolean {
  return mayBe(type, Type.String) && isOnly(type, Type.String | Type.Null);
}

/** What stands for `node`, if that is a variable of this function that keeps its value all through a loop. */
export function indexedText(node: ast.Expression, context: Context): js.Expression | undefined {
  const { bindings, frame, options } = context;
  const symbol = frame.loops.length > 0 && options.isOptimised ? bindings.named(node) : undefined;
  if (!symbol || symbol.scope?.routine !== frame.routine || !isUnchanging(symbol)) return undefined;
  const loop = frame.loops.find(({ start }) => start > symbol.span.start);
  if (!loop) return undefined;
  let name = loop.texts.get(symbol);
  if (name === undefined) loop.texts.set(symbol, (name = context.names.variant(symbol.name)));
  return context.fixed(js.id(name));
}

function isUnchanging({ kind, isAssigned, isSpliced, isExposed }: ZuzuSymbol): boolean {
  const isSettled = kind === "constant" || (!isExposed && (kind === "variable" || kind === "parameter"));
  return isSettled && !isAssigned && !isSpliced;
}
