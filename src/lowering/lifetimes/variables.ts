/** Who owns the value of each name, in a module that counts references. */
import type { RoutineInfo, ZuzuSymbol } from "../../analysis/symbols.js";
import type * as ast from "../../syntax/ast.js";
import type { Context } from "../context.js";
import * as js from "../js.js";
import { receiver } from "../variables.js";
import { type Lifetimes, mayHaveCount } from "./scopes.js";

export function isCounted(symbol: ZuzuSymbol, context: Context): boolean {
  return context.lifetimes !== undefined && mayHaveCount(context.types.ofSymbol(symbol));
}

/** The first value of a name that its block owns. */
export function declared(symbol: ZuzuSymbol, value: js.Expression, context: Context): js.Expression {
  const { lifetimes } = context;
  if (!lifetimes || !isCounted(symbol, context)) return value;
  const { block } = lifetimes;
  if (symbol.isAssigned && !symbol.isShared) {
    let key = symbol.name;
    while (block.variableKeys.has(key)) key += "'";
    block.variableKeys.add(key);
    lifetimes.variables.set(symbol, { block, key });
  }
  if (value.type === "NullLiteral") return value;
  return symbol.isAssigned || symbol.isShared
    ? assigned(symbol, value, false, context)
    : block.call("keep", value);
}

/** What to assign to a variable, so that it owns `value` in place of what it held. */
export function assigned(
  symbol: ZuzuSymbol,
  value: js.Expression,
  isWeak: boolean,
  context: Context,
): js.Expression {
  const { lifetimes } = context;
  const home = lifetimes?.variables.get(symbol);
  if (!lifetimes || !home) return context.callHelper("pinned", value);
  lifetimes.block.holding();
  const clear = js.arrow([], js.assign(context.nameOf(symbol), js.nil()));
  return home.block.call("set", js.string(home.key), value, ...(isWeak || symbol.isWeak ? [clear] : []));
}

/** For a parameter, a loop's variable or a topic, whose value its caller or its statement holds. */
export function emitBorrowed(symbol: ZuzuSymbol, context: Context): void {
  if (symbol.isShared && isCounted(symbol, context)) {
    context.emit(js.statement(context.callHelper("pinned", context.nameOf(symbol))));
  }
}

/** What a function uses from the blocks around it: the variables that change, and the values of the rest. */
export function capturesOf(routine: RoutineInfo, lifetimes: Lifetimes, context: Context): js.Expression[] {
  const symbols = [...(routine.captures ?? [])].filter(
    (symbol) => isCounted(symbol, context) && !symbol.isShared && symbol !== routine.symbol,
  );
  const captured = symbols.map((symbol) => {
    const home = lifetimes.variables.get(symbol);
    return home ? home.block.call("variable", js.string(home.key)) : context.nameOf(symbol);
  });
  return routine.method?.sharesSelf ? [receiver(context), ...captured] : captured;
}

/** Follows a function's declaration. */
export function emitFunctionOwner(symbol: ZuzuSymbol, routine: RoutineInfo, context: Context): void {
  const { lifetimes } = context;
  if (!lifetimes) return;
  const name = context.nameOf(symbol);
  if (lifetimes.block === lifetimes.topLevel)
    return context.emit(js.statement(context.callHelper("counting", name)));
  const closure = lifetimes.block.holding().call("closure", name, ...capturesOf(routine, lifetimes, context));
  context.emit(js.statement(declared(symbol, closure, context)));
}

/** Opens a function's body. Its caller holds the arguments, but not the defaults or the collectors. */
export function emitParameterOwners(node: ast.Routine, context: Context): void {
  const { lifetimes, bindings } = context;
  if (!lifetimes) return;
  const { block } = lifetimes;
  const keep = (value: js.Expression): void => context.emit(js.statement(block.call("keep", value)));
  for (const name of [node.restCollector, node.namedCollector]) {
    if (!name) continue;
    keep(block.holding().call("adopt", context.nameOf(bindings.symbolOf(name))));
    emitBorrowed(bindings.symbolOf(name), context);
  }
  // A cancelled task is done, and its caller lets go, while it may still be running a `catch`.
  for (const parameter of node.parameters) {
    const symbol = bindings.symbolOf(parameter.name);
    if ((parameter.default || node.isAsync) && isCounted(symbol, context)) keep(context.nameOf(symbol));
    emitBorrowed(symbol, context);
  }
  const routine = bindings.routineOf(node);
  if (node.isAsync) (routine.member ? [js.self()] : capturesOf(routine, lifetimes, context)).forEach(keep);
}
