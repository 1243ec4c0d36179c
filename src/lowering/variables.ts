/** Reading a name. */
import { fieldProperty } from "../../runtime/objects/names.js";
import { NAMED_TYPES } from "../analysis/built-ins.js";
import { mayBe, STRINGS, Type } from "../analysis/static-types.js";
import type { RoutineInfo, ZuzuSymbol } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { Context, Helper } from "./context.js";
import { readImport } from "./imports.js";
import * as js from "./js.js";
import { lowerEval } from "./namespaces.js";

export function lowerName(node: ast.Name, context: Context): js.Expression {
  const value = readSymbol(context.bindings.symbolOf(node), context, node);
  const evalSite = context.bindings.features.evalSites.get(node);
  return evalSite ? lowerEval(value, evalSite, context) : value;
}

export function readSymbol(symbol: ZuzuSymbol, context: Context, at?: Span): js.Expression {
  switch (symbol.kind) {
    case "builtIn":
      return readBuiltIn(symbol.name, context);
    case "field":
      return symbol.isPresumed
        ? context.callHelper("bareField", receiver(context, symbol), js.string(symbol.name))
        : js.member(receiver(context, symbol), fieldProperty(symbol.name));
    case "unknown":
      return context.callHelper("fail", js.string(`'${symbol.name}' is not declared`));
    case "import":
      return readImport(symbol, context, at);
    default: {
      const name = context.nameOf(symbol, at);
      if (symbol.mayBeWeak) return context.callHelper("dereference", name);
      return mayChange(symbol, context) ? name : context.fixed(name);
    }
  }
}

function mayChange(symbol: ZuzuSymbol, { types }: Context): boolean {
  if (symbol.isAssigned || symbol.kind === "variable") return true;
  return symbol.kind === "parameter" && symbol.isSpliced && mayBe(types.ofSymbol(symbol), STRINGS);
}

/** `self`, or the receiver that holds `field`. */
export function receiver(context: Context, field?: ZuzuSymbol): js.Expression {
  const { routine, ownsThis } = context.frame;
  const method = (field ? routine.methodSeeing(field) : routine.method) ?? routine;
  return ownsThis && method === routine ? js.self() : context.fixed(sharedReceiver(method));
}

/** A function inside a method has a `this` of its own, so the method keeps a copy for it. */
export function sharedReceiver({ methods }: RoutineInfo): js.Identifier {
  return js.id(methods.length > 1 ? `$self${methods.length}` : "self");
}

function readBuiltIn(name: string, context: Context): js.Expression {
  switch (name) {
    case "self":
      return receiver(context);
    case "__argc__":
      return context.frame.argumentCount();
    case "DEBUG":
      return context.callHelper("debugLevel");
    case "__global__":
      return context.helper("globalDict");
    case "__system__":
      return context.callHelper("systemDict");
    case "__file__":
      return context.options.hasFile ? currentFile(context) : js.nil();
    default:
      // The other built-in names are the runtime's own: the exceptions, Pair, to_binary and to_string.
      return NAMED_TYPES.has(name)
        ? context.callHelper("builtInClass", js.string(name))
        : context.helper(name as Helper);
  }
}

function currentFile(context: Context): js.Expression {
  const path = context.imports.nameOf(context.options.standardSpecifier("io"), "Path", () =>
    context.names.variant("Path"),
  );
  return js.construct(js.id(path), [js.object([js.property("path", fileName(context))])]);
}

export function fileName(context: Context): js.Expression {
  return context.constant("file", "file", () => js.string(context.source.name));
}

/** What keeps the length of a String variable that a loop both appends to and measures. */
export function growingText(node: ast.Expression, context: Context): js.Expression | undefined {
  const symbol = context.bindings.named(node);
  if (!symbol || !context.bindings.usage.isGrowingText(symbol) || context.types.of(node) !== Type.String)
    return undefined;
  return context.constant(`growing ${symbol.span.start}`, symbol.name, () =>
    js.pure(js.construct(context.helper("GrowingText"), [])),
  );
}
