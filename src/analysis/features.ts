/** The features that change how a whole block or module is compiled. A module that uses none pays nothing. */
import type * as ast from "../syntax/ast.js";
import type { ClassShape } from "./module-interface.js";
import { fieldsInSight, useReceiver } from "./receivers.js";
import type { Resolver } from "./resolver.js";
import { Type } from "./static-types.js";
import type { RoutineInfo, Scope, ZuzuSymbol } from "./symbols.js";

export const EVAL_ORIGIN = "std/eval:eval";
const PROPERTY_FUNCTIONS = /^std\/internals:[gs]et(upper)?prop$/;

/** The module from which evaluated code imports the names around it. No import that is written can name it. */
export const SURROUNDINGS = "<surroundings>";

const GUARD_ORIGIN = "std/defer:Guard";
const LIFETIME_METHODS = /^(push|add|set|unshift)_weak$|^temp(file|dir)$/;

export class Features {
  /** Whether the module uses `__demolish__` or weak references, and so keeps reference counts. */
  countsReferences = false;
  /** The blocks that keep a frame of scope properties: those that call anything, or only a method named `use`. */
  propertyFrames: "calls" | "use" | undefined;
  /** For each use of the name of `eval`, the symbols that evaluated code can reach from there. */
  readonly evalSites = new Map<ast.Name, EvalSite>();
}

export interface EvalSite {
  readonly scope: Scope;
  /** Those declared above the site. */
  readonly earlier: readonly ZuzuSymbol[];
  /** Those of the scopes around its function that are declared below it, and may have run by then. */
  later: readonly ZuzuSymbol[];
}

export function noteUse(name: ast.Name, symbol: ZuzuSymbol, resolver: Resolver): void {
  if (symbol.scope?.parent && symbol.scope.routine !== resolver.routine) noteCapture(symbol, resolver);
  if (symbol.imported && symbol.shape) noteClass(symbol.shape, resolver);
  const origin = symbol.imported?.export?.origin;
  if (origin === undefined) return;
  const { features } = resolver.bindings;
  if (PROPERTY_FUNCTIONS.test(origin)) features.propertyFrames = "calls";
  if (origin === GUARD_ORIGIN) features.countsReferences = true;
  if (origin === EVAL_ORIGIN) noteEvalSite(name, resolver);
}

function noteEvalSite(name: ast.Name, resolver: Resolver): void {
  const inSight = [...fieldsInSight(resolver.routine, name).reverse(), ...resolver.scope.visible()];
  // Of those with one name the last is kept, as any declared name hides an inherited field.
  const earlier = [...new Map(inSight.map((symbol) => [symbol.name, symbol])).values()];
  for (const visible of earlier) resolver.expose(visible);
  resolver.bindings.features.evalSites.set(name, { scope: resolver.scope, earlier, later: [] });
  resolver.routine.usesArgumentCount = true;
  const method = useReceiver(resolver.routine);
  // The accessors are functions of their own.
  if (method) method.sharesSelf = true;
}

export function noteMethodCall({ method }: ast.MethodCall, resolver: Resolver): void {
  if (method.name === "use") resolver.bindings.features.propertyFrames ??= "use";
  if (LIFETIME_METHODS.test(method.name)) resolver.bindings.features.countsReferences = true;
}

export function noteClass({ methods, fields }: ClassShape, resolver: Resolver): void {
  const { features } = resolver.bindings;
  features.countsReferences ||= methods.includes("__demolish__") || fields.some((field) => field.isWeak);
}

/** For `but weak`. `symbol` is the variable, if one is its target. */
export function noteWeak(symbol: ZuzuSymbol | undefined, isDeclaration: boolean, resolver: Resolver): void {
  resolver.bindings.features.countsReferences = true;
  if (symbol?.kind !== "variable" && symbol?.kind !== "constant") return;
  symbol.isWeak ||= isDeclaration;
  // The death of its value assigns null to it.
  symbol.mayBeWeak = symbol.isAssigned = true;
  symbol.flows.push(Type.Null);
}

function noteCapture(symbol: ZuzuSymbol, resolver: Resolver): void {
  if (!/^(variable|constant|parameter|function)$/.test(symbol.kind)) return;
  let routine: RoutineInfo | undefined = resolver.routine;
  for (; routine && routine !== symbol.scope?.routine; routine = routine.parent) {
    // A class has no count, so it cannot own what its methods and defaults use.
    if (routine.member || !routine.node) symbol.isShared = true;
    else (routine.captures ??= new Set()).add(symbol);
  }
}

export function finishEvalSites(resolver: Resolver): void {
  for (const site of resolver.bindings.features.evalSites.values()) {
    const known = new Set(site.earlier.map(({ name }) => name));
    site.later = site.scope
      .visible()
      .filter(({ name, scope }) => !known.has(name) && scope?.routine !== site.scope.routine);
    for (const symbol of site.later) resolver.expose(symbol);
  }
}
