/** The type of each kind of expression, given the types of its parts. */
import type * as ast from "../syntax/ast.js";
import { BINARY_OPERATORS, type UnaryOperator } from "../syntax/operators.js";
import { finalValues } from "./final-values.js";
import { leftSpine } from "./resolve-expressions.js";
import type { Bindings } from "./bindings.js";
import { COLLECTIONS, isOnly, LISTS, mayBe, type StaticType, Type } from "./static-types.js";
import type { RoutineInfo, ZuzuSymbol } from "./symbols.js";

export interface TypeSource {
  readonly bindings: Bindings;
  of(node: ast.Expression): StaticType;
  /** The type of an expression if it has already been worked out. */
  known(node: ast.Expression): StaticType | undefined;
  ofSymbol(symbol: ZuzuSymbol): StaticType;
  ofResult(routine: RoutineInfo): StaticType;
}

export function expressionType(node: ast.Expression, types: TypeSource): StaticType {
  switch (node.kind) {
    case "Name":
      return types.ofSymbol(types.bindings.symbolOf(node));
    case "Binary":
      return binaryType(node, types);
    case "MethodCall":
      return methodType(types.of(node.receiver), node.method.name);
    case "Call": {
      const { routine, imported } = types.bindings.named(node.callee) ?? {};
      if (routine) return types.ofResult(routine);
      return STRING_RESULTS.get(imported?.export?.origin?.replace("std/string:", "") ?? "") ?? Type.Any;
    }
    case "NullLiteral":
      return Type.Null;
    case "BooleanLiteral":
      return Type.Boolean;
    case "NumberLiteral":
      return Type.Number;
    case "StringLiteral":
    case "TemplateLiteral":
      return Type.String;
    case "BinaryStringLiteral":
      return Type.BinaryString;
    case "RegexpLiteral":
      return Type.Regexp;
    case "ListLiteral":
    case "KeyedLiteral":
      return Type[node.type];
    case "Unary":
      return node.operator === "bitNot" ? bitwiseType(types.of(node.operand)) : unaryType(node.operator);
    case "Conditional":
      return types.of(node.whenTrue) | types.of(node.whenFalse);
    case "Fallback":
      return fallbackType(types.of(node.value), types.of(node.fallback));
    case "Chain":
      return types.of(node.stages.at(-1) ?? node.first);
    case "Index":
      return isOnly(types.of(node.subject), Type.String | Type.Null) ? Type.String | Type.Null : Type.Any;
    case "Slice": {
      const subject = types.of(node.subject);
      return mayBe(subject, Type.Object) ? Type.Any : subject;
    }
    case "Assignment":
      return node.target.kind === "Binary" ? Type.Any : assignmentType(node, types);
    case "Substitution":
      return node.target.kind === "Binary" ? Type.Any : Type.String;
    case "Increment":
      return node.target.kind === "Binary" ? Type.Any : Type.Number;
    case "Reference":
      return node.target.kind === "Binary" ? Type.Any : Type.Function;
    case "FunctionExpression":
      return Type.Function;
    case "New":
      return types.bindings.named(node.class)?.shape ? Type.Object : Type.Any;
    case "Do":
      return blockType(node.body, types);
    case "Try":
      return tryType(node, types);
    case "Let":
      return types.ofSymbol(types.bindings.symbolOf(node.name));
    case "Spawn":
      return Type.Object;
    case "KeyAccess":
    case "DynamicMethodCall":
    case "SuperCall":
    case "Await":
    case "Destructuring":
      return Type.Any;
  }
}

function tryType({ body, catches }: ast.Try, types: TypeSource): StaticType {
  return catches.reduce((type, clause) => type | blockType(clause.body, types), blockType(body, types));
}

function blockType(block: ast.Block, types: TypeSource): StaticType {
  return finalValues(block).reduce((type, value) => type | (value ? types.of(value) : Type.Null), 0);
}

function unaryType(operator: UnaryOperator): StaticType {
  if (operator === "not") return Type.Boolean;
  return operator === "uc" || operator === "lc" || operator === "typeof" ? Type.String : Type.Number;
}

function bitwiseType(operand: StaticType): StaticType {
  return Type.Number | (operand & Type.BinaryString);
}

function fallbackType(value: StaticType, fallback: StaticType): StaticType {
  return (value & ~Type.Null & ~Type.Undefined) | fallback;
}

function dependsOnOperands({ operator, keepsValue }: ast.Binary): boolean {
  return keepsValue || operator === "concatenate" || BINARY_OPERATORS[operator].family === "bitwise";
}

function binaryType(node: ast.Binary, types: TypeSource): StaticType {
  if (node.right.kind === "StringLiteral" && !types.bindings.features.propertyFrames) {
    if (node.operator === "pathAll") return Type.Array;
    if (node.operator === "pathExists") return Type.Boolean;
  }
  if (!dependsOnOperands(node)) return operatorType(node, Type.Any, Type.Any);
  const spine = leftSpine(node, (left) => dependsOnOperands(left) && types.known(left) === undefined);
  return spine.reduce(
    (left, step) => operatorType(step, left, types.of(step.right)),
    types.of((spine[0] ?? node).left),
  );
}

export function operatorType(
  { operator, keepsValue }: Pick<ast.Binary, "operator"> & { readonly keepsValue?: boolean },
  left: StaticType,
  right: StaticType,
): StaticType {
  switch (BINARY_OPERATORS[operator].family) {
    case "arithmetic":
    case "ordering":
      return Type.Number;
    case "concatenation":
      return Type.String | (left & right & Type.BinaryString);
    case "bitwise":
      return bitwiseType(left);
    case "logical":
      return keepsValue
        ? left | right | (operator === "and" || operator === "or" ? 0 : Type.Boolean)
        : Type.Boolean;
    case "set":
      return Type.Set;
    case "path":
      return Type.Any;
    case "other":
      if (operator === "withDefaults") return Type.Dict | Type.PairList;
      return operator === "notDivides" ? Type.Number : Type.Array | (operator === "match" ? Type.Boolean : 0);
    default:
      return Type.Boolean;
  }
}

function assignmentType({ operator, target, value }: ast.Assignment, types: TypeSource): StaticType {
  if (operator === "store") return types.of(value);
  if (operator === "fallback") return fallbackType(types.of(target), types.of(value));
  return operatorType({ operator }, types.of(target), types.of(value));
}

/** The collection methods whose result has one type, whichever collection has them. */
const METHOD_RESULTS = typesByName({
  [Type.Number]: "length size count sum product first_index",
  [Type.Boolean]: "empty is_empty contains has exists defined any",
  [Type.String]: "join",
  [Type.Array]: "to_Array sort sortstr sortnum reverse head tail slice shuffle sample kv sorted_keys",
  [Type.Set]: "to_Set union intersection difference",
  [Type.Bag]: "to_Bag",
});

/** What the functions of std/string give, which parsers call in their inner loops. */
const STRING_RESULTS = typesByName({
  [Type.Number]: "index rindex ord",
  [Type.Boolean]: "contains starts_with ends_with matches",
  [Type.String]: "substr chr replace sprint join trim pad chomp",
  [Type.Array]: "split",
});

function typesByName(table: Readonly<Record<StaticType, string>>): ReadonlyMap<string, StaticType> {
  return new Map(
    Object.entries(table).flatMap(([type, names]) => names.split(" ").map((name) => [name, Number(type)])),
  );
}

/** A Dict calls its own entry for a name that is none of these. */
const DICT_METHODS =
  /^(length|size|count|empty|is_empty|contains|has|exists|defined|to_Array|kv|sorted_keys)$/;

function methodType(receiver: StaticType, name: string): StaticType {
  // A call on null throws, so it adds nothing to the result.
  const type = receiver & ~Type.Null;
  if (!isOnly(type, COLLECTIONS) || (mayBe(type, Type.Dict) && !DICT_METHODS.test(name))) return Type.Any;
  if (isOnly(type, LISTS) && /^(map|grep|copy|push|add)$/.test(name)) return type;
  return METHOD_RESULTS.get(name) ?? Type.Any;
}

/** The type of what `for` visits. */
export function itemType(source: ast.Expression, types: TypeSource): StaticType {
  if (rangeOf(source)) return Type.Number;
  return isOnly(types.of(source), Type.String | Type.Dict | Type.PairList | Type.Null)
    ? Type.String
    : Type.Any;
}

/** The ends of `a ... b` or `[ a ... b ]`. */
export function rangeOf(
  node: ast.Expression,
): { readonly from: ast.Expression; readonly to: ast.Expression } | undefined {
  if (node.kind === "Binary")
    return node.operator === "range" ? { from: node.left, to: node.right } : undefined;
  const only =
    node.kind === "ListLiteral" && node.type === "Array" && node.items.length === 1
      ? node.items[0]
      : undefined;
  return only?.kind === "SplicedRange" ? only : undefined;
}
