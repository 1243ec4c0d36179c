import type { Problem } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/name-messages.js";
import type * as ast from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import { Bindings } from "./bindings.js";
import { BUILT_IN_NAMES, builtInShape } from "./built-ins.js";
import { finishEvalSites, noteUse } from "./features.js";
import type { ModuleInterface, ResolveModule } from "./module-interface.js";
import { inheritedField, presumedField, useReceiver } from "./receivers.js";
import { Type } from "./static-types.js";
import { suggestionFor } from "./suggestions.js";
import { type RoutineInfo, Scope, type SymbolKind, undeclaredSymbol, ZuzuSymbol } from "./symbols.js";

export interface ResolverOptions {
  readonly resolve: ResolveModule;
  readonly hasStrictImports?: boolean;
  /** Whether quoted imports fail. */
  readonly deniesJavaScript?: boolean;
  readonly foreignFailure?: (specifier: string) => string | undefined;
  /** For evaluated code: the names that are in scope where it runs. */
  readonly surroundings?: ModuleInterface;
  /** Skips the bodies of functions and blocks, which is enough to learn the module's interface. */
  readonly isTopLevelOnly?: boolean;
}

/** Where `next`, `last` and `continue` may stand. */
interface Enclosure {
  readonly isInLoop: boolean;
  readonly isInSwitch: boolean;
  /** True in the test of a `while` too. */
  readonly isRepeated: boolean;
}

const OUTSIDE: Enclosure = { isInLoop: false, isInSwitch: false, isRepeated: false };

interface PendingUse {
  readonly name: ast.Name;
  readonly scope: Scope;
  readonly isUnderStarImport: boolean;
}

/** The state of one walk over a module, which binds each name to its symbol. */
export class Resolver {
  readonly bindings = new Bindings();
  readonly problems: Problem[] = [];
  scope = this.bindings.topLevel;
  enclosure = OUTSIDE;
  /** The names that are assigned to. What they mean is not settled until `finish`. */
  readonly targets: ast.Name[] = [];
  readonly #builtIns = new Map<string, ZuzuSymbol>();
  readonly #pending: PendingUse[] = [];
  /** The uses inside functions of names from a `*` import, which a declaration further down may yet replace. */
  readonly #starUses: ast.Name[] = [];

  constructor(readonly options: ResolverOptions) {}

  get routine(): RoutineInfo {
    return this.scope.routine;
  }

  inScope(walk: () => void, routine = this.routine): void {
    const { scope, enclosure } = this;
    if (routine !== this.routine) this.enclosure = OUTSIDE;
    this.scope = new Scope(scope, routine);
    walk();
    this.scope = scope;
    this.enclosure = enclosure;
  }

  declare(name: ast.Name, kind: SymbolKind, annotation: ast.Name | null = null): ZuzuSymbol {
    const earlier = this.scope.symbols.get(name.name);
    if (earlier && !earlier.imported?.isFromStar)
      this.problems.push(messages.nameRedeclared(name, earlier.span));
    const symbol = this.introduce(name.name, kind, name);
    symbol.annotation = annotation;
    this.bindings.meanings.set(name, symbol);
    return symbol;
  }

  /** Declares a name that is not written in the source. */
  introduce(name: string, kind: SymbolKind, span: Span): ZuzuSymbol {
    const symbol = new ZuzuSymbol(name, kind, span, this.scope);
    // A type check may name a class anywhere in its scope, so no inner name may hide one.
    const outer = this.scope.parent?.find(name);
    const hidesType = outer !== undefined && (outer.isUsedAsType || outer.shape !== undefined);
    symbol.hidesOuter = hidesType || (this.scope.outerUses?.has(name) ?? false);
    this.scope.symbols.set(name, symbol);
    this.bindings.symbols.push(symbol);
    return symbol;
  }

  /** Binds a use of a name. One that is not declared yet gives undefined, and is looked at again by `finish`. */
  use(name: ast.Name): ZuzuSymbol | undefined {
    const symbol = this.#special(name) ?? this.#lookUp(name.name) ?? inheritedField(name, this.routine);
    if (!symbol) {
      this.#pending.push({ name, scope: this.scope, isUnderStarImport: this.scope.isUnderStarImport() });
      return undefined;
    }
    if (symbol.imported?.isFromStar && symbol.scope?.routine !== this.routine) this.#starUses.push(name);
    if (symbol.kind === "field") useReceiver(this.routine, symbol);
    if (symbol.predeclared && symbol.scope?.routine === this.routine) this.routine.effects++;
    symbol.uses++;
    this.bindings.meanings.set(name, symbol);
    noteUse(name, symbol, this);
    return symbol;
  }

  /** Notes that code which this walk cannot see may use the symbol in any way. */
  expose(symbol: ZuzuSymbol): void {
    this.#lookUp(symbol.name);
    exposed(symbol);
    if (symbol.kind === "field") useReceiver(this.routine, symbol);
  }

  /** A type that is not in scope is no error: it is checked by name, so it may be a class declared later. */
  useType(name: ast.Name | null): void {
    const symbol = name ? this.#lookUp(name.name) : undefined;
    if (!name || !symbol || symbol.kind === "field") return;
    symbol.uses++;
    symbol.isUsedAsType = symbol.escapes = true;
    this.bindings.meanings.set(name, symbol);
  }

  #lookUp(name: string): ZuzuSymbol | undefined {
    const symbol = this.scope.find(name);
    if (!symbol) return BUILT_IN_NAMES.has(name) ? this.#builtIn(name) : undefined;
    // JavaScript's scope begins at the top of the block, and Zuzu's after the declaration: `let x := x + 1`.
    for (let scope: Scope | undefined = this.scope; scope && scope !== symbol.scope; scope = scope.parent) {
      (scope.outerUses ??= new Set()).add(name);
    }
    return symbol;
  }

  #builtIn(name: string): ZuzuSymbol {
    let symbol = this.#builtIns.get(name);
    if (!symbol) {
      symbol = new ZuzuSymbol(name, "builtIn", { start: 0, end: 0 }, undefined);
      symbol.type =
        name === "__argc__" || name === "DEBUG" ? Type.Number : name === "self" ? Type.Object : Type.Any;
      symbol.shape = builtInShape(name);
      this.#builtIns.set(name, symbol);
    }
    return symbol;
  }

  #special({ name }: ast.Name): ZuzuSymbol | undefined {
    if (name === "self") {
      const { method } = this.routine;
      // A declaration inside the method hides its receiver.
      const isHidden = this.scope.find(name)?.scope?.routine.method === method;
      return !isHidden && useReceiver(this.routine) ? this.#builtIn(name) : undefined;
    }
    if (name !== "__argc__" || !this.routine.node) return undefined;
    this.routine.usesArgumentCount = true;
    return this.#builtIn(name);
  }

  /** Settles the uses of undeclared names, now that later declarations are known. */
  finish(): void {
    finishEvalSites(this);
    for (const name of this.#starUses) {
      const declared = this.bindings.symbolOf(name).scope?.symbols.get(name.name);
      if (declared && !declared.imported) this.bindings.meanings.set(name, exposed(declared));
    }
    for (const { name, scope, isUnderStarImport } of this.#pending) {
      const later = scope.find(name.name);
      const field = later ? undefined : presumedField(name, scope.routine, isUnderStarImport);
      if (name.name === "self" || name.name === "^^" || name.name === "__argc__") {
        this.problems.push(messages.wordMisplaced(name.name, name));
      } else if (field) {
        this.bindings.meanings.set(name, field);
      } else if (isUnderStarImport) {
        this.bindings.meanings.set(
          name,
          later ? exposed(later) : undeclaredSymbol(name.name, "unknown", name),
        );
        if (!later) this.bindings.unknownNames.push(name);
      } else if (later) {
        this.problems.push(messages.nameUsedEarly(name, later.span, later.kind === "function"));
      } else {
        const isWorthSearching = this.problems.length < MOST_SUGGESTIONS;
        const suggestion = isWorthSearching ? suggestionFor(name.name, scope.visible(), scope.routine) : {};
        this.problems.push(messages.nameUndeclared(name, suggestion));
      }
    }
  }
}

/** Each suggestion compares a name with all that are in scope. */
const MOST_SUGGESTIONS = 100;

/** For a use that the walk could not record, so that the most must be assumed. */
function exposed(symbol: ZuzuSymbol): ZuzuSymbol {
  symbol.uses++;
  symbol.escapes = symbol.isExposed = symbol.isShared = true;
  symbol.isAssigned ||= symbol.kind === "variable";
  return symbol;
}
