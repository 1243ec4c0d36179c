/** Arrays and objects, and the patterns that take them apart. */
import type * as t from "@babel/types";
import type { FunctionParts, Parameter } from "./functions.js";
import { key, string } from "./literals.js";
import type { Argument } from "./operations.js";
import { block } from "./statements.js";

const INHERITED_BY_OBJECTS: ReadonlySet<string> = new Set(Object.getOwnPropertyNames(Object.prototype));

/** `toString` and its kin. */
export function isInheritedByObjects(name: string): boolean {
  return INHERITED_BY_OBJECTS.has(name);
}

export function array(elements: Argument[]): t.ArrayExpression {
  return { type: "ArrayExpression", elements };
}

export function spread(argument: t.Expression): t.SpreadElement {
  return { type: "SpreadElement", argument };
}

/** Written plainly, `__proto__` would set the prototype. */
export function property(name: string | t.Expression, value: t.Expression | t.PatternLike): t.ObjectProperty {
  const isPlain = typeof name === "string" && name !== "__proto__";
  const target = value.type === "AssignmentPattern" ? value.left : value;
  return {
    type: "ObjectProperty",
    key: typeof name !== "string" ? name : isPlain ? key(name) : string(name),
    value,
    computed: !isPlain,
    shorthand: isPlain && target.type === "Identifier" && target.name === name,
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
  return {
    type: "ObjectMethod",
    kind,
    key: key(name),
    params,
    body: block(body),
    computed: false,
    generator: false,
    async: false,
  };
}

export function object(properties: ObjectMember[]): t.ObjectExpression {
  const node: t.ObjectExpression = { type: "ObjectExpression", properties };
  return properties.length <= INLINE_PROPERTIES && properties.every(isSimple) ? onOneLine(node) : node;
}

function isSimple(part: ObjectMember): boolean {
  return (
    part.type === "ObjectProperty" &&
    !holdsBlock(part.value) &&
    (part.value.type !== "ObjectExpression" || part.value.properties.length === 0)
  );
}

/** Whether it is a function or a class, or passes one to a call. One line would hide its statements. */
function holdsBlock(value: t.Node): boolean {
  const { type } = value;
  if (type === "CallExpression") return value.arguments.some(holdsBlock);
  return type === "FunctionExpression" || type === "ArrowFunctionExpression" || type === "ClassExpression";
}

export function objectPattern(properties: t.ObjectProperty[]): t.ObjectPattern {
  const node: t.ObjectPattern = { type: "ObjectPattern", properties };
  return properties.length <= INLINE_PROPERTIES ? onOneLine(node) : node;
}

export function arrayPattern(elements: Parameter[]): t.ArrayPattern {
  return { type: "ArrayPattern", elements };
}

function onOneLine<T extends t.Node>(node: T & { _compact?: true }): T {
  node._compact = true;
  return node;
}

export function withDefault(left: t.Identifier, right: t.Expression): t.AssignmentPattern {
  return { type: "AssignmentPattern", left, right };
}

export function rest(argument: t.Identifier): t.RestElement {
  return { type: "RestElement", argument };
}
