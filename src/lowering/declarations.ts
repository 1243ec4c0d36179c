/** `let` and `const`. */
import { Type } from "../analysis/static-types.js";
import type { ZuzuSymbol } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import { isBuiltInProperty, isPlainKey } from "./access.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { declared } from "./lifetimes/variables.js";
import { choose } from "./logic.js";
import { lowerOperand } from "./operands.js";
import { checked, isSureToPass } from "./type-checks.js";

function initialValue({ name, type, value }: ast.Let, context: Context): js.Expression {
  return value
    ? context.locate(value, checked(lowerOperand(value, context), type, "requireType", name.name, context))
    : js.nil();
}

function isEmptyTable({ type, value }: ast.Let, symbol: ZuzuSymbol, context: Context): boolean {
  if (value?.kind !== "KeyedLiteral" || value.type !== "Dict" || value.entries.length > 0) return false;
  const { options, lifetimes, bindings } = context;
  const passes = !type || isSureToPass(Type.Dict, type, false, context);
  return passes && options.isOptimised && !lifetimes && bindings.usage.isTable(symbol);
}

function keywordFor(symbol: ZuzuSymbol): "let" | "const" {
  return symbol.kind === "constant" && !symbol.isAssigned ? "const" : "let";
}

export function lowerLet(node: ast.Let, context: Context): void {
  const symbol = context.bindings.symbolOf(node.name);
  const initial = isEmptyTable(node, symbol, context)
    ? context.callHelper("emptyTable")
    : initialValue(node, context);
  const isQueue =
    !context.lifetimes &&
    context.bindings.usage.isQueue(symbol) &&
    context.types.ofSymbol(symbol) === Type.Array;
  const value = isQueue
    ? js.construct(context.helper("Queue"), [initial])
    : declared(symbol, initial, context);
  context.emit(
    context.locate(node, js.declare(keywordFor(symbol), context.nameOf(symbol, node.name), value)),
  );
}

/** In `if ( let line := read() )` the name belongs to the enclosing block, so it is declared before the `if`. */
export function lowerLetExpression(node: ast.Let, context: Context): js.Expression {
  const symbol = context.bindings.symbolOf(node.name);
  const name = context.nameOf(symbol, node.name);
  context.declareEarly(js.declare("let", name, js.nil()));
  const assignment = js.assign(name, declared(symbol, initialValue(node, context), context));
  return symbol.mayBeWeak ? context.callHelper("dereference", assignment) : assignment;
}

export function lowerDestructuring(
  node: ast.Destructuring,
  context: Context,
  isStatement: boolean,
): js.Expression {
  const checkedSource = context.callHelper("destructurable", lowerExpression(node.source, context));
  const source = context.save(context.locate(node.source, checkedSource), "source");
  node.entries.forEach((entry, position) => {
    const symbol = context.bindings.symbolOf(entry.name);
    const found = readPart(source, lowerExpression(entry.key, context), position, context);
    const whole = { code: orDefault(found, entry.value, context), type: Type.Any };
    const fitting = context.locate(entry, checked(whole, entry.type, "checkType", entry.name.name, context));
    const value = declared(symbol, fitting, context);
    const name = context.nameOf(symbol, entry.name);
    if (!isStatement) context.declareEarly(js.declare("let", name, js.nil()));
    context.emit(
      isStatement ? js.declare(keywordFor(symbol), name, value) : js.statement(js.assign(name, value)),
    );
  });
  return source;
}

function readPart(
  source: js.Expression,
  key: js.Expression,
  position: number,
  context: Context,
): js.Expression {
  return context.options.isOptimised && isPlainKey(key) && !isBuiltInProperty(key.value)
    ? context.callHelper("entryPart", js.member(source, key.value), source, key, js.number(position))
    : context.callHelper("part", source, key, js.number(position));
}

/** A default is for an entry that is absent, and not for one that is null. */
function orDefault(found: js.Expression, fallback: ast.Expression | null, context: Context): js.Expression {
  if (!fallback) return js.orNull(found);
  const part = context.save(found, "part");
  return choose(
    js.binary(part, "!==", js.id("undefined")),
    () => part,
    () => lowerExpression(fallback, context),
    context,
  );
}
