/** The targets of assignments. A place's parts are evaluated once, however often it is read and written. */
import { fieldProperty } from "../../runtime/objects/names.js";
import type { FieldShape } from "../analysis/module-interface.js";
import { isAssignable } from "../analysis/resolve-expressions.js";
import { isOnly, mayBe, type StaticType, Type, typeAccepted, typePassing } from "../analysis/static-types.js";
import type { ZuzuSymbol } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import { fieldOfSelf, isPlainKey, readIndex, readKey } from "./access.js";
import { type Context, isPlainRead, type Operand } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { importSetter } from "./imports.js";
import * as js from "./js.js";
import { escaping } from "./lifetimes/expressions.js";
import { mayHaveCount } from "./lifetimes/scopes.js";
import { assigned, isCounted } from "./lifetimes/variables.js";
import { inOrder, isQuiet } from "./operands.js";
import { builtInTest, checked } from "./type-checks.js";
import { readSymbol, receiver } from "./variables.js";

/** Path queries are targets too, but they may stand for many places or none. */
export type SingleTarget = Exclude<ast.Target, ast.PathQuery>;

export interface Place {
  readonly type: StaticType;
  read(): js.Expression;
  /** Gives an expression that stores the value and is worth it, or else emits statements that store it. */
  write(value: Operand): js.Expression | undefined;
  /** The JavaScript variable or property itself, if a value of the given type can be stored there unchecked. */
  native(type: StaticType): js.Assignable | undefined;
}

export interface PlaceUse {
  /** Nothing which runs before the write can change a variable that the target names. */
  readonly isSettled: boolean;
  /** It is read as well as written, so a key that is an object must be converted just once. */
  readonly isRead: boolean;
  /** An index or a slice looks at its subject's variable on each use, even if that has changed. */
  readonly rereadsSubject?: boolean;
}

export function lowerPlace(target: SingleTarget, use: PlaceUse, context: Context): Place {
  switch (target.kind) {
    case "Name":
      return symbolPlace(context.bindings.symbolOf(target), context, target);
    case "KeyAccess":
      return keyPlace(target, use, context);
    case "Index":
    case "Slice":
      return positionPlace(target, use, context);
  }
}

export function emitWrite(place: Place, value: Operand, context: Context): void {
  const expression = place.write(value);
  if (expression) context.emit(js.statement(expression));
}

export function symbolPlace(symbol: ZuzuSymbol, context: Context, at: ast.Name): Place {
  const read = (): js.Expression => readSymbol(symbol, context, at);
  const type = context.types.ofSymbol(symbol);
  const statementsOnly = { type, read, native: () => undefined };
  if (symbol.kind === "unknown") return { ...statementsOnly, write: read };
  if (symbol.kind === "import")
    return {
      ...statementsOnly,
      write: (value) => js.call(importSetter(symbol, context), [escaping(value, context).code]),
    };
  if (symbol.kind === "field" && (!symbol.field || isCountedField(symbol.field, context))) {
    return {
      ...statementsOnly,
      write(value) {
        // The write would add a slot that is missing, where the read throws.
        if (symbol.isPresumed) context.emit(js.statement(read()));
        return writeKey(receiver(context, symbol), js.string(symbol.name), value, context);
      },
    };
  }
  const check = (value: Operand): js.Expression =>
    checked(value, symbol.annotation, "checkType", symbol.name, context);
  if (symbol.kind !== "field" && (isCounted(symbol, context) || symbol.mayBeWeak)) {
    const write = (value: Operand): js.Expression =>
      js.assign(context.nameOf(symbol, at), assigned(symbol, check(value), value.isWeak ?? false, context));
    return { ...statementsOnly, write };
  }
  const accepted = symbol.annotation
    ? typeAccepted(context.bindings.builtInType(symbol.annotation) ?? "")
    : Type.Any;
  return {
    type,
    read,
    write: (value) => js.assign(read() as js.Assignable, check(value)),
    native: (stored) => (isOnly(stored, accepted) ? (read() as js.Assignable) : undefined),
  };
}

export function isCountedField({ type }: ast.Field, context: Context): boolean {
  const builtIn = context.bindings.builtInType(type);
  return context.lifetimes !== undefined && (!builtIn || mayHaveCount(typePassing(builtIn)));
}

/** The write that suits any subject. */
export function writeKey(
  subject: js.Expression,
  key: js.Expression,
  value: Operand,
  context: Context,
): js.Expression {
  return context.callHelper(
    context.lifetimes ? "storeKey" : "setKey",
    subject,
    key,
    value.code,
    ...weakness(value),
  );
}

function weakness({ isWeak }: Operand): js.Expression[] {
  return isWeak ? [js.boolean(true)] : [];
}

/** Evaluates a target's parts, and gives for each an expression that can be used again and again. */
function lowerParts(
  parts: readonly (ast.Expression | null)[],
  isSettled: boolean,
  context: Context,
): js.Expression[] {
  const isStill = isSettled && parts.every((part) => part === null || isQuiet(part));
  return inOrder(parts, context, (part, position) => {
    const value = part ? lowerExpression(part, context) : js.nil();
    return isStill && isPlainRead(value) ? value : context.save(value, position === 0 ? "subject" : "key");
  });
}

function keyPlace(target: ast.KeyAccess, { isSettled, isRead }: PlaceUse, context: Context): Place {
  const [subject, given] = lowerParts([target.subject, target.key], isSettled, context) as [
    js.Expression,
    js.Expression,
  ];
  const subjectType = context.types.of(target.subject);
  const isConverted = isRead && mayBe(context.types.of(target.key), Type.Object);
  const key = isConverted ? context.save(context.callHelper("keyText", given), "key") : given;
  const general = (value: js.Expression): js.Expression =>
    context.locate(target, context.callHelper("setKey", subject, key, value));
  const ownField = context.lifetimes ? undefined : fieldOfSelf(target, context);
  const isDirect = (field: FieldShape, type: StaticType): boolean =>
    !field.isConstant &&
    !field.isGuarded &&
    isOnly(type, typeAccepted(field.builtInType ?? "Any") | Type.Null);

  const write = (value: Operand): js.Expression | undefined => {
    if (context.lifetimes) return context.locate(target, writeKey(subject, key, value, context));
    if (ownField && isDirect(ownField, value.type))
      return js.assign(js.member(subject, fieldProperty(ownField.name)), value.code);
    if (!context.options.isOptimised) return general(value.code);
    if (!isPlainKey(key)) {
      return isOnly(subjectType, Type.Dict)
        ? context.callHelper("setEntry", subject, key, value.code)
        : general(value.code);
    }
    if (isOnly(subjectType, Type.Dict)) return js.assign(js.member(subject, key.value), value.code);

    const stored = isPlainRead(value.code) ? value.code : context.save(value.code);
    const known = mayBe(subjectType, Type.Object) ? context.knownClasses.ownersOf(key.value) : undefined;
    const test = known
      ? fieldTest(subject, { code: stored, type: value.type }, known, context)
      : context.callHelper("isDict", subject);
    if (!test) return general(stored);
    const direct = js.assign(js.member(subject, known ? fieldProperty(key.value) : key.value), stored);
    context.emit(js.when(test, [js.statement(direct)], [js.statement(general(stored))]));
    return undefined;
  };
  return {
    type: Type.Any,
    read: () => context.locate(target, readKey(target, subject, key, context)),
    write,
    native: (type) =>
      ownField && isDirect(ownField, type) ? js.member(subject, fieldProperty(ownField.name)) : undefined,
  };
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
  if (field.isConstant || field.isGuarded || owners.length > MOST_OWNERS) return undefined;
  const isOwner = owners
    .map((owner): js.Expression => js.binary(subject, "instanceof", readSymbol(owner, context)))
    .reduce((either, other) => js.logical(either, "||", other));
  if (field.builtInType === null || isOnly(value.type, typeAccepted(field.builtInType) | Type.Null))
    return isOwner;
  const fits = builtInTest(value.code, field.builtInType, context);
  return fits && js.logical(isOwner, "&&", fits);
}

/**
 * An Array changes in place. A String is a value, so `word[0] := "X"` must store a new one wherever `word`
 * came from: the subject is then a place too.
 */
function positionPlace(
  target: ast.Index | ast.Slice,
  { isSettled, isRead, rereadsSubject }: PlaceUse,
  context: Context,
): Place {
  const subjectType = context.types.of(target.subject);
  const positions = target.kind === "Index" ? [target.index] : [target.from, target.length];
  const isStill = isSettled && positions.every((part) => part === null || isQuiet(part));
  const holder = mayBe(subjectType, Type.String | Type.BinaryString)
    ? holderOf(target.subject, isStill, context)
    : undefined;
  const found = holder ? holder.read() : lowerExpression(target.subject, context);
  const subject =
    (isStill || (rereadsSubject && holder)) && isPlainRead(found) ? found : context.save(found, "subject");
  const parts = lowerParts([null, ...positions], isSettled, context).slice(1);
  if (isRead && target.kind === "Index" && mayBe(context.types.of(target.index), Type.Object)) {
    parts[0] = context.save(context.callHelper("indexFor", subject, ...parts), "index");
  }
  const index =
    target.kind === "Index"
      ? { code: parts[0] ?? js.nil(), type: context.types.of(target.index) }
      : undefined;

  const [setAt, setSlice] = context.lifetimes
    ? (["storeAt", "storeSlice"] as const)
    : (["setAt", "setSlice"] as const);
  const emitGeneral = (...value: js.Expression[]): void => {
    const changed = context.locate(
      target,
      context.callHelper(index ? setAt : setSlice, subject, ...parts, ...value),
    );
    if (!mayBe(subjectType, Type.String | Type.BinaryString)) return context.emit(js.statement(changed));
    if (!holder)
      return context.emit(
        js.statement(context.locate(target, context.callHelper("inPlace", subject, changed))),
      );
    const native =
      target.subject.kind === "Name" && subject === found ? holder.native(subjectType) : undefined;
    if (native) return context.emit(js.statement(js.assign(native, changed)));
    const result = context.save(changed, "changed");
    const writeBack = context.statementsOf(() =>
      emitWrite(holder, { code: result, type: subjectType }, context),
    );
    context.emit(js.when(js.binary(result, "!==", subject), writeBack));
  };
  const write = (value: Operand): undefined => {
    const { code } = value;
    if (context.lifetimes) return void emitGeneral(code, ...(index ? weakness(value) : []));
    if (!index || !mayBe(subjectType, Type.Array) || !context.options.isOptimised)
      return void emitGeneral(code);
    const stored = isPlainRead(code) ? code : context.save(code);
    const direct = js.statement(js.assign(js.member(subject, index.code), stored));
    const general = context.statementsOf(() => emitGeneral(stored));
    return void context.emit(js.when(context.callHelper("isWithin", subject, index.code), [direct], general));
  };
  const read = (): js.Expression =>
    context.locate(
      target,
      index
        ? readIndex({ code: subject, type: subjectType }, index, context)
        : context.callHelper("slice", subject, ...parts),
    );
  return { type: context.types.of(target), read, write, native: () => undefined };
}

/** The place that a subject was read from, if it can be written. Only its general write is used. */
function holderOf(subject: ast.Expression, isSettled: boolean, context: Context): Place | undefined {
  if (subject.kind === "Name") {
    const symbol = context.bindings.symbolOf(subject);
    return isAssignable(symbol) || symbol.kind === "parameter"
      ? symbolPlace(symbol, context, subject)
      : undefined;
  }
  if (subject.kind !== "KeyAccess" && subject.kind !== "Index") return undefined;
  const part = subject.kind === "Index" ? subject.index : subject.key;
  const [container, key] = lowerParts([subject.subject, part], isSettled, context) as [
    js.Expression,
    js.Expression,
  ];
  const { types } = context;
  return {
    type: Type.Any,
    read: () =>
      subject.kind === "KeyAccess"
        ? readKey(subject, container, key, context)
        : readIndex(
            { code: container, type: types.of(subject.subject) },
            { code: key, type: types.of(part) },
            context,
          ),
    write: ({ code }) =>
      context.callHelper(subject.kind === "Index" ? "setAt" : "setKey", container, key, code),
    native: () => undefined,
  };
}
