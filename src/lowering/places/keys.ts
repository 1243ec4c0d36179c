/** `subject{key}` as the target of an assignment. */
import { fieldProperty } from "../../../runtime/objects/names.js";
import type { FieldShape } from "../../analysis/module-interface.js";
import { isOnly, mayBe, type StaticType, Type, typeAccepted } from "../../analysis/static-types.js";
import type { ZuzuSymbol } from "../../analysis/symbols.js";
import type * as ast from "../../syntax/ast.js";
import { fieldOfSelf, isBuiltInProperty, isPlainKey, readKey } from "../access.js";
import type { Context, Operand } from "../context.js";
import * as js from "../js.js";
import { isDirect, writeProperty } from "../lifetimes/stores.js";
import { lowerParts, type Place, type PlaceUse, weakness } from "../places.js";
import { builtInTest } from "../type-checks.js";
import { readSymbol } from "../variables.js";

/** A target whose parts have been evaluated. */
interface KeyTarget {
  readonly node: ast.KeyAccess;
  readonly subject: js.Expression;
  readonly key: js.Expression;
}

export function keyPlace(
  node: ast.KeyAccess,
  { isSettled, isRead, isArithmetic }: PlaceUse,
  context: Context,
): Place {
  const [subject, given] = lowerParts([node.subject, node.key], isSettled, context);
  const isConverted = isRead && mayBe(context.types.of(node.key), Type.Object);
  const key = isConverted ? context.save(context.callHelper("asText", given), "key") : given;
  if (isArithmetic && isPlainKey(key) && isLikelyEntry(node, key.value, context))
    return numberEntryPlace({ node, subject, key }, key.value, context);
  const ownField = context.lifetimes ? undefined : fieldOfSelf(node, context);
  const native = (type: StaticType): js.Assignable | undefined =>
    ownField && isOpen(ownField) && accepts(ownField, type)
      ? js.member(subject, fieldProperty(ownField.name))
      : undefined;
  return {
    type: Type.Any,
    read: () => context.locate(node, readKey(node, subject, key, context)),
    write(value) {
      const property = native(value.type);
      return property ? js.assign(property, value.code) : writeByType({ node, subject, key }, value, context);
    },
    native,
  };
}

function isLikelyEntry({ subject }: ast.KeyAccess, name: string, context: Context): boolean {
  const { options, types, knownClasses } = context;
  if (!options.isOptimised || isOnly(types.of(subject), Type.Dict)) return false;
  return !isBuiltInProperty(name) && !knownClasses.isFieldName(name) && !context.bindings.isSelf(subject);
}

/** Only an entry reads as a Number, so that one read saves asking whether the subject is a Dict. */
function numberEntryPlace(target: KeyTarget, name: string, context: Context): Place {
  const { node, subject, key } = target;
  const found = context.save(js.optionalMember(subject, name), "found");
  return {
    type: Type.Any,
    read: () => context.locate(node, context.callHelper("entry", found, subject, key)),
    write(value) {
      const stored = { ...value, code: context.reusable(value.code) };
      const direct = context.locate(node, js.assign(js.member(subject, name), stored.code));
      const isNumber = js.hasTypeof(found, "number");
      const general = writeAny(target, stored, context);
      return void context.emit(js.when(isNumber, [js.statement(direct)], [js.statement(general)]));
    },
  };
}

/** The write that suits any subject. */
export function writeKey(
  subject: js.Expression,
  key: js.Expression,
  value: Operand,
  context: Context,
): js.Expression {
  return context.lifetimes
    ? context.callHelper("storeKey", subject, key, value.code, ...weakness(value))
    : context.callHelper("setKey", subject, key, value.code);
}

function writeAny({ node, subject, key }: KeyTarget, value: Operand, context: Context): js.Expression {
  return context.locate(node, writeKey(subject, key, value, context));
}

function writeByType(target: KeyTarget, value: Operand, context: Context): js.Expression | undefined {
  const { node, subject, key } = target;
  if (!context.options.isOptimised || !isDirect(value, context)) return writeAny(target, value, context);
  if (!isOnly(context.types.of(node.subject), Type.Dict)) {
    return isPlainKey(key)
      ? writeByGuess(target, key.value, value, context)
      : writeAny(target, value, context);
  }
  if (isPlainKey(key)) return writeProperty(js.member(subject, key.value), key, value.code, context);
  return context.lifetimes
    ? writeAny(target, value, context)
    : context.callHelper("setEntry", subject, key, value.code);
}

/** Tests for the likely subject and writes its property: a field if a known class has one of the name, or an entry. */
function writeByGuess(
  target: KeyTarget,
  name: string,
  value: Operand,
  context: Context,
): js.Expression | undefined {
  const { node, subject, key } = target;
  const stored = { ...value, code: context.reusable(value.code) };
  const known = mayBe(context.types.of(node.subject), Type.Object)
    ? context.knownClasses.ownersOf(name)
    : undefined;
  const test = known ? fieldTest(subject, stored, known, context) : context.callHelper("isDict", subject);
  const general = writeAny(target, stored, context);
  if (!test) return general;
  const direct = writeProperty(
    js.member(subject, known ? fieldProperty(name) : name),
    key,
    stored.code,
    context,
  );
  context.emit(js.when(test, [js.statement(direct)], [js.statement(general)]));
  return undefined;
}

/** Past this many classes, testing for each is no quicker than looking the field up. */
const MOST_OWNERS = 3;

/** A test that `subject` has the field, and that the field accepts `value`. */
function fieldTest(
  subject: js.Expression,
  value: Operand,
  { owners, field }: { readonly owners: readonly ZuzuSymbol[]; readonly field: FieldShape },
  context: Context,
): js.Expression | undefined {
  if (!isOpen(field) || owners.length > MOST_OWNERS) return undefined;
  const isOwner = owners
    .map((owner) => instanceTest(subject, owner, context))
    .reduce((either, other) => js.logical(either, "||", other));
  if (accepts(field, value.type)) return isOwner;
  const fits = builtInTest(value.code, field.builtInType ?? "Any", context);
  return fits && js.logical(isOwner, "&&", fits);
}

/** Where references are counted, a subclass will not do: it may declare the field again, as weak. */
function instanceTest(subject: js.Expression, owner: ZuzuSymbol, context: Context): js.Expression {
  const isInstance = js.binary(subject, "instanceof", readSymbol(owner, context));
  if (!context.lifetimes) return isInstance;
  const isExact = js.binary(js.member(subject, "constructor"), "===", readSymbol(owner, context));
  return js.logical(isInstance, "&&", isExact);
}

/** Whether code outside the field's class may write its property. */
function isOpen({ isConstant, isGuarded }: FieldShape): boolean {
  return !isConstant && !isGuarded;
}

function accepts({ builtInType }: FieldShape, type: StaticType): boolean {
  return isOnly(type, typeAccepted(builtInType ?? "Any") | Type.Null);
}
