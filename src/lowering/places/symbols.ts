/** A name as the target of an assignment. */
import { isOnly, Type, typeAccepted, typePassing } from "../../analysis/static-types.js";
import type { ZuzuSymbol } from "../../analysis/symbols.js";
import type * as ast from "../../syntax/ast.js";
import type { Span } from "../../syntax/source.js";
import type { Context, Operand } from "../context.js";
import { importSetter } from "../imports.js";
import * as js from "../js.js";
import { escaping } from "../lifetimes/expressions.js";
import { mayHaveCount } from "../lifetimes/scopes.js";
import { assigned, isCounted } from "../lifetimes/variables.js";
import type { Place } from "../places.js";
import { checked } from "../type-checks.js";
import { readSymbol, receiver } from "../variables.js";
import { writeKey } from "./keys.js";

export function symbolPlace(symbol: ZuzuSymbol, context: Context, at: Span): Place {
  const type = context.types.ofSymbol(symbol);
  const read = (): js.Expression => readSymbol(symbol, context, at);
  const write = indirectWrite(symbol, at, context);
  if (write) return { type, read, write };
  const { annotation } = symbol;
  const accepted = annotation ? typeAccepted(context.bindings.builtInType(annotation) ?? "") : Type.Any;
  return {
    type,
    read,
    write: (value) => js.assign(read() as js.Assignable, fitting(value, symbol, context)),
    native: (stored) => (isOnly(stored, accepted) ? (read() as js.Assignable) : undefined),
  };
}

/** The write, for a name that takes more than JavaScript's assignment. */
function indirectWrite(symbol: ZuzuSymbol, at: Span, context: Context): Place["write"] | undefined {
  switch (symbol.kind) {
    case "unknown":
      // The read throws.
      return () => readSymbol(symbol, context, at);
    case "import":
      return (value) => js.call(importSetter(symbol, context), [escaping(value, context).code]);
    case "field":
      if (symbol.field && !isCountedField(symbol.field, context)) return undefined;
      return (value) => {
        // The write would add a slot that is missing, where the read throws.
        if (symbol.isPresumed) context.emit(js.statement(readSymbol(symbol, context, at)));
        return writeKey(receiver(context, symbol), js.string(symbol.name), value, context);
      };
    default:
      if (!isCounted(symbol, context) && !symbol.mayBeWeak) return undefined;
      return (value) =>
        js.assign(
          context.nameOf(symbol, at),
          assigned(symbol, fitting(value, symbol, context), value.isWeak ?? false, context),
        );
  }
}

function fitting(value: Operand, { annotation, name }: ZuzuSymbol, context: Context): js.Expression {
  return checked(value, annotation, "checkType", name, context);
}

export function isCountedField({ type }: ast.Field, context: Context): boolean {
  const builtIn = context.bindings.builtInType(type);
  return context.lifetimes !== undefined && (!builtIn || mayHaveCount(typePassing(builtIn)));
}
