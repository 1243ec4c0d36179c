/** Type annotations and `instanceof`. */
import { NAMED_TYPES } from "../analysis/built-ins.js";
import { classOf, isSubclass, namedClass } from "../analysis/classes-of.js";
import { isOnly, mayBe, Type, typeAccepted } from "../analysis/static-types.js";
import type { ZuzuSymbol } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import { type Context, isPlainRead, type Operand } from "./context.js";
import * as js from "./js.js";
import { lowerName } from "./variables.js";

/** A type as the runtime takes it: a class or a trait if it is in scope, and otherwise its name. */
export function lowerType(type: ast.Name, context: Context): js.Expression {
  const isNamed = !context.bindings.named(type) || NAMED_TYPES.has(context.bindings.builtInType(type) ?? "");
  return isNamed ? js.string(type.name) : lowerName(type, context);
}

/** A test that is true only of values of the named built-in type, and of nearly all of them. */
export function builtInTest(value: js.Expression, name: string, context: Context): js.Expression | undefined {
  switch (name) {
    case "Number":
    case "String":
    case "Boolean":
      return js.hasTypeof(value, name.toLowerCase());
    case "Array":
      return js.callMethod(js.id("Array"), "isArray", [value]);
    case "Dict":
      return context.callHelper("isDict", value);
    default:
      return undefined;
  }
}

function quickTest(value: js.Expression, type: ast.Name, context: Context): js.Expression | undefined {
  const { bindings } = context;
  if (namedClass(type, bindings)) return js.binary(value, "instanceof", lowerName(type, context));
  return builtInTest(value, bindings.builtInType(type) ?? "", context);
}

/** Whether every value of the operand's type is sure to pass. */
export function isSureToPass(
  type: Operand["type"],
  annotation: ast.Name,
  allowsNull: boolean,
  context: Context,
): boolean {
  const accepted = typeAccepted(context.bindings.builtInType(annotation) ?? "");
  return isOnly(type, accepted | (allowsNull ? Type.Null : 0));
}

function isSureInstance(
  { node }: Operand,
  wanted: ZuzuSymbol,
  allowsNull: boolean,
  context: Context,
): boolean {
  const known = node && classOf(node, context.bindings);
  return !!known && isSubclass(known.symbol.shape, wanted) && (allowsNull || !known.mayBeNull);
}

/** The value, checked. `check` is the runtime function that does what the test at the site cannot. */
export function checked(
  value: Operand,
  annotation: ast.Name | null,
  check: "checkType" | "requireType" | "checkReturn",
  name: string,
  context: Context,
): js.Expression {
  if (!annotation || isSureToPass(value.type, annotation, check === "checkType", context)) return value.code;
  const wanted = context.options.isOptimised ? namedClass(annotation, context.bindings) : undefined;
  if (wanted && isSureInstance(value, wanted, check === "checkType", context)) return value.code;
  // `instanceof` is quick only at a site that always has the same class.
  const code = wanted ? context.reusable(value.code) : value.code;
  const general = (checkedValue: js.Expression): js.Expression =>
    context.callHelper(check, checkedValue, lowerType(annotation, context), js.string(name));
  const { isOptimised, prefersSpeed } = context.options;
  if (!isOptimised || !mayBe(value.type, ~Type.Null) || !(prefersSpeed || isPlainRead(code)))
    return general(code);
  const { firstUse, laterUse } = isPlainRead(code)
    ? context.evaluateOnce(code)
    : context.testVariable.hold(code);
  const test = quickTest(firstUse, annotation, context);
  return test ? js.conditional(test, laterUse, js.fallback(general(laterUse))) : general(code);
}

export function checkedResult(value: Operand, context: Context): js.Expression {
  const { routine, name } = context.frame;
  return checked(value, routine.node?.returnType ?? null, "checkReturn", name, context);
}

/** Checks a variable in place, which also turns JavaScript's undefined into null. */
export function checkInPlace(
  variable: js.Identifier,
  annotation: ast.Name,
  name: string,
  context: Context,
): void {
  if (context.bindings.builtInType(annotation) === "Any") return;
  const check = context.callHelper("checkType", variable, lowerType(annotation, context), js.string(name));
  const statement = context.locate(annotation, js.statement(js.assign(variable, check)));
  const test = quickTest(variable, annotation, context);
  context.emit(test ? js.when(js.not(test), [statement]) : statement);
}

/** `value instanceof Type`, where the type is one that the compiler knows. */
export function lowerInstanceTest(
  value: Operand,
  type: ast.Expression,
  context: Context,
): js.Expression | undefined {
  if (type.kind !== "Name") return undefined;
  const builtIn = context.bindings.builtInType(type);
  // For a collection the quick test is not enough, as a subclass of Array is an Array too.
  const exact = builtIn === "Array" || builtIn === "Dict" ? undefined : quickTest(value.code, type, context);
  if (exact || builtIn === undefined) return exact;
  return context.callHelper("hasType", value.code, lowerType(type, context));
}
