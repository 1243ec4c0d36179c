/**
 * Finds the types that each symbol and each function's result can have, so that the lowering can leave out
 * the checks that cannot fail. It takes no account of order: a variable has one type for all its life.
 */
import type * as ast from "../syntax/ast.js";
import { expressionType, itemType, type TypeSource } from "./expression-types.js";
import type { Bindings } from "./bindings.js";
import { isOnly, type StaticType, Type, typePassing } from "./static-types.js";
import { accepts, type Flow, isPositional, RoutineInfo, signatureOf, type ZuzuSymbol } from "./symbols.js";

type Holder = ZuzuSymbol | RoutineInfo;

/** "`holder` may have any value of `flow` that gets past `filter`." */
interface Constraint {
  readonly holder: Holder;
  readonly flow: Exclude<Flow, StaticType>;
  readonly filter: StaticType;
}

/** Without `isOptimised`, it knows only what an expression's own operator tells it. */
export function inferTypes(bindings: Bindings, isOptimised: boolean): TypeSource {
  if (isOptimised) solve(constraintsOf(bindings), bindings);
  const cache = new Map<ast.Expression, StaticType>();
  // Code that can never run has the type Never. It must still be lowered to something that is valid.
  const widened = (type: StaticType): StaticType => (isOptimised && type !== Type.Never ? type : Type.Any);
  const types: TypeSource = {
    bindings,
    of(node) {
      const { kind } = node;
      if (kind === "Name") return widened(bindings.symbolOf(node).type);
      if (!isWorthRemembering(kind)) return expressionType(node, types) || Type.Any;
      let type = cache.get(node);
      if (type === undefined) cache.set(node, (type = expressionType(node, types) || Type.Any));
      return type;
    },
    known: (node) => cache.get(node),
    ofSymbol: (symbol) => widened(symbol.type),
    ofResult: (routine) => widened(routine.resultType),
  };
  return types;
}

/** The commonest kinds whose type does not depend on their parts are as quick to work out again. */
function isWorthRemembering(kind: ast.Expression["kind"]): boolean {
  return (
    kind !== "StringLiteral" &&
    kind !== "NumberLiteral" &&
    kind !== "KeyAccess" &&
    kind !== "Call" &&
    kind !== "Let"
  );
}

function constraintsOf(bindings: Bindings): Constraint[] {
  const constraints: Constraint[] = [];
  const passing = (annotation: ast.Name | null): StaticType => {
    const builtIn = bindings.builtInType(annotation);
    if (builtIn) return typePassing(builtIn);
    return annotation && bindings.named(annotation)?.shape ? Type.Object : Type.Any;
  };
  const constrain = (holder: Holder, flow: Flow, filter: StaticType): void => {
    // A flow that is a type reads nothing, so it is settled at once.
    if (typeof flow === "number") widen(holder, flow & filter);
    else constraints.push({ holder, flow, filter });
  };
  const filterOf = ({ annotation }: ZuzuSymbol): StaticType =>
    annotation ? passing(annotation) | Type.Null : Type.Any;

  bindings.symbols.forEach((symbol) => {
    const filter = filterOf(symbol);
    symbol.flows.forEach((flow) => constrain(symbol, flow, filter));
    if (symbol.isExposed && symbol.kind === "variable") constrain(symbol, Type.Any, filter);
  });
  bindings.routines.forEach((routine, node) => {
    routine.hasOnlyKnownCalls = hasOnlyKnownCalls(node, routine);
    node.parameters.forEach(({ name }, position) => {
      const symbol = bindings.symbolOf(name);
      const filter = filterOf(symbol);
      if (!routine.hasOnlyKnownCalls) return constrain(symbol, Type.Any, filter);
      for (const { args } of routine.calls) {
        if (position < args.length) constrain(symbol, args[position] as Flow, filter);
      }
    });
    if (!routine.symbol) return;
    if (node.isAsync) return constrain(routine, Type.Object, Type.Any);
    const filter = passing(node.returnType);
    for (const flow of routine.results) constrain(routine, flow, filter);
  });
  return constraints;
}

function hasOnlyKnownCalls(node: ast.Routine, { symbol, calls }: RoutineInfo): boolean {
  if (!symbol || symbol.escapes || symbol.isExposed) return false;
  const signature = signatureOf(node);
  return calls.every(({ args }) => args.every(isPositional) && accepts(signature, args.length));
}

/** Types only ever grow, and a constraint is looked at again only when something that it read has grown. */
function solve(constraints: Constraint[], bindings: Bindings): void {
  const readers = new Map<Holder, Set<Constraint>>();
  const pending = new Set(constraints);
  let current: Constraint | undefined;
  const read = (holder: Holder): StaticType => {
    const type = typeHeldBy(holder);
    if (current && type !== Type.Any) readers.set(holder, (readers.get(holder) ?? new Set()).add(current));
    return type;
  };
  const types: TypeSource = {
    bindings,
    of: (node) => expressionType(node, types),
    known: () => undefined,
    ofSymbol: read,
    ofResult: read,
  };

  // A Set's iterator also visits what is added while it runs.
  for (current of pending) {
    pending.delete(current);
    const { holder, flow, filter } = current;
    const type = flow.kind === "ItemOf" ? itemType(flow.source, types) : expressionType(flow, types);
    if (widen(holder, type & filter)) readers.get(holder)?.forEach((reader) => pending.add(reader));
  }
}

function typeHeldBy(holder: Holder): StaticType {
  return holder instanceof RoutineInfo ? holder.resultType : holder.type;
}

/** Says whether that added anything. */
function widen(holder: Holder, added: StaticType): boolean {
  if (isOnly(added, typeHeldBy(holder))) return false;
  if (holder instanceof RoutineInfo) holder.resultType |= added;
  else holder.type |= added;
  return true;
}
