import type { Problem } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/name-messages.js";
import type * as ast from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import { BUILT_IN_NAMES, builtInShape } from "./built-ins.js";
import { Features, finishEvalSites, noteUse } from "./features.js";
import type { ModuleInterface, ResolveModule } from "./module-interface.js";
import { Type } from "./static-types.js";
import { suggestionFor } from "./suggestions.js";
import {
  type ClassInfo,
  type ImportInfo,
  RoutineInfo,
  Scope,
  type SymbolKind,
  ZuzuSymbol,
} from "./symbols.js";
import { Usage } from "./usage.js";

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

/** What every name in a module means. */
export class Bindings {
  readonly topLevel = new Scope(undefined, new RoutineInfo(undefined, undefined));
  readonly symbols: ZuzuSymbol[] = [];
  /** For each use of a name, and each declaration. A type's name is absent if nothing in scope has it. */
  readonly meanings = new Map<ast.Name, ZuzuSymbol>();
  /** The `^^` of each stage of a chain. */
  readonly topics = new Map<ast.Expression, ZuzuSymbol>();
  readonly routines = new Map<ast.Routine, RoutineInfo>();
  readonly classes = new Map<ast.ClassDeclaration | ast.TraitDeclaration, ClassInfo>();
  readonly imports = new Map<ast.Import, ImportInfo>();
  readonly features = new Features();
  readonly usage = new Usage(this);
  /** The keys that are written in Dict literals. */
  readonly literalKeys = new Set<string>();

  symbolOf(name: ast.Name): ZuzuSymbol {
    return required(this.meanings.get(name), name);
  }

  routineOf(node: ast.Routine): RoutineInfo {
    return required(this.routines.get(node), node);
  }

  /** The symbol that an expression names, if it is a bare name. */
  named(node: ast.Expression): ZuzuSymbol | undefined {
    return node.kind === "Name" ? this.meanings.get(node) : undefined;
  }

  /** The name of a built-in type, or undefined if `type` names anything else. */
  builtInType(type: ast.Expression | null): string | undefined {
    const symbol = type ? this.named(type) : undefined;
    return symbol?.kind === "builtIn" && /^[A-Z][a-z]/.test(symbol.name) ? symbol.name : undefined;
  }
}

export function required<T>(found: T | undefined, node: Span): T {
  if (found === undefined)
    throw new Error(`Internal error: analysis missed the node at offset ${node.start}`);
  return found;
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
  readonly #builtIns = new Map<string, ZuzuSymbol>();
  readonly #pending: PendingUse[] = [];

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
    const symbol = this.#special(name) ?? this.#lookUp(name.name) ?? this.#inheritedField(name);
    if (!symbol) {
      this.#pending.push({ name, scope: this.scope, isUnderStarImport: this.scope.isUnderStarImport() });
      return undefined;
    }
    if (symbol.kind === "field") this.useSelf();
    if (symbol.predeclared && symbol.scope?.routine === this.routine) this.routine.effects++;
    symbol.uses++;
    this.bindings.meanings.set(name, symbol);
    noteUse(name, symbol, this);
    return symbol;
  }

  /** Notes that code which this walk cannot see may use the symbol in any way. */
  expose(symbol: ZuzuSymbol): void {
    this.#lookUp(symbol.name);
    symbol.uses++;
    symbol.escapes = symbol.isExposed = symbol.isShared = true;
    if (symbol.kind === "variable") symbol.isAssigned = true;
  }

  /** A type that is not in scope is no error: it is checked by name, so it may be a class declared later. */
  useType(name: ast.Name | null): void {
    const symbol = name ? this.#lookUp(name.name) : undefined;
    if (!name || !symbol || symbol.kind === "field") return;
    symbol.uses++;
    symbol.isUsedAsType = symbol.escapes = true;
    this.bindings.meanings.set(name, symbol);
  }

  /** Notes that the method around this place needs its receiver. Undefined if there is no such method. */
  useSelf(): RoutineInfo | undefined {
    const { method } = this.routine;
    if (!method) return undefined;
    if (method !== this.routine) method.sharesSelf = true;
    return method;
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
    if (name === "self" && this.useSelf()) return this.#builtIn(name);
    if (name !== "__argc__" || !this.routine.node) return undefined;
    this.routine.usesArgumentCount = true;
    return this.#builtIn(name);
  }

  #inheritedField(name: ast.Name): ZuzuSymbol | undefined {
    const member = this.routine.method?.member;
    if (!member || member.isStatic) return undefined;
    const isField = member.owner.shape.fields.some((field) => field.name === name.name);
    return isField ? unknownValue(name, "field") : undefined;
  }

  /** Settles the uses of undeclared names, now that later declarations are known. */
  finish(): void {
    finishEvalSites(this);
    for (const { name, scope, isUnderStarImport } of this.#pending) {
      const later = scope.find(name.name);
      if (name.name === "self" || name.name === "^^" || name.name === "__argc__") {
        this.problems.push(messages.wordMisplaced(name.name, name));
      } else if (isUnderStarImport) {
        this.bindings.meanings.set(name, later ? lateBound(later) : unknownValue(name, "unknown"));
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

function unknownValue(name: ast.Name, kind: SymbolKind): ZuzuSymbol {
  const symbol = new ZuzuSymbol(name.name, kind, name, undefined);
  symbol.type = Type.Any;
  return symbol;
}

/** The walk has passed the use without recording how it was used, so assume the most. */
function lateBound(symbol: ZuzuSymbol): ZuzuSymbol {
  symbol.uses++;
  symbol.escapes = symbol.isExposed = symbol.isShared = symbol.isAssigned = true;
  return symbol;
}
