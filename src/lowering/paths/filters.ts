/** A lowered path's filters. Once its operands are read in the path's way, an operator is the language's own. */
import type { BinaryOperator, UnaryOperator } from "../../../runtime/std/internal/path/grammars.js";
import type * as path from "../../../runtime/std/internal/path/syntax.js";
import { operatorType } from "../../analysis/expression-types.js";
import { isOnly, Type } from "../../analysis/static-types.js";
import { BINARY_OPERATORS } from "../../syntax/operators.js";
import { operate } from "../binary.js";
import type { Context, Operand } from "../context.js";
import * as js from "../js.js";
import { asBoolean, asTest } from "../operands.js";
import { nestedSearch, type Site } from "./loops.js";
import { type Route, routeOf } from "./routes.js";
import { isDefined, needsLoop, present, type Reading, readSelection, select } from "./steps.js";

/** ZPath's own operators never come here, as only ZZPath is lowered. */
type Operator = Exclude<BinaryOperator, "anyEqual" | "noneEqual">;

/** How an operator reads its operands. Undefined if it is left to the evaluator. */
export function operandsOf(operator: BinaryOperator): Reading | "member" | undefined {
  if (operator === "isIn" || operator === "isNotIn") return "member";
  if (operator === "cmp" || operator === "cmpi" || operator === "match") return "Text";
  if (operator === "divides" || operator === "notDivides") return "Number";
  const { family } = BINARY_OPERATORS[operator as Operator];
  if (family === "stringComparison" || family === "concatenation") return "Text";
  if (family === "set" || family === "test") return undefined;
  return family === "equality" ? "Value" : "Number";
}

interface LoweredFunction {
  readonly arity: number;
  /** How it reads each argument. */
  readonly reading: Reading;
  lower(context: Context, ...args: Operand[]): Operand;
}

function constant(code: () => js.Expression, type: number): LoweredFunction {
  return { arity: 0, reading: "Value", lower: () => ({ code: code(), type }) };
}

function textMethod(method: string, arity: number, type: number): LoweredFunction {
  return {
    arity,
    reading: "Text",
    lower(_, ...args) {
      const [subject = js.string(""), ...rest] = args.map(({ code }) => code);
      return { code: js.callMethod(subject, method, rest), type };
    },
  };
}

export const LOWERED_FUNCTIONS: ReadonlyMap<string, LoweredFunction> = new Map<string, LoweredFunction>([
  ["true", constant(() => js.boolean(true), Type.Boolean)],
  ["false", constant(() => js.boolean(false), Type.Boolean)],
  ["null", constant(js.nil, Type.Null)],
  [
    "not",
    { arity: 1, reading: "Value", lower: (context, operand) => truth(js.not(asTest(operand, context))) },
  ],
  ["defined", { arity: 1, reading: "Value", lower: (_, { code }) => truth(js.binary(code, "!=", js.nil())) }],
  ["lc", textMethod("toLowerCase", 1, Type.String)],
  ["uc", textMethod("toUpperCase", 1, Type.String)],
  ["contains", textMethod("includes", 2, Type.Boolean)],
  ["starts_with", textMethod("startsWith", 2, Type.Boolean)],
  ["ends_with", textMethod("endsWith", 2, Type.Boolean)],
]);

/** A filter that is only a path asks whether it matches, even a null or a false. */
export function lowerFilter(filter: path.Expression, site: Site): js.Expression {
  if (filter.kind !== "path") return asTest(firstValue(filter, site), site.context);
  const route = checkedRoute(filter);
  const selection = directSelection(route, site);
  return selection ? isDefined(selection) : nestedSearch(route, "exists", site);
}

/** `routeOf` has already accepted the whole path, and so each path inside it. */
function checkedRoute(expression: path.Expression | undefined): Route {
  return routeOf(expression as path.Path) as Route;
}

/** The selection of a path that needs no loop. Such steps cannot throw, so they may be taken before their turn. */
function directSelection({ isRooted, filters, steps }: Route, site: Site): js.Expression | undefined {
  if (filters.length > 0 || steps.some(needsLoop)) return undefined;
  const start = isRooted ? site.root : site.current;
  if (steps.length === 0) return present(start);
  return steps.reduce(
    (owners, step, position) => select(owners, steps[position - 1], step, site.context),
    start,
  );
}

const TYPES_READ = { Value: Type.Any, Text: Type.String, Number: Type.Number } as const;

/** An expression as the operand of an operator or a function. */
function read(expression: path.Expression, reading: Reading, site: Site): Operand {
  const { context } = site;
  const type = TYPES_READ[reading];
  const selection = expression.kind === "path" ? directSelection(checkedRoute(expression), site) : undefined;
  if (selection) return { code: readSelection(selection, reading, context), type };
  const value = compute(expression, site);
  return reading === "Value" || isOnly(value.type, type)
    ? value
    : { code: context.callHelper(`path${reading}`, value.code), type };
}

/** An expression's first result, which is undefined if it has none. */
function firstValue(expression: path.Expression, site: Site): Operand {
  return read(expression, "Value", site);
}

function compute(expression: path.Expression, site: Site): Operand {
  const { context } = site;
  switch (expression.kind) {
    case "literal": {
      const { value } = expression;
      return typeof value === "string"
        ? { code: js.string(value), type: Type.String }
        : numeric(js.number(value));
    }
    case "path":
      return { code: nestedSearch(checkedRoute(expression), "operand", site), type: Type.Any };
    case "unary":
      return lowerUnary(expression.operator, expression.operand, site);
    case "binary":
      return lowerBinary(expression, site);
    case "logical": {
      const left = asBoolean(firstValue(expression.left, site), context);
      const right = asBoolean(firstValue(expression.right, site), context);
      return truth(js.logical(left, expression.operator === "and" ? "&&" : "||", right));
    }
    case "conditional": {
      const test = asTest(firstValue(expression.test, site), context);
      const [ifTrue, ifFalse] = [firstValue(expression.ifTrue, site), firstValue(expression.ifFalse, site)];
      return { code: js.conditional(test, ifTrue.code, ifFalse.code), type: ifTrue.type | ifFalse.type };
    }
    case "fallback": {
      const [value, fallback] = [firstValue(expression.value, site), firstValue(expression.fallback, site)];
      return { code: js.logical(value.code, "??", fallback.code), type: value.type | fallback.type };
    }
    case "call": {
      const lowered = LOWERED_FUNCTIONS.get(expression.name);
      if (lowered)
        return lowered.lower(
          context,
          ...expression.args.map((argument) => read(argument, lowered.reading, site)),
        );
      // The one other function that is lowered is `count`.
      return numeric(js.member(nestedSearch(checkedRoute(expression.args[0]), "all", site), "length"));
    }
  }
}

function lowerUnary(operator: UnaryOperator, operand: path.Expression, site: Site): Operand {
  const { context } = site;
  if (operator === "not") return truth(js.not(asTest(firstValue(operand, site), context)));
  const { code } = read(operand, "Number", site);
  if (operator === "sqrt") return numeric(js.callMethod(js.id("Math"), "sqrt", [code]));
  if (operator === "bitNot") return numeric(context.callHelper("bitNot", code));
  return numeric(operator === "negate" ? js.unary("-", code) : code);
}

function lowerBinary(expression: path.Binary, site: Site): Operand {
  const { context } = site;
  const operator = expression.operator as Operator;
  const reading = operandsOf(operator) ?? "Value";
  if (reading === "member") {
    const item = { code: present(firstValue(expression.left, site).code), type: Type.Any };
    const matches = nestedSearch(checkedRoute(expression.right), "all", site);
    return truth(
      operate(
        operator,
        item,
        { code: context.callHelper("pathCollection", matches), type: Type.Any },
        context,
      ),
    );
  }
  const [left, right] = [read(expression.left, reading, site), read(expression.right, reading, site)];
  if (reading !== "Value")
    return {
      code: operate(operator, left, right, context),
      type: operatorType({ operator }, left.type, right.type),
    };
  const isExact = [left, right].some(({ type }) => isOnly(type, Type.String | Type.Boolean | Type.Null));
  const isEqual = isExact
    ? js.binary(left.code, "===", right.code)
    : context.callHelper("pathEqual", left.code, right.code);
  return truth(operator === "equal" ? isEqual : js.not(isEqual));
}

function numeric(code: js.Expression): Operand {
  return { code, type: Type.Number };
}

function truth(code: js.Expression): Operand {
  return { code, type: Type.Boolean };
}
