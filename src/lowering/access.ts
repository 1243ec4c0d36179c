/** Reading `subject[index]`, `subject[from:length]` and `subject{key}`. */
import { fieldProperty } from "../../runtime/objects/names.js";
import type { FieldShape } from "../analysis/module-interface.js";
import { isOnly, mayBe, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import { type Context, isPlainRead, type Operand } from "./context.js";
import * as js from "./js.js";
import { lowerAll, lowerPair } from "./operands.js";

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
  const isNative = isOnly(subject.type, Type.Array) && isOnly(index.type, Type.Number);
  if (!isNative || !isPlainRead(subject.code) || !isPlainRead(index.code)) return general;
  return js.logical(js.member(subject.code, index.code), "??", general);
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
  const isSelf = context.bindings.named(subject)?.kind === "builtIn" && (subject as ast.Name).name === "self";
  if (!isSelf || !member || member.isStatic || key.kind !== "StringLiteral") return undefined;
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
  if (!isPlainKey(key) || !context.options.isOptimised) return context.callHelper("getKey", subject, key);

  const name = key.value;
  const type = context.types.of(node.subject);
  if (isOnly(type, Type.Dict) && !(name in Object.prototype))
    return js.logical(js.member(subject, name), "??", js.nil());
  const { firstUse, laterUse } = context.evaluateOnce(subject);
  if (mayBe(type, Type.Object) && context.knownClasses.isFieldName(name, context.bindings)) {
    return context.callHelper("field", js.optionalMember(firstUse, fieldProperty(name)), laterUse, key);
  }
  const vet = BUILT_IN_PROPERTIES.test(name) ? "ownEntry" : "entry";
  return context.callHelper(vet, js.optionalMember(firstUse, name), laterUse, key);
}
