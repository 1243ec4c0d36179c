import type * as ast from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { ClassShape, Export, Resolution, Signature } from "./module-interface.js";
import { type StaticType, Type } from "./static-types.js";

export type SymbolKind =
  | "variable"
  | "constant"
  | "parameter"
  | "function"
  | "class"
  | "trait"
  | "field"
  | "import"
  /** `self`, `__argc__`, a built-in type or a special global. */
  | "builtIn"
  /** Undeclared, where a `*` import makes that an error of the run and not of the compilation. */
  | "unknown";

/** One way in which a value reaches a symbol or a function's result. */
export type Flow = ast.Expression | { readonly kind: "ItemOf"; readonly source: ast.Expression } | StaticType;

/** One declared name. */
export class ZuzuSymbol {
  annotation: ast.Name | null = null;
  readonly flows: Flow[] = [];
  type: StaticType = Type.Never;

  /** The function that is always its value. */
  routine: RoutineInfo | undefined;
  shape: ClassShape | undefined;
  /** For a nested class. */
  outerClass: ZuzuSymbol | undefined;
  /** For a field: the class whose methods see it, and its declaration unless it is inherited. */
  owner: ClassInfo | undefined;
  field: ast.Field | undefined;
  /** For a field that the compiler cannot see, so that only the run can tell whether the receiver has it. */
  isPresumed = false;
  imported: ImportedSymbol | undefined;
  /** For `function name;`. It is `forwarded` if it could be used before its definition has run. */
  predeclared: { state: "awaited" | "hoisted" | "forwarded"; readonly effects: number } | undefined;

  uses = 0;
  isAssigned = false;
  /** Whether an index or a slice of it is assigned to, which replaces its value if that is a String. */
  isSpliced = false;
  isUsedAsType = false;
  /** Whether it is used other than by being called with plain arguments. */
  escapes = false;
  /** Whether code that this compilation cannot see may read it or assign to it. */
  isExposed = false;
  /** Whether code that counts no references may read it. */
  isShared = false;
  /** Whether it is declared weak, and whether it is that or is ever assigned to weakly. */
  isWeak = false;
  mayBeWeak = false;
  /** Whether its own name would, in JavaScript, hide an outer one that is still needed. */
  hidesOuter = false;

  constructor(
    readonly name: string,
    readonly kind: SymbolKind,
    readonly span: Span,
    readonly scope: Scope | undefined,
  ) {}
}

/** The expression that gives a symbol its value, if that is the only way in which one reaches it. */
export function soleValueOf({ flows }: ZuzuSymbol): ast.Expression | undefined {
  const flow = flows.length === 1 ? flows[0] : undefined;
  return typeof flow === "object" && flow.kind !== "ItemOf" ? flow : undefined;
}

/** A name that no scope declares. Its value may be anything. */
export function undeclaredSymbol(name: string, kind: SymbolKind, span: Span): ZuzuSymbol {
  const symbol = new ZuzuSymbol(name, kind, span, undefined);
  symbol.type = Type.Any;
  return symbol;
}

export interface ImportedSymbol {
  readonly statement: ast.Import;
  readonly name: string;
  /** Absent if the module, or the name in it, is missing. */
  readonly export: Export | undefined;
  readonly isFromStar: boolean;
}

export interface ImportInfo {
  readonly resolution: Resolution | { readonly kind: "foreign" };
  readonly symbols: readonly ZuzuSymbol[];
  /** What the import throws when it is reached. */
  readonly failure: string | undefined;
}

export class Scope {
  readonly symbols = new Map<string, ZuzuSymbol>();
  /** The names that have been used here with an outer meaning. */
  outerUses: Set<string> | undefined;
  hasStarImport = false;

  constructor(
    readonly parent: Scope | undefined,
    readonly routine: RoutineInfo,
  ) {}

  find(name: string): ZuzuSymbol | undefined {
    return this.symbols.get(name) ?? this.parent?.find(name);
  }

  isUnderStarImport(): boolean {
    return this.hasStarImport || (this.parent?.isUnderStarImport() ?? false);
  }

  /** For a scope that gets no JavaScript block, so that its names may be taken where they are declared. */
  renameAll(): void {
    for (const symbol of this.symbols.values()) symbol.hidesOuter = true;
  }

  /** The symbols in sight, innermost first. */
  visible(): ZuzuSymbol[] {
    const outer = this.parent?.visible().filter((symbol) => !this.symbols.has(symbol.name)) ?? [];
    return [...this.symbols.values(), ...outer];
  }
}

/** A function, a method or a lambda; or, with no node, the top level or a class's field defaults. */
export class RoutineInfo {
  readonly results: Flow[] = [];
  resultType: StaticType = Type.Never;
  /** The symbol that is the only way to reach it, and the calls made through that. */
  symbol: ZuzuSymbol | undefined;
  readonly calls: ast.Call[] = [];
  /** Whether `calls` are all the calls that there can be, and each has a fitting number of arguments. */
  hasOnlyKnownCalls = false;
  /** Counts the calls met so far in its own body: a measure of whether any code could have run. */
  effects = 0;

  /** The names that it uses from the blocks around it, but for the module's own. */
  captures: Set<ZuzuSymbol> | undefined;
  usesArgumentCount = false;
  /** For a method: whether a function inside it uses `self` or a field, and whether one uses `super`. */
  sharesSelf = false;
  sharesSuper = false;
  /** For a method: whether a class that is declared inside it uses its receiver. */
  sharesSelfWithClass = false;

  constructor(
    readonly node: ast.Routine | undefined,
    readonly parent: RoutineInfo | undefined,
    /** Set on a method. */
    readonly member?: MemberInfo,
  ) {}

  /** The method that it is, or is inside. */
  get method(): RoutineInfo | undefined {
    return this.member ? this : this.parent?.method;
  }

  /** The methods that it is, or is inside, innermost first. A local class makes them more than one. */
  get methods(): RoutineInfo[] {
    const { method } = this;
    return method ? [method, ...(method.parent?.methods ?? [])] : [];
  }

  /** The method whose receiver holds `field`. */
  methodSeeing(field: ZuzuSymbol): RoutineInfo | undefined {
    return this.methods.find(({ member }) => member?.owner === field.owner);
  }
}

export interface MemberInfo {
  readonly name: string;
  readonly isStatic: boolean;
  readonly owner: ClassInfo;
}

export interface ClassInfo {
  readonly shape: ClassShape;
  /** What the parent and the traits provide. */
  readonly inherited: ClassShape;
  /** Whether its instances may have fields that `shape` lacks: those of an unknown parent, or of a trait's class. */
  readonly hiddenFields: "inherited" | "composed" | undefined;
  /** Stands for the function that evaluates its fields' defaults. */
  readonly defaults: RoutineInfo;
}

export function signatureOf({ parameters, restCollector, namedCollector }: ast.Routine): Signature {
  return {
    least: parameters.filter((parameter) => !parameter.isOptional).length,
    most: restCollector ? null : parameters.length,
    takesNamed: namedCollector !== null,
  };
}

export function accepts({ least, most }: Signature, count: number): boolean {
  return count >= least && count <= (most ?? Infinity);
}

export function isPositional(argument: ast.Argument): argument is ast.Expression {
  return argument.kind !== "Entry" && argument.kind !== "Spread";
}
