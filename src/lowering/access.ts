/** Reading `subject[index]`, `subject[from:length]` and `subject{key}`. */
import { fieldProperty } from "../../runtime/objects/names.js";
import { classOf } from "../analysis/classes-of.js";
import type { FieldShape } from "../analysis/module-interface.js";
import { isOnly, mayBe, type StaticType, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import { type Context, type Helper, isPlainRead, type Operand } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { indexedText, isText } from "./indexed-text.js";
import * as js from "./js.js";
import { lowerAll, lowerPair } from "./operands.js";
import { readSymbol } from "./variables.js";

export function lowerIndex(node: ast.Index, context: Context): js.Expression {
  const { types } = context;
  const isPositionInText = isText(types.of(node.subject)) && types.of(node.index) === Type.Number;
  const text = isPositionInText ? indexedText(node.subject, context) : undefined;
  if (text) return js.callMethod(text, "at", [lowerExpression(node.index, context)]);
  const [subject, index] = lowerPair(node.subject, node.index, context);
  return readIndex(
    { code: subject, type: types.of(node.subject) },
    { code: index, type: types.of(node.index) },
    context,
  );
}

/** The native read finds nearly every item. `at` is left the rest: negative and fractional indexes, and misses. */
export function readIndex(subject: Operand, index: Operand, context: Context): js.Expression {
  const general = context.callHelper(isText(subject.type) ? "atText" : "at", subject.code, index.code);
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

export function isBuiltInProperty(name: string): boolean {
  return BUILT_IN_PROPERTIES.test(name);
}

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
  if (isOnly(type, Type.Dict) && !js.isInheritedByObjects(name)) return js.orNull(js.member(subject, name));
  const known = classOf(node.subject, context.bindings);
  return known?.symbol.shape?.fields.some((field) => field.name === name)
    ? readKnownField(subject, fieldProperty(name), known.mayBeNull)
    : readByGuess({ code: subject, type }, name, context);
}

function readKnownField(subject: js.Expression, property: string, mayBeNull: boolean): js.Expression {
  if (!mayBeNull) return js.member(subject, property);
  // V8 would box a fraction that is read with `?.`.
  return isPlainRead(subject)
    ? js.conditional(subject, js.member(subject, property), js.nil())
    : js.orNull(js.optionalMember(subject, property));
}

/** Tries a field if some known class has one of the name, and an entry if none has or a Dict literal has it too. */
function readByGuess(subject: Operand, name: string, context: Context): js.Expression {
  const { bindings, knownClasses } = context;
  const { firstUse, laterUse } = context.evaluateOnce(subject.code);
  const vetted = (helper: Helper, use: js.Expression, property: string): js.Expression =>
    context.callHelper(helper, js.optionalMember(use, property), laterUse, js.string(name));
  const asEntry = (use: js.Expression): js.Expression =>
    vetted(isBuiltInProperty(name) ? "ownEntry" : "entry", use, name);
  const asField = (use: js.Expression): js.Expression => vetted("field", use, fieldProperty(name));
  const isInstanceOf = (owner: js.Expression): js.Expression => js.binary(firstUse, "instanceof", owner);

  if (!mayBe(subject.type, Type.Object) || !knownClasses.isFieldName(name)) return asEntry(firstUse);
  const isAlsoEntry = bindings.literalKeys.has(name);
  const owner = knownClasses.soleOwnerOf(name);
  if (owner) {
    return js.conditional(
      isInstanceOf(readSymbol(owner, context)),
      js.member(laterUse, fieldProperty(name)),
      isAlsoEntry ? asEntry(laterUse) : context.callHelper("getKey", laterUse, js.string(name)),
    );
  }
  return isAlsoEntry
    ? js.conditional(isInstanceOf(context.helper("Instance")), asField(laterUse), asEntry(laterUse))
    : asField(firstUse);
}
