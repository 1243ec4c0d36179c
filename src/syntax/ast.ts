/** The ZuzuScript syntax tree. It is plain data: later passes keep what they learn in tables of their own. */
import type { BinaryOperator, OperatorOf, UnaryOperator } from "./operators.js";
import type { Span } from "./source.js";

interface Node<Kind extends string> extends Span {
  readonly kind: Kind;
}

export interface Program extends Node<"Program"> {
  readonly body: readonly Statement[];
  readonly hasShebang: boolean;
  /** Comments and POD blocks, delimiters included, in source order. */
  readonly comments: readonly Comment[];
}

export interface Comment extends Span {
  readonly style: "line" | "block" | "pod";
}

/** A name where it is declared or used. `^^`, `self` and the special globals are names too. */
export interface Name extends Node<"Name"> {
  readonly name: string;
}

// Literals

export type NullLiteral = Node<"NullLiteral">;

export interface BooleanLiteral extends Node<"BooleanLiteral"> {
  readonly value: boolean;
}

/** Never negative: `-1` is a Unary. */
export interface NumberLiteral extends Node<"NumberLiteral"> {
  readonly value: number;
}

/** Also stands for a bare word that is used as a key, as an argument's name or after `can`. */
export interface StringLiteral extends Node<"StringLiteral"> {
  readonly value: string;
}

export interface BinaryStringLiteral extends Node<"BinaryStringLiteral"> {
  readonly bytes: readonly number[];
}

/** There is one more text than there are holes. */
export interface TemplateLiteral extends Node<"TemplateLiteral"> {
  readonly texts: readonly string[];
  readonly holes: readonly Expression[];
}

/** The texts are as written, backslashes included. */
export interface RegexpLiteral extends Node<"RegexpLiteral"> {
  readonly texts: readonly string[];
  readonly holes: readonly Expression[];
  readonly flags: string;
}

/** `[ ]`, `<< >>` (or `∅`) and `<<< >>>`. */
export interface ListLiteral extends Node<"ListLiteral"> {
  readonly type: "Array" | "Set" | "Bag";
  readonly items: readonly (Expression | SplicedRange)[];
}

/** `a ... b` as an item of a list. In parentheses it is a Binary, and gives one nested Array. */
export interface SplicedRange extends Node<"SplicedRange"> {
  readonly from: Expression;
  readonly to: Expression;
}

/** `{ }` and `{{ }}`. */
export interface KeyedLiteral extends Node<"KeyedLiteral"> {
  readonly type: "Dict" | "PairList";
  readonly entries: readonly Entry[];
}

/** `key: value`, in a literal or as a named argument. */
export interface Entry extends Node<"Entry"> {
  readonly key: Expression;
  readonly value: Expression;
}

// Operators

export interface Unary extends Node<"Unary"> {
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

/** A long run of operators nests to the left without limit, so walk `left` with a loop. */
export interface Binary extends Node<"Binary"> {
  readonly operator: BinaryOperator;
  readonly operatorSpan: Span;
  /** True for the `?` form of a logical operator, such as `or?`. */
  readonly keepsValue: boolean;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Conditional extends Node<"Conditional"> {
  readonly test: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** `value ?: fallback` */
export interface Fallback extends Node<"Fallback"> {
  readonly value: Expression;
  readonly fallback: Expression;
}

/** `a ▷ b ▷ c` or `c ◁ b ◁ a`. Either way `first` is `a`, and the stages are in the order that they run. */
export interface Chain extends Node<"Chain"> {
  readonly first: Expression;
  readonly stages: readonly Expression[];
}

// Places, and changing them

export interface Index extends Node<"Index"> {
  readonly subject: Expression;
  readonly index: Expression;
}

export interface Slice extends Node<"Slice"> {
  readonly subject: Expression;
  readonly from: Expression | null;
  readonly length: Expression | null;
}

/** `subject{key}` */
export interface KeyAccess extends Node<"KeyAccess"> {
  readonly subject: Expression;
  readonly key: Expression;
}

export type PathQuery = Binary & { readonly operator: OperatorOf<"path"> };

export type Target = Name | Index | Slice | KeyAccess | PathQuery;

export interface Assignment extends Node<"Assignment"> {
  /** `store` is `:=` and `fallback` is `?:=`. */
  readonly operator: "store" | "fallback" | OperatorOf<"arithmetic" | "concatenation">;
  readonly target: Target;
  readonly value: Expression;
  readonly isWeak: boolean;
}

/** `target ~= pattern -> replacement` */
export interface Substitution extends Node<"Substitution"> {
  readonly target: Target;
  readonly pattern: Expression;
  /** The replacement as a concise function of one parameter, `m`. */
  readonly replacer: FunctionExpression;
}

/** `++` and `--` */
export interface Increment extends Node<"Increment"> {
  readonly step: 1 | -1;
  readonly isPrefix: boolean;
  readonly target: Target;
}

/** `\target` */
export interface Reference extends Node<"Reference"> {
  readonly target: Target;
}

// Calls

export interface Spread extends Node<"Spread"> {
  readonly value: Expression;
}

export type Argument = Expression | Entry | Spread;

export interface Call extends Node<"Call"> {
  readonly callee: Expression;
  readonly args: readonly Argument[];
}

/** `receiver.name` or `receiver.name( args )` */
export interface MethodCall extends Node<"MethodCall"> {
  readonly receiver: Expression;
  readonly method: Name;
  readonly args: readonly Argument[];
}

/** `receiver.( method )( args )` */
export interface DynamicMethodCall extends Node<"DynamicMethodCall"> {
  readonly receiver: Expression;
  readonly method: Expression;
  readonly args: readonly Argument[];
}

export interface SuperCall extends Node<"SuperCall"> {
  readonly args: readonly Argument[];
}

/** `new Class with Trait ( args )` */
export interface New extends Node<"New"> {
  readonly class: Expression;
  readonly traits: readonly Expression[];
  readonly args: readonly Argument[];
}

// Functions

export interface Parameter extends Node<"Parameter"> {
  readonly name: Name;
  readonly type: Name | null;
  /** True for `a?` and for `a := default`. */
  readonly isOptional: boolean;
  readonly default: Expression | null;
}

/** What functions, methods and lambdas share. */
export interface Routine extends Span {
  readonly isAsync: boolean;
  readonly parameters: readonly Parameter[];
  /** `... Array rest` */
  readonly restCollector: Name | null;
  /** `... PairList options` */
  readonly namedCollector: Name | null;
  readonly returnType: Name | null;
  /** For `fn x -> e`, a block of the one statement `e`. */
  readonly body: Block;
}

/** `function ( ) { }`, `fn x -> e`, or `-> e`, whose one optional parameter is named `^^`. */
export interface FunctionExpression extends Node<"FunctionExpression">, Routine {}

export interface FunctionDeclaration extends Node<"FunctionDeclaration">, Routine {
  readonly name: Name;
}

/** `function name;` */
export interface Predeclaration extends Node<"Predeclaration"> {
  readonly name: Name;
}

// Expressions that hold statements

export interface Do extends Node<"Do"> {
  readonly body: Block;
}

export interface Await extends Node<"Await"> {
  readonly body: Block;
}

export interface Spawn extends Node<"Spawn"> {
  /** The block as an async function without parameters. */
  readonly task: FunctionExpression;
}

/** As a statement it is wrapped in an ExpressionStatement, as `let` and `do` are. */
export interface Try extends Node<"Try"> {
  readonly body: Block;
  readonly catches: readonly Catch[];
}

export interface Catch extends Node<"Catch"> {
  readonly type: Name | null;
  /** `catch { }` has the name `e`, with the span of the keyword. */
  readonly name: Name;
  readonly body: Block;
}

/** A name that `let`, `const` or a field introduces. */
export interface Binding {
  readonly name: Name;
  readonly type: Name | null;
  /** The initial value; in a pattern or a field, the default. */
  readonly value: Expression | null;
  readonly isWeak: boolean;
}

export interface Let extends Node<"Let">, Binding {
  readonly isConstant: boolean;
}

/** `let { a, key: b := default } := source` */
export interface Destructuring extends Node<"Destructuring"> {
  readonly isConstant: boolean;
  readonly entries: readonly PatternEntry[];
  readonly source: Expression;
}

export interface PatternEntry extends Node<"PatternEntry">, Binding {
  readonly key: Expression;
}

export type Expression =
  | Name
  | NullLiteral
  | BooleanLiteral
  | NumberLiteral
  | StringLiteral
  | BinaryStringLiteral
  | TemplateLiteral
  | RegexpLiteral
  | ListLiteral
  | KeyedLiteral
  | Unary
  | Binary
  | Conditional
  | Fallback
  | Chain
  | Index
  | Slice
  | KeyAccess
  | Assignment
  | Substitution
  | Increment
  | Reference
  | Call
  | MethodCall
  | DynamicMethodCall
  | SuperCall
  | New
  | FunctionExpression
  | Do
  | Await
  | Spawn
  | Try
  | Let
  | Destructuring;

// Statements

export interface Block extends Node<"Block"> {
  readonly body: readonly Statement[];
}

export interface ExpressionStatement extends Node<"ExpressionStatement"> {
  readonly expression: Expression;
}

/** `else if` arms lie flat. `s if e` is one branch around `s`, and `s unless e` tests `not e`. */
export interface If extends Node<"If"> {
  readonly branches: readonly Branch[];
  readonly otherwise: Block | null;
}

export interface Branch extends Node<"Branch"> {
  readonly test: Expression;
  readonly body: Block;
}

export interface While extends Node<"While"> {
  readonly test: Expression;
  readonly body: Block;
}

/** `for ( e )` and `s for e` declare the constant `^^`, with the span of the keyword. */
export interface For extends Node<"For"> {
  readonly variable: Name;
  /** Null for `for ( x in e )`. */
  readonly declares: "let" | "const" | null;
  readonly source: Expression;
  readonly body: Block;
  readonly otherwise: Block | null;
}

export interface Switch extends Node<"Switch"> {
  readonly subject: Expression;
  /** `^^`, with the span of the keyword. */
  readonly topic: Name;
  readonly cases: readonly Case[];
}

export interface Case extends Node<"Case"> {
  /** Each is `^^ op value`, with an `^^` node of its own. Empty for `default`, which is last. */
  readonly tests: readonly Binary[];
  readonly body: Block;
}

export interface Return extends Node<"Return"> {
  readonly value: Expression | null;
}

export interface Jump extends Node<"Jump"> {
  readonly keyword: "next" | "last" | "continue";
}

/** `throw` and `die` */
export interface Throw extends Node<"Throw"> {
  readonly value: Expression;
}

export interface Output extends Node<"Output"> {
  readonly keyword: "say" | "print" | "warn";
  readonly values: readonly Expression[];
}

export interface Debug extends Node<"Debug"> {
  readonly level: Expression;
  readonly values: readonly Expression[];
}

export interface Assert extends Node<"Assert"> {
  readonly test: Expression;
}

export interface Import extends Node<"Import"> {
  readonly module: ModuleName;
  readonly isOptional: boolean;
  readonly star: Span | null;
  readonly names: readonly ImportedName[];
  /** `unless e` is kept as `not e`. */
  readonly condition: Expression | null;
}

export interface ModuleName extends Span {
  readonly name: string;
  /** A quoted name is a JavaScript module specifier. */
  readonly isQuoted: boolean;
}

export interface ImportedName {
  readonly exported: Name;
  /** The same node as `exported` when there is no `as`. */
  readonly local: Name;
}

// Classes

export type Accessor = "get" | "set" | "has" | "clear";

export interface Field extends Node<"Field">, Binding {
  readonly isConstant: boolean;
  readonly accessors: readonly Accessor[];
}

export interface Method extends Node<"Method">, Routine {
  readonly name: Name;
  readonly isStatic: boolean;
}

/** `method name;` */
export interface MethodPredeclaration extends Node<"MethodPredeclaration"> {
  readonly name: Name;
  readonly isStatic: boolean;
}

export type Member = Field | Method | MethodPredeclaration | ClassDeclaration;

export interface ClassDeclaration extends Node<"ClassDeclaration"> {
  readonly name: Name;
  readonly parent: Expression | null;
  readonly traits: readonly Expression[];
  readonly members: readonly Member[];
}

export interface TraitDeclaration extends Node<"TraitDeclaration"> {
  readonly name: Name;
  readonly members: readonly (Method | MethodPredeclaration)[];
}

export type Statement =
  | Block
  | ExpressionStatement
  | If
  | While
  | For
  | Switch
  | Return
  | Jump
  | Throw
  | Output
  | Debug
  | Assert
  | Import
  | FunctionDeclaration
  | Predeclaration
  | ClassDeclaration
  | TraitDeclaration;
