import { fieldProperty } from "../../runtime/objects/names.js";
import { membersOf } from "../analysis/resolve-classes.js";
import { Type } from "../analysis/static-types.js";
import type { ClassInfo } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { mayHaveCount, withScope } from "./lifetimes/scopes.js";
import { checked } from "./type-checks.js";

const FIELDS = "$fields";
const IS_UNFINISHED = "$isUnfinished";

/**
 * `new Point({ x: 1 })` sets each field to its argument or its default, and then calls `__build__`. A class
 * that adds nothing to this inherits its parent's constructor.
 */
export function lowerConstructor(
  node: ast.ClassDeclaration,
  info: ClassInfo,
  context: Context,
): js.ClassMember[] {
  const fields = membersOf(node, "Field");
  const addsBuild =
    node.traits.length > 0 || membersOf(node, "Method").some(({ name }) => name.name === "__build__");
  const build = buildCall(info, context);
  const isDemolished = info.shape.methods.includes("__demolish__");
  if (fields.length === 0 && !(addsBuild && build) && !isDemolished) return [];

  // A default cannot see the instance: in it, `self` is that of the method around the class.
  const frame = {
    routine: info.defaults,
    name: "new",
    jumpTargets: [],
    loops: [],
    ownsThis: false,
    argumentCount: js.nil,
  };
  const body = context.bodyIn(frame, () =>
    context.statementsOf(() => {
      context.emit(
        js.statement(
          js.call(js.parent(), node.parent ? [forParent(fields, info, context), js.boolean(true)] : []),
        ),
      );
      withScope(context, true, () => emitFields(fields, context));
      for (const field of fields.filter((own) => isRetyped(own, info, context))) {
        context.emit(js.statement(context.callHelper("guardField", js.self(), js.string(field.name.name))));
      }
      if (isDemolished) context.emit(js.statement(context.callHelper("willDemolish", js.self())));
      if (build) context.emit(js.when(js.not(js.id(IS_UNFINISHED)), [js.statement(build())]));
    }),
  );
  const params = [js.withDefault(js.id(FIELDS), js.object([])), ...(build ? [js.id(IS_UNFINISHED)] : [])];
  return [context.locate(node.name, js.method("constructor", { params, body }))];
}

function buildCall({ shape }: ClassInfo, context: Context): (() => js.Expression) | undefined {
  if (shape.methods.includes("__build__")) return () => js.callMethod(js.self(), "__build__");
  return shape.isComplete ? undefined : () => context.callHelper("build", js.self());
}

/** The parent must not check an argument against a type that the subclass has replaced. */
function forParent(fields: readonly ast.Field[], { inherited }: ClassInfo, context: Context): js.Expression {
  const isRedeclared = (name: string): boolean => inherited.fields.some((field) => field.name === name);
  const redeclared = fields.map((field) => field.name.name).filter(isRedeclared);
  return redeclared.length > 0
    ? context.callHelper("without", js.id(FIELDS), ...redeclared.map(js.string))
    : js.id(FIELDS);
}

function isRetyped({ name, type }: ast.Field, { inherited }: ClassInfo, context: Context): boolean {
  const replaced = inherited.fields.find((field) => field.name === name.name);
  return (
    type !== null && replaced !== undefined && replaced.builtInType !== context.bindings.builtInType(type)
  );
}

/** Fields with plain defaults are taken from the argument by one pattern, as a person would write it. */
function emitFields(fields: readonly ast.Field[], context: Context): void {
  const pattern: js.ObjectProperty[] = [];
  const hasComputedDefaults = !fields.every((field) => hasPlainDefault(field, context));
  const assignments = context.statementsOf(() => {
    for (const field of fields) {
      context.asStatement(() => {
        const { name } = field.name;
        let code: js.Expression;
        if (hasPlainDefault(field, context) && !js.isInheritedByObjects(name)) {
          const local = js.id(context.names.local(name, hasComputedDefaults));
          const fallback = field.value ? lowerExpression(field.value, context) : js.nil();
          pattern.push(js.property(name, js.withDefault(local, fallback)));
          code = context.fixed(js.id(local.name));
        } else {
          code = givenOrDefault(field, context);
        }
        const value = checked({ code, type: Type.Any }, field.type, "checkType", name, context);
        context.emit(
          context.locate(field, js.statement(js.assign(js.member(js.self(), fieldProperty(name)), value))),
        );
      });
    }
  });
  if (pattern.length > 0) context.emit(js.declare("const", js.objectPattern(pattern), js.id(FIELDS)));
  context.emitAll(assignments);
}

/** Whether nobody could tell if the default were not evaluated. */
function hasPlainDefault({ value }: ast.Field, context: Context): boolean {
  if (value?.kind === "ListLiteral") return value.items.length === 0 && !context.lifetimes;
  if (value?.kind === "KeyedLiteral") return value.entries.length === 0 && !context.lifetimes;
  if (value?.kind === "Unary") return value.operator === "negate" && value.operand.kind === "NumberLiteral";
  return value === null || /^(Null|Boolean|Number|String)Literal$/.test(value.kind);
}

/** A null argument is kept. A default is evaluated even if an argument replaces it. */
function givenOrDefault({ name: { name }, value }: ast.Field, context: Context): js.Expression {
  const given = (): js.Expression =>
    js.isInheritedByObjects(name)
      ? context.callHelper("part", js.id(FIELDS), js.string(name), js.number(0))
      : js.member(js.id(FIELDS), name);
  const lowered = value ? lowerExpression(value, context) : js.nil();
  const isCounted = context.lifetimes && value && mayHaveCount(context.types.of(value));
  const fallback = isCounted ? context.callHelper("fieldDefault", js.id(FIELDS), lowered) : lowered;
  if (fallback.type === "NullLiteral") return js.orNull(given());
  const evaluated = context.save(fallback, "default");
  return js.conditional(js.binary(given(), "===", js.id("undefined")), evaluated, given());
}
