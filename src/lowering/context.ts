import type * as runtime from "../../runtime/index.js";
import type { TypeSource } from "../analysis/expression-types.js";
import type { Bindings } from "../analysis/bindings.js";
import type { StaticType } from "../analysis/static-types.js";
import type { RoutineInfo, ZuzuSymbol } from "../analysis/symbols.js";
import type { Problem } from "../diagnostics/diagnostic.js";
import type * as ast from "../syntax/ast.js";
import type { SourceFile, Span } from "../syntax/source.js";
import { ImportTable } from "./import-table.js";
import type { OpenLoop } from "./indexed-text.js";
import { inlineHelper } from "./inline-helpers.js";
import * as js from "./js.js";
import { KnownClasses } from "./known-classes.js";
import { Lifetimes } from "./lifetimes/scopes.js";
import { Names } from "./names.js";
import { TestVariable } from "./test-variable.js";

export type Helper = keyof typeof runtime;

export interface LoweringOptions {
  readonly role: "module" | "script" | "entry";
  readonly format: "module" | "function" | "asyncFunction";
  readonly registeredAs: readonly string[];
  readonly isDeferred: boolean;
  readonly isStandalone: boolean;
  readonly isWaiting: boolean;
  readonly isOptimised: boolean;
  readonly prefersSpeed: boolean;
  readonly hasFile: boolean;
  readonly lang: "0.7" | undefined;
  readonly runtimeSpecifier: string;
  readonly standardSpecifier: (file: string) => string;
  readonly foreignSpecifier: (specifier: string) => string;
}

/** A lowered expression with what is known of its value. */
export interface Operand {
  readonly code: js.Expression;
  readonly type: StaticType;
  /** The expression that it came from, if there is one. */
  readonly node?: ast.Expression;
  /** For the value of `:= value but weak`. */
  readonly isWeak?: boolean;
}

/** Something that `next`, `last` or `continue` can leave. It gets a label only if a jump needs one. */
export interface JumpTarget {
  /** A `case` is the body of one case; a `header` is a loop's condition, moved inside its JavaScript loop. */
  readonly kind: "loop" | "switch" | "case" | "header";
  label?: string;
  /** Whether some jump goes to its end. */
  isLeft?: boolean;
}

/** The function whose body is being lowered. */
export interface Frame {
  readonly routine: RoutineInfo;
  /** How messages name it. */
  readonly name: string;
  readonly jumpTargets: JumpTarget[];
  /** Outermost first. */
  readonly loops: OpenLoop[];
  /** Whether `this` is the receiver here. Elsewhere in a method it is `self`. */
  readonly ownsThis: boolean;
  readonly argumentCount: () => js.Expression;
}

const FIXED = {};

/** The state of one module's lowering. */
export class Context {
  readonly bindings: Bindings;
  readonly names: Names;
  readonly imports = new ImportTable();
  readonly knownClasses: KnownClasses;
  readonly testVariable: TestVariable;
  readonly problems: Problem[] = [];
  /** Constants that are made once, above the module's own statements. */
  readonly preamble: js.Statement[] = [];
  /** The method names that are called through `methodsOf`. */
  readonly selectors = new Set<string>();
  /** For each conditional import, the variable that says whether it was made. */
  readonly importGuards = new Map<ast.Import, string>();
  /** The functions in literals that are being handed to JavaScript. */
  readonly callbacks = new Set<ast.Expression>();
  /** Whether it has a quoted import. */
  readonly importsJavaScript: boolean;
  /** Present if the module counts references. */
  readonly lifetimes: Lifetimes | undefined;
  frame: Frame;
  /** The innermost frame of scope properties. */
  propertyFrame: { readonly name: string; readonly routine: RoutineInfo } | undefined;

  /** Where statements go, those hoisted out of an expression included. */
  #statements: js.Statement[] = [];
  /** Declarations that must precede the current Zuzu statement, whichever branch of it needs them. */
  readonly #declarations: js.Statement[] = [];
  readonly #helpers = new Map<Helper, js.Identifier>();
  readonly #constants = new Map<string, string>();

  constructor(
    readonly source: SourceFile,
    readonly types: TypeSource,
    readonly options: LoweringOptions,
  ) {
    this.bindings = types.bindings;
    this.lifetimes = this.bindings.features.countsReferences ? new Lifetimes() : undefined;
    this.importsJavaScript = [...this.bindings.imports.keys()].some(({ module }) => module.isQuoted);
    this.knownClasses = new KnownClasses(this.bindings);
    this.names = new Names(this.bindings);
    this.testVariable = new TestVariable(this.names);
    const { routine } = this.bindings.topLevel;
    this.frame = { routine, name: "", jumpTargets: [], loops: [], ownsThis: false, argumentCount: js.nil };
  }

  // Statements

  emit(statement: js.Statement): void {
    this.#statements.push(statement);
  }

  emitAll(statements: readonly js.Statement[]): void {
    statements.forEach((statement) => this.#statements.push(statement));
  }

  /** Runs `lower` and returns the statements that it emits, in place of emitting them. */
  capture<T>(lower: () => T): { statements: js.Statement[]; value: T } {
    const outer = this.#statements;
    const statements = (this.#statements = []);
    const value = lower();
    this.#statements = outer;
    return { statements, value };
  }

  statementsOf(lower: () => void): js.Statement[] {
    const outer = this.#statements;
    const statements = (this.#statements = []);
    lower();
    this.#statements = outer;
    return statements;
  }

  /** How many statements have been emitted here. With `takeFrom`, it does what `capture` does, and makes no garbage. */
  get emitted(): number {
    return this.#statements.length;
  }

  takeFrom(start: number): js.Statement[] {
    return this.#statements.splice(start);
  }

  /** Lowers one Zuzu statement, and puts before it the declarations that its expressions ask for. */
  asStatement(lower: () => void): void {
    const outer = this.#declarations.length;
    const start = this.emitted;
    lower();
    if (this.#declarations.length > outer)
      this.emitAll([...this.#declarations.splice(outer), ...this.takeFrom(start)]);
  }

  declareEarly(declaration: js.Statement): void {
    this.#declarations.push(declaration);
  }

  inFrame<T>(frame: Frame, lower: () => T): T {
    const outer = this.frame;
    this.frame = frame;
    const result = this.names.inFunction(lower);
    this.frame = outer;
    return result;
  }

  /** As `inFrame`, for the statements of a whole function. */
  bodyIn(frame: Frame, lower: () => js.Statement[]): js.Statement[] {
    return this.inFrame(frame, () => this.testVariable.declaredFor(lower));
  }

  inside<T>(target: JumpTarget, lower: () => T): T {
    this.frame.jumpTargets.push(target);
    const result = lower();
    this.frame.jumpTargets.pop();
    return result;
  }

  // Values

  /** A variable that an expression can assign to in passing. */
  temporary(hint = "value"): js.Identifier {
    const name = js.id(this.names.temporary(hint));
    this.declareEarly(js.declare("let", name));
    return name;
  }

  /** Computes `value` now, and gives an expression that stands for it from here on. */
  save(value: js.Expression, hint = "value"): js.Expression {
    if (this.isFixed(value)) return value;
    const name = this.fixed(js.id(this.names.temporary(hint)));
    this.emit(js.declare("const", name, value));
    return name;
  }

  /** For a value that is needed in two branches of a statement. It is computed now, unless it is a plain read. */
  reusable(value: js.Expression): js.Expression {
    return isPlainRead(value) ? value : this.save(value);
  }

  /** For a value that is needed twice with nothing run in between: the first use computes it. */
  evaluateOnce(value: js.Expression): { firstUse: js.Expression; laterUse: js.Expression } {
    if (isPlainRead(value)) return { firstUse: value, laterUse: value };
    const name = this.temporary();
    return { firstUse: js.assign(name, value), laterUse: name };
  }

  /** Marks a JavaScript name as one that is never assigned to again. */
  fixed<T extends js.Expression>(name: T): T {
    name.extra = FIXED;
    return name;
  }

  /** Whether the expression gives the same value, with no effect, wherever it is moved. */
  isFixed(value: js.Expression): boolean {
    if (value.type === "UnaryExpression") return value.argument.type === "NumericLiteral";
    return value.extra === FIXED || isLiteralOrThis(value);
  }

  nameOf(symbol: ZuzuSymbol, at?: Span): js.Identifier {
    const name = js.id(this.names.of(symbol));
    return at ? this.locateName(at, name, symbol.name) : name;
  }

  // The module

  helper(name: Helper): js.Identifier {
    return this.fixed(js.id(this.#callee(name).name));
  }

  callHelper(name: Helper, ...args: js.Argument[]): js.Expression {
    const inlined = this.options.prefersSpeed ? inlineHelper(name, args, this) : undefined;
    return inlined ?? js.call(this.#callee(name), args);
  }

  /** The calls share one node, as it is they that are located. */
  #callee(name: Helper): js.Identifier {
    let callee = this.#helpers.get(name);
    if (!callee) {
      this.#helpers.set(name, (callee = js.id(this.names.helper(name))));
      this.imports.add(this.options.runtimeSpecifier, name, callee.name);
    }
    return callee;
  }

  /** A constant of the whole module, made on the first request for `key`. */
  constant(key: string, hint: string, make: () => js.Expression): js.Expression {
    let name = this.#constants.get(key);
    if (name === undefined) {
      this.#constants.set(key, (name = this.names.variant(hint)));
      this.preamble.push(js.declare("const", js.id(name), make()));
    }
    return this.fixed(js.id(name));
  }

  /** Maps `node` back to the source. A node that already has a place keeps it: that of an inner expression. */
  locate<T extends js.Node>({ start }: Span, node: T): T {
    node.start ??= start;
    return node;
  }

  /** Locates the statements that have been emitted since `emitted` was `first`. */
  locateFrom(first: number, span: Span): void {
    for (let position = first; position < this.#statements.length; position++)
      this.locate(span, this.#statements[position] as js.Statement);
  }

  /** As `locate`, for what stands for a name of the author's. Only such a node gets an end. */
  locateName<T extends js.Node>(span: Span, node: T, name: string): T {
    if (node.start == null && span.end - span.start === name.length) node.end = span.end;
    return this.locate(span, node);
  }
}

/** A variable, a literal or a field of the receiver. */
export function isPlainRead(value: js.Expression): boolean {
  if (value.type === "MemberExpression") {
    const isReceiver =
      value.object.type === "ThisExpression" ||
      (value.object.type === "Identifier" && value.object.name === "self");
    return isReceiver && !value.computed;
  }
  if (value.type === "UnaryExpression") return value.argument.type === "NumericLiteral";
  return value.type === "Identifier" || isLiteralOrThis(value);
}

function isLiteralOrThis({ type }: js.Expression): boolean {
  return (
    type === "StringLiteral" ||
    type === "NumericLiteral" ||
    type === "BooleanLiteral" ||
    type === "NullLiteral" ||
    type === "ThisExpression"
  );
}
