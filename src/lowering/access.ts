/** Reading `subject[index]`, `subject[from:length]` and `subject{key}`. */
import { fieldProperty } from "../../runtime/objects/names.js";
import { classOf } from "../analysis/classes-of.js";
import type { FieldShape } from "../analysis/module-interface.js";
import { isOnly, mayBe, type StaticType, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import { type Context, isPlainRead, type Operand } from "./context.js";
import * as js from "./js.js";
import { lowerAll, lowerPair } from "./operands.js";
import { readSymbol } from "./variables.js";

export function lowerIndex(node: ast.Index, context: Context): js.Expression {
  const [subject, index] = lowerPair(node.subject, node.index, context);
  const { types } = context;
  return readIndex(
    { code: subject, type: types.of(node.subject) },
    { code: index, type: types.of(node.index) },
    context,
  );
}

/** The native read finds nearly every item. `at` is left the rest: negative and fractional indexes, and misses. */
export function readIndex(subject: Operand, index: Operand, context: Context): js.Expression {
  const general = context.callHelper("at", subject.code, index.code);
  const isNative = isArrayLike(subject.type) && isOnly(index.type, Type.Number);
  if (!isNative || !isPlainRead(subject.code) || !isCheap(index.code)) return general;
  const read = mayBe(subject.type, Type.Null) ? js.optionalMember : js.member;
  return js.logical(read(subject.code, index.code), "??", general);
}

/** What a check for `Array` lets through: an instance of a subclass has no items of its own, so it misses. */
function isArrayLike(type: StaticType): boolean {
  return mayBe(type, Type.Array) && isOnly(type, Type.Array | Type.Null | Type.Object);
}

/** Whether a Number can be worked out twice, as `i + 1` can. A negative literal would never be found natively. */
function isCheap(index: js.Expression): boolean {
  if (index.type !== "BinaryExpression") return index.type !== "UnaryExpression" && isPlainRead(index);
  return isPlainRead(index.left as js.Expression) && isPlainRead(index.right);
}

export function lowerSlice(node: ast.Slice, context: Context): js.Expression {
  return context.callHelper("slice", ...lowerAll([node.subject, node.from, node.length], context));
}

export function lowerKeyAccess(node: ast.KeyAccess, context: Context): js.Expression {
  const [subject, key] = lowerPair(node.subject, node.key, context);
  return readKey(node, subject, key, context);
}

/** The field that `self{name}` is known to be. */
export function fieldOfSelf({ subject, key }: ast.KeyAccess, context: Context): FieldShape | undefined {
  const member = context.frame.routine.method?.member;
  if (!context.bindings.isSelf(subject) || !member || member.isStatic || key.kind !== "StringLiteral")
    return undefined;
  return member.owner.shape.fields.find((field) => field.name === key.value);
}

/** Properties that some value which is not a Dict has, or that not even a Dict can be asked for. */
const BUILT_IN_PROPERTIES = /^(length|name|size|message|stack|cause|prototype|bytes|source|flags|\d+|\$.*)$/s;
const UNTOUCHABLE_PROPERTIES = /^(__proto__|caller|arguments)$/;

export function isPlainKey(key: js.Expression): key is js.Expression & { value: string } {
  return key.type === "StringLiteral" && !UNTOUCHABLE_PROPERTIES.test(key.value);
}

/** Each read has a property access of its own, as V8 specialises the access for the objects that it meets. */
export function readKey(
  node: ast.KeyAccess,
  subject: js.Expression,
  key: js.Expression,
  context: Context,
): js.Expression {
  const ownField = fieldOfSelf(node, context);
  if (ownField) return js.member(subject, fieldProperty(ownField.name));
  if (!context.options.isOptimised) return context.callHelper("getKey", subject, key);
  const type = context.types.of(node.subject);
  if (!isPlainKey(key)) {
    return context.callHelper(isOnly(type, Type.Dict) ? "getEntry" : "getKey", subject, key);
  }

  const name = key.value;
  if (isOnly(type, Type.Dict) && !(name in Object.prototype))
    return js.logical(js.member(subject, name), "??", js.nil());
  const known = classOf(node.subject, context.bindings);
  const isKnownField = known?.symbol.shape?.fields.some((field) => field.name === name);
  if (known && isKnownField) {
    if (!known.mayBeNull) return js.member(subject, fieldProperty(name));
    if (!isPlainRead(subject))
      return js.logical(js.optionalMember(subject, fieldProperty(name)), "??", js.nil());
    // V8 would box a fraction that is read with `?.`.
    return js.conditional(subject, js.member(subject, fieldProperty(name)), js.nil());
  }

  const { firstUse, laterUse } = context.evaluateOnce(subject);
  const asEntry = (use: js.Expression): js.Expression =>
    context.callHelper(
      BUILT_IN_PROPERTIES.test(name) ? "ownEntry" : "entry",
      js.optionalMember(use, name),
      laterUse,
      key,
    );
  if (!mayBe(type, Type.Object) || !context.knownClasses.isFieldName(name, context.bindings))
    return asEntry(firstUse);
  const owner = context.knownClasses.soleOwnerOf(name, context.bindings);
  const isAlsoEntry = context.bindings.literalKeys.has(name);
  if (!owner) {
    const asField = context.callHelper(
      "field",
      js.optionalMember(isAlsoEntry ? laterUse : firstUse, fieldProperty(name)),
      laterUse,
      key,
    );
    if (!isAlsoEntry) return asField;
    return js.conditional(
      js.binary(firstUse, "instanceof", context.helper("Instance")),
      asField,
      asEntry(laterUse),
    );
  }
  return js.conditional(
    js.binary(firstUse, "instanceof", readSymbol(owner, context)),
    js.member(laterUse, fieldProperty(name)),
    isAlsoEntry ? asEntry(laterUse) : context.callHelper("getKey", laterUse, key),
  );
}
