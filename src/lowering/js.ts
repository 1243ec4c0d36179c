/** Builders for Babel's nodes. They are plain literals: Babel's own builders would validate each, and cost a third more. */
import type * as t from "@babel/types";

export type {
  Expression,
  Identifier,
  Statement,
  Node,
  Program,
  SpreadElement,
  ClassMethod,
} from "@babel/types";

export type ClassMember = t.ClassBody["body"][number];
export type Parameter = t.Identifier | t.RestElement | t.AssignmentPattern;
export type Argument = t.Expression | t.SpreadElement;
export type Assignable = t.Identifier | t.MemberExpression;

export function id(name: string): t.Identifier {
  // With the fields that may be set later, all identifiers have one shape.
  return { type: "Identifier", name, loc: undefined, extra: undefined };
}

export function nil(): t.NullLiteral {
  return { type: "NullLiteral" };
}

export function self(): t.ThisExpression {
  return { type: "ThisExpression" };
}

export function parent(): t.Expression {
  return { type: "Super" };
}

export function boolean(value: boolean): t.BooleanLiteral {
  return { type: "BooleanLiteral", value };
}

export function string(value: string): t.StringLiteral {
  return { type: "StringLiteral", value, loc: undefined };
}

/** The generator would print a negative literal without the parentheses that it may need. */
export function number(value: number): t.Expression {
  if (value < 0) return unary("-", number(-value));
  return value === Infinity ? id("Infinity") : { type: "NumericLiteral", value };
}

/** Joins text and expressions that are already safe to interpolate. */
export function template(parts: readonly (string | t.Expression)[]): t.Expression {
  const texts = [""];
  const expressions: t.Expression[] = [];
  for (const part of parts) {
    if (typeof part === "string" || part.type === "StringLiteral") {
      texts[texts.length - 1] += typeof part === "string" ? part : part.value;
    } else {
      expressions.push(part);
      texts.push("");
    }
  }
  if (expressions.length === 0) return string(texts.join(""));
  const quasis = texts.map((text): t.TemplateElement => ({
    type: "TemplateElement",
    value: { raw: templateText(text) },
    tail: false,
  }));
  return { type: "TemplateLiteral", quasis, expressions };
}

function templateText(text: string): string {
  return text.replace(/[\\`]|\$(?=\{)|[\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) => {
    if ("\\`$".includes(character)) return `\\${character}`;
    if (character === "\n" || character === "\t") return character === "\n" ? "\\n" : "\\t";
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

export function array(elements: Argument[]): t.ArrayExpression {
  return { type: "ArrayExpression", elements };
}

export function spread(argument: t.Expression): t.SpreadElement {
  return { type: "SpreadElement", argument };
}

export function isIdentifierName(name: string): boolean {
  return /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(name);
}

/** Written plainly, `__proto__` would set the prototype. */
export function property(key: string | t.Expression, value: t.Expression | t.PatternLike): t.ObjectProperty {
  const isPlain = typeof key === "string" && key !== "__proto__";
  const target = value.type === "AssignmentPattern" ? value.left : value;
  return {
    type: "ObjectProperty",
    key: typeof key !== "string" ? key : isPlain && isIdentifierName(key) ? id(key) : string(key),
    value,
    computed: !isPlain,
    shorthand: isPlain && target.type === "Identifier" && target.name === key,
  };
}

/** Up to this many simple properties stay on one line. */
const INLINE_PROPERTIES = 6;

export type ObjectMember = t.ObjectProperty | t.ObjectMethod;

export function objectMethod(
  kind: "get" | "method",
  name: string,
  { params, body }: FunctionParts,
): t.ObjectMethod {
  const key = isIdentifierName(name) ? id(name) : string(name);
  return {
    type: "ObjectMethod",
    kind,
    key,
    params,
    body: block(body),
    computed: false,
    generator: false,
    async: false,
  };
}

export function object(properties: ObjectMember[]): t.ObjectExpression {
  const isSimple = (part: ObjectMember): boolean =>
    part.type === "ObjectProperty" &&
    !/Function|Class/.test(part.value.type) &&
    (part.value.type !== "ObjectExpression" || part.value.properties.length === 0);
  const node: t.ObjectExpression = { type: "ObjectExpression", properties };
  return properties.length <= INLINE_PROPERTIES && properties.every(isSimple) ? onOneLine(node) : node;
}

export function objectPattern(properties: t.ObjectProperty[]): t.ObjectPattern {
  const node: t.ObjectPattern = { type: "ObjectPattern", properties };
  return properties.length <= INLINE_PROPERTIES ? onOneLine(node) : node;
}

export function arrayPattern(elements: Parameter[]): t.ArrayPattern {
  return { type: "ArrayPattern", elements };
}

function onOneLine<T extends t.Node>(node: T): T {
  return Object.assign(node, { _compact: true });
}

export function withDefault(left: t.Identifier, right: t.Expression): t.AssignmentPattern {
  return { type: "AssignmentPattern", left, right };
}

export function rest(argument: t.Identifier): t.RestElement {
  return { type: "RestElement", argument };
}

export function member(subject: t.Expression, key: string | t.Expression): t.MemberExpression {
  const computed = typeof key !== "string" || !isIdentifierName(key);
  const name = typeof key !== "string" ? key : computed ? string(key) : id(key);
  return { type: "MemberExpression", object: subject, property: name, computed, loc: undefined };
}

export function optionalMember(
  subject: t.Expression,
  key: string | t.Expression,
): t.OptionalMemberExpression {
  const { property: name, computed } = member(subject, key);
  return {
    type: "OptionalMemberExpression",
    object: subject,
    property: name as t.Expression,
    computed,
    optional: true,
  };
}

export function call(callee: t.Expression, args: Argument[]): t.CallExpression {
  return { type: "CallExpression", callee, arguments: args, loc: undefined };
}

export function callMethod(receiver: t.Expression, name: string, args: Argument[] = []): t.CallExpression {
  return call(member(receiver, name), args);
}

export function construct(callee: t.Expression, args: Argument[]): t.NewExpression {
  return { type: "NewExpression", callee, arguments: args, typeParameters: null };
}

/** Tells bundlers that the call can go if its result is unused. */
export function pure<T extends t.Expression>(node: T): T {
  node.leadingComments = [{ type: "CommentBlock", value: "#__PURE__" }];
  closeLocation(node);
  return node;
}

/** The generator reads the end of a node's place if the node has a comment. */
export function closeLocation({ loc }: t.Node): void {
  if (loc) loc.end = loc.start;
}

export function unary(operator: t.UnaryExpression["operator"], argument: t.Expression): t.UnaryExpression {
  return { type: "UnaryExpression", operator, argument, prefix: true };
}

export function not(test: t.Expression): t.Expression {
  const opposites: Partial<Record<string, t.BinaryExpression["operator"]>> = {
    "===": "!==",
    "!==": "===",
    "==": "!=",
    "!=": "==",
  };
  const opposite = test.type === "BinaryExpression" ? opposites[test.operator] : undefined;
  return test.type === "BinaryExpression" && opposite ? { ...test, operator: opposite } : unary("!", test);
}

export type BinaryOperator = t.BinaryExpression["operator"];

export function binary(
  left: t.Expression,
  operator: BinaryOperator,
  right: t.Expression,
): t.BinaryExpression {
  return { type: "BinaryExpression", operator, left, right };
}

export type LogicalOperator = t.LogicalExpression["operator"];

export function logical(
  left: t.Expression,
  operator: LogicalOperator,
  right: t.Expression,
): t.LogicalExpression {
  return { type: "LogicalExpression", operator, left, right };
}

export function conditional(
  test: t.Expression,
  consequent: t.Expression,
  alternate: t.Expression,
): t.Expression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function assign(
  left: Assignable | t.ObjectPattern,
  right: t.Expression,
  operator = "=",
): t.Expression {
  return { type: "AssignmentExpression", operator, left, right };
}

export function update(operator: "++" | "--", argument: t.Expression, prefix: boolean): t.Expression {
  return { type: "UpdateExpression", operator, argument, prefix };
}

export function yielding(argument: t.Expression, delegate = false): t.Expression {
  return { type: "YieldExpression", argument, delegate };
}

export function awaiting(argument: t.Expression): t.Expression {
  return { type: "AwaitExpression", argument };
}

export function moduleUrl(): t.Expression {
  return member({ type: "MetaProperty", meta: id("import"), property: id("meta") }, "url");
}

// Functions and classes

export interface FunctionParts {
  readonly params: Parameter[];
  readonly body: t.Statement[];
}

export function functionExpression(
  { params, body }: FunctionParts,
  name?: string,
  generator = false,
): t.Expression {
  const identifier = name === undefined ? null : id(name);
  return { type: "FunctionExpression", id: identifier, params, body: block(body), generator, async: false };
}

export function functionDeclaration(name: t.Identifier, { params, body }: FunctionParts): t.Statement {
  return { type: "FunctionDeclaration", id: name, params, body: block(body), generator: false, async: false };
}

/** A body that only returns becomes a concise one. */
export function arrow(params: Parameter[], body: t.Statement[] | t.Expression): t.Expression {
  const [only] = Array.isArray(body) && body.length === 1 ? body : [];
  const concise = only?.type === "ReturnStatement" ? only.argument : undefined;
  const printed = concise ?? (Array.isArray(body) ? block(body) : body);
  const expression = printed.type !== "BlockStatement";
  return { type: "ArrowFunctionExpression", params, body: printed, expression, async: false };
}

export function method(name: string, { params, body }: FunctionParts, isStatic = false): t.ClassMethod {
  return {
    type: "ClassMethod",
    kind: name === "constructor" ? "constructor" : "method",
    key: isIdentifierName(name) ? id(name) : string(name),
    params,
    body: block(body),
    computed: false,
    static: isStatic,
    generator: false,
    async: false,
  };
}

export function staticProperty(name: string, value: t.Expression): ClassMember {
  return { type: "ClassProperty", key: id(name), value, static: true, computed: false };
}

export function classExpression(superClass: t.Expression, body: ClassMember[]): t.ClassExpression {
  return { type: "ClassExpression", superClass, body: { type: "ClassBody", body } };
}

export function classDeclaration(
  name: t.Identifier,
  superClass: t.Expression,
  body: ClassMember[],
): t.Statement {
  return { type: "ClassDeclaration", id: name, superClass, body: { type: "ClassBody", body } };
}

// Statements

export function statement(expression: t.Expression): t.ExpressionStatement {
  return { type: "ExpressionStatement", expression, loc: undefined };
}

export function block(body: t.Statement[]): t.BlockStatement {
  return { type: "BlockStatement", body, directives: [] };
}

export type Declared = t.Identifier | t.ObjectPattern | t.ArrayPattern;

export function declare(kind: "let" | "const", target: Declared, init?: t.Expression): t.VariableDeclaration {
  return declareAll(kind, [[target, init]]);
}

export function declareAll(kind: "let" | "const", pairs: [Declared, t.Expression?][]): t.VariableDeclaration {
  const declarations = pairs.map(([target, init]): t.VariableDeclarator => ({
    type: "VariableDeclarator",
    id: target,
    init,
  }));
  return { type: "VariableDeclaration", kind, declarations };
}

export function returns(argument: t.Expression): t.Statement {
  return { type: "ReturnStatement", argument };
}

export function throws(argument: t.Expression): t.Statement {
  return { type: "ThrowStatement", argument };
}

/** A lone simple statement with no `else` stays on the line of its `if`. */
export function when(
  test: t.Expression,
  consequent: t.Statement[],
  alternate: t.Statement[] = [],
): t.Statement {
  const [only] = consequent.length === 1 && alternate.length === 0 ? consequent : [];
  const isInline =
    only !== undefined && /^(Expression|Return|Throw|Break|Continue)Statement$/.test(only.type);
  const [chained] = alternate.length === 1 && alternate[0]?.type === "IfStatement" ? alternate : [];
  return {
    type: "IfStatement",
    test,
    consequent: isInline ? only : block(consequent),
    alternate: chained ? braced(chained) : alternate.length > 0 ? block(alternate) : null,
  };
}

function braced(node: t.Statement): t.Statement {
  if (node.type !== "IfStatement" || node.consequent.type === "BlockStatement") return node;
  return { ...node, consequent: block([node.consequent]) };
}

export function loop(test: t.Expression, body: t.Statement[]): t.Statement {
  return { type: "WhileStatement", test, body: block(body) };
}

export function forOf(left: t.VariableDeclaration, right: t.Expression, body: t.Statement[]): t.Statement {
  return { type: "ForOfStatement", left, right, body: block(body), await: false };
}

export function counted(
  init: t.VariableDeclaration,
  test: t.Expression,
  step: t.Expression,
  body: t.Statement[],
): t.Statement {
  return { type: "ForStatement", init, test, update: step, body: block(body) };
}

export type SwitchCase = t.SwitchCase;

export function switchCase(test: t.Expression | null, consequent: t.Statement[]): t.SwitchCase {
  return { type: "SwitchCase", test, consequent };
}

export function switches(discriminant: t.Expression, cases: t.SwitchCase[]): t.Statement {
  return { type: "SwitchStatement", discriminant, cases };
}

export function labelled(label: string | undefined, body: t.Statement): t.Statement {
  return label === undefined ? body : { type: "LabeledStatement", label: id(label), body };
}

export function jump(keyword: "break" | "continue", label?: string): t.Statement {
  const target = label === undefined ? null : id(label);
  return keyword === "break"
    ? { type: "BreakStatement", label: target }
    : { type: "ContinueStatement", label: target };
}

export function tries(body: t.Statement[], error: t.Identifier | null, handler: t.Statement[]): t.Statement {
  return {
    type: "TryStatement",
    block: block(body),
    handler: { type: "CatchClause", param: error, body: block(handler) },
  };
}

export function triesFinally(body: t.Statement[], finalizer: t.Statement[]): t.Statement {
  return { type: "TryStatement", block: block(body), finalizer: block(finalizer) };
}

/** Marks a loop or a switch as one that is left only by a jump past it. */
export function endless(node: t.Statement): t.Statement {
  node.extra = { isEndless: true };
  return node;
}

/** Whether control can never run off the end of these statements. */
export function alwaysLeaves(statements: readonly t.Statement[]): boolean {
  let last = statements.at(-1);
  while (last?.type === "IfStatement" && last.alternate && alwaysLeaves([last.consequent]))
    last = last.alternate;
  if (last?.extra?.isEndless) return true;
  if (last?.type === "BlockStatement") return alwaysLeaves(last.body);
  if (last?.type === "TryStatement")
    return alwaysLeaves(last.block.body) && (!last.handler || alwaysLeaves(last.handler.body.body));
  return last !== undefined && /^(Return|Throw|Break|Continue)Statement$/.test(last.type);
}

// Modules

export type Renaming = readonly [inner: string, outer: string];

function moduleName(name: string): t.Identifier | t.StringLiteral {
  return isIdentifierName(name) ? id(name) : string(name);
}

export function imports(source: string, names: readonly Renaming[]): t.Statement {
  const specifiers = names.map(([local, imported]): t.ImportSpecifier => ({
    type: "ImportSpecifier",
    local: id(local),
    imported: moduleName(imported),
  }));
  const asJson = { type: "ImportAttribute", key: id("type"), value: string("json") } as const;
  const attributes = source.endsWith(".json") ? [asJson] : [];
  return { type: "ImportDeclaration", source: string(source), specifiers, attributes };
}

export function exportsNames(names: readonly Renaming[]): t.Statement {
  const specifiers = names.map(([local, exported]): t.ExportSpecifier => ({
    type: "ExportSpecifier",
    local: id(local),
    exported: moduleName(exported),
  }));
  return { type: "ExportNamedDeclaration", specifiers };
}

export function exports(declaration: t.Declaration): t.Statement {
  return { type: "ExportNamedDeclaration", declaration, specifiers: [] };
}

export function exportsAll(source: string): t.Statement {
  return { type: "ExportAllDeclaration", source: string(source) };
}

export function program(body: t.Statement[], hasShebang: boolean): t.Program {
  const interpreter = hasShebang
    ? ({ type: "InterpreterDirective", value: "/usr/bin/env node" } as const)
    : null;
  return { type: "Program", body, directives: [], sourceType: "module", interpreter };
}
