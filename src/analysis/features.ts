/** The features that change how a whole block or module is compiled. A module that uses none pays nothing. */
import type * as ast from "../syntax/ast.js";
import type { Resolver } from "./resolver.js";
import type { Scope, ZuzuSymbol } from "./symbols.js";

export const EVAL_ORIGIN = "std/eval:eval";
const PROPERTY_FUNCTIONS = /^std\/internals:[gs]et(upper)?prop$/;

/** The module from which evaluated code imports the names around it. No import that is written can name it. */
export const SURROUNDINGS = "<surroundings>";

export class Features {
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
  const origin = symbol.imported?.export?.origin;
  if (origin === undefined) return;
  const { features } = resolver.bindings;
  if (PROPERTY_FUNCTIONS.test(origin)) features.propertyFrames = "calls";
  if (origin !== EVAL_ORIGIN) return;
  const earlier = resolver.scope.visible();
  for (const visible of earlier) resolver.expose(visible);
  features.evalSites.set(name, { scope: resolver.scope, earlier, later: [] });
  resolver.routine.usesArgumentCount = true;
  const method = resolver.useSelf();
  // The accessors are functions of their own.
  if (method) method.sharesSelf = true;
}

export function noteMethodCall({ method }: ast.MethodCall, resolver: Resolver): void {
  if (method.name === "use") resolver.bindings.features.propertyFrames ??= "use";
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
