import { isOnly, Type } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import { asJoinable, NATIVE_OPERATORS, operate } from "./binary.js";
import type { Context, Operand } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerFunctionExpression } from "./functions.js";
import * as js from "./js.js";
import { shortCircuit } from "./logic.js";
import { asNumber, asNumeric, isQuiet, lowerOperand, NUMERIC, sequence } from "./operands.js";
import { lowerPathUpdate } from "./paths.js";
import { emitWrite, lowerPlace, type Place } from "./places.js";
import { growingText } from "./variables.js";

/** Stores `value`, and gives an expression that is worth it. */
function store(place: Place, value: Operand, isUsed: boolean, context: Context): js.Expression {
  if (!isUsed) return place.write(value) ?? js.nil();
  const native = place.native?.(value.type);
  if (native) return js.assign(native, value.code);
  const saved = context.save(value.code);
  emitWrite(place, { ...value, code: saved }, context);
  return saved;
}

export function lowerAssignment(node: ast.Assignment, context: Context, isUsed: boolean): js.Expression {
  const { operator, target } = node;
  if (target.kind === "Binary") return lowerPathUpdate(node, target, context);
  const isArithmetic = operator !== "store" && operator !== "fallback" && operator !== "concatenate";
  const place = lowerPlace(
    target,
    { isSettled: isQuiet(node.value), isRead: operator !== "store", isArithmetic },
    context,
  );
  const storeValue = (): js.Expression =>
    store(place, { ...lowerOperand(node.value, context), isWeak: node.isWeak }, isUsed, context);
  if (operator === "store") return storeValue();
  if (operator === "fallback") return shortCircuit(place.read(), "??", storeValue, context);

  const current = place.read();
  const [before, value] = sequence(
    context,
    () => current,
    () => lowerExpression(node.value, context),
  );
  const right = { code: value, type: context.types.of(node.value) };
  const type = context.types.of(node);
  const native = before === current ? place.native?.(type) : undefined;
  if (native && operator === "concatenate" && isOnly(place.type, Type.String)) {
    const growing = growingText(target, context);
    if (growing) return js.assign(native, js.callMethod(growing, "append", [before, value]));
    return js.assign(native, asJoinable(right, context), "+=");
  }
  if (native && operator !== "concatenate" && isOnly(place.type, NUMERIC)) {
    return js.assign(native, asNumeric(right, context), `${NATIVE_OPERATORS[operator]}=`);
  }
  return store(
    place,
    { code: operate(operator, { code: before, type: place.type }, right, context), type },
    isUsed,
    context,
  );
}

export function lowerIncrement(node: ast.Increment, context: Context, isUsed: boolean): js.Expression {
  const { target, step, isPrefix } = node;
  if (target.kind === "Binary") return lowerPathUpdate(node, target, context);
  const place = lowerPlace(target, { isSettled: true, isRead: true, isArithmetic: true }, context);
  const native = isOnly(place.type, NUMERIC) ? place.native?.(Type.Number) : undefined;
  if (native) return js.update(step > 0 ? "++" : "--", native, isPrefix);

  const givesOld = isUsed && !isPrefix;
  const current = asNumber({ code: place.read(), type: place.type }, context);
  const old = givesOld ? context.save(current, "old") : current;
  const stepped = { code: js.binary(old, step > 0 ? "+" : "-", js.number(1)), type: Type.Number };
  if (!givesOld) return store(place, stepped, isUsed, context);
  emitWrite(place, stepped, context);
  return old;
}

export function lowerSubstitution(node: ast.Substitution, context: Context, isUsed: boolean): js.Expression {
  if (node.target.kind === "Binary") return lowerPathUpdate(node, node.target, context);
  const place = lowerPlace(node.target, { isSettled: false, isRead: true }, context);
  const [text, pattern] = sequence(context, place.read, () => lowerExpression(node.pattern, context));
  const replacer = lowerFunctionExpression(node.replacer, context, 1);
  return store(
    place,
    { code: context.callHelper("substitute", text, pattern, replacer), type: Type.String },
    isUsed,
    context,
  );
}

/** `\items[i]` fixes `items` and `i` now, and reads or writes that one place later. */
export function lowerReference(node: ast.Reference, context: Context): js.Expression {
  const { target } = node;
  if (target.kind === "Binary") return lowerPathUpdate(node, target, context);
  // The subject of `\text[0:2]` is read again on each use, as the variable may have a new String by then.
  const isRebuilt = target.kind !== "Name" && target.kind !== "KeyAccess" && target.subject.kind === "Name";
  const place = lowerPlace(target, { isSettled: false, isRead: true, rereadsSubject: isRebuilt }, context);
  const value = js.id(context.names.temporary("stored"));
  const inArrow = (lower: () => void): js.Statement[] =>
    context.statementsOf(() => context.asStatement(lower));
  return context.callHelper(
    "reference",
    js.arrow(
      [],
      inArrow(() => context.emit(js.returns(place.read()))),
    ),
    js.arrow(
      [value],
      inArrow(() => emitWrite(place, { code: context.fixed(value), type: Type.Any }, context)),
    ),
  );
}
