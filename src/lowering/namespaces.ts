/** Handing names to code that is compiled later, as an object like a module's: see the runtime's `Namespace`. */
import { exportOf } from "../analysis/analyse.js";
import { EVAL_ORIGIN, type EvalSite } from "../analysis/features.js";
import { Type } from "../analysis/static-types.js";
import type { ZuzuSymbol } from "../analysis/symbols.js";
import type { Context } from "./context.js";
import { setterName } from "./imports.js";
import * as js from "./js.js";
import { escaping } from "./lifetimes/expressions.js";
import { emitWrite } from "./places.js";
import { symbolPlace } from "./places/symbols.js";
import { fileName, readSymbol, receiver } from "./variables.js";

export const LINK = "$link";
export const EXPOSE = "$expose";
/** What code in the format of a function expects to be given. */
export const FUNCTION_PARAMETERS = [LINK, EXPOSE];

export function setterOf(symbol: ZuzuSymbol, context: Context): js.FunctionParts {
  const stored = js.id("$value");
  const place = symbolPlace(symbol, context, symbol.span);
  const write = (): void => emitWrite(place, { code: stored, type: Type.Any }, context);
  return { params: [stored], body: context.statementsOf(() => context.asStatement(write)) };
}

function isVariable(symbol: ZuzuSymbol): boolean {
  return symbol.kind === "field" ? !symbol.field?.isConstant : exportOf(symbol).kind === "variable";
}

/** `hasRun` says that the declarations are behind us, so that a constant needs no getter. */
export function accessorsOf(
  symbols: Iterable<ZuzuSymbol>,
  hasRun: boolean,
  context: Context,
): js.ObjectMember[] {
  return context.inFrame({ ...context.frame, ownsThis: false }, () =>
    [...symbols].flatMap((symbol): js.ObjectMember[] => {
      const value = readSymbol(symbol, context);
      const isEval =
        symbol.imported?.export?.origin === EVAL_ORIGIN && symbol.imported.statement.condition === null;
      if (isEval || (hasRun && !isVariable(symbol))) return [js.property(symbol.name, value)];
      const getter = js.objectMethod("get", symbol.name, { params: [], body: [js.returns(value)] });
      if (!isVariable(symbol)) return [getter];
      return [getter, js.objectMethod("method", setterName(symbol.name), setterOf(symbol, context))];
    }),
  );
}

/** The `eval` of one place in the source, which sees the names that are in scope there. */
export function lowerEval(
  plain: js.Expression,
  { earlier, later }: EvalSite,
  context: Context,
): js.Expression {
  const { routine, argumentCount } = context.frame;
  const names = js.object([
    ...accessorsOf(earlier, true, context),
    ...accessorsOf(later, false, context),
    ...(routine.method
      ? [js.property("self", escaping({ code: receiver(context), type: Type.Object }, context).code)]
      : []),
    ...(routine.node ? [js.property("__argc__", argumentCount())] : []),
  ]);
  return context.callHelper(
    "evalWithin",
    plain,
    names,
    ...(context.options.hasFile ? [fileName(context)] : []),
  );
}
