/** What the operators of a path compute. Each has the language's meaning, on operands read in the path's way. */
import {
  bitAnd,
  bitNot,
  bitOr,
  bitXor,
  can,
  compareNumbers,
  compareText,
  difference,
  divides,
  intersection,
  isEquivalent,
  isIn,
  isSubset,
  isSuperset,
  match,
  notDivides,
  pathCollection,
  pathEqual,
  pathNumber,
  pathText,
  shiftLeft,
  shiftRight,
  TRUTH_TABLES,
  truthy,
  union,
  type Value,
} from "../../../core.js";
import type { BinaryOperator, LogicalOperator, UnaryOperator } from "./grammars.js";
import {
  allNodes,
  computed,
  computing,
  type Evaluator,
  firstNode,
  firstValue,
  holds,
  resultOf,
  type Scope,
} from "./results.js";

type Reader<T> = (operand: Evaluator, scope: Scope) => T;
type Operation = (left: Evaluator, right: Evaluator) => Evaluator;

const number: Reader<number> = (operand, scope) => pathNumber(firstValue(operand, scope));
const text: Reader<string> = (operand, scope) => pathText(firstValue(operand, scope));
const foldedText: Reader<string> = (operand, scope) => text(operand, scope).toLowerCase();
const values: Reader<Value[]> = (operand, scope) => allNodes(operand, scope).map(resultOf);
const collection: Reader<Value> = (operand, scope) => pathCollection(values(operand, scope));

function mixed<L, R>(
  readLeft: Reader<L>,
  readRight: Reader<R>,
  apply: (left: L, right: R) => Value,
): Operation {
  return (left, right) => computing((scope) => apply(readLeft(left, scope), readRight(right, scope)));
}

function on<T>(read: Reader<T>, apply: (left: T, right: T) => Value): Operation {
  return mixed(read, read, apply);
}

function anyEqual(lefts: Value[], rights: Value[]): boolean {
  return lefts.some((left) => rights.some((right) => pathEqual(left, right)));
}

export const BINARY_OPERATIONS: Readonly<Record<BinaryOperator, Operation>> = {
  power: on(number, (a, b) => a ** b),
  multiply: on(number, (a, b) => a * b),
  divide: on(number, (a, b) => a / b),
  modulo: on(number, (a, b) => a % b),
  add: on(number, (a, b) => a + b),
  subtract: on(number, (a, b) => a - b),
  shiftLeft: on(number, shiftLeft),
  shiftRight: on(number, shiftRight),
  bitAnd: on(number, bitAnd),
  bitXor: on(number, bitXor),
  bitOr: on(number, bitOr),
  numberEqual: on(number, (a, b) => a === b),
  numberUnequal: on(number, (a, b) => a !== b),
  less: on(number, (a, b) => a < b),
  greater: on(number, (a, b) => a > b),
  atMost: on(number, (a, b) => a <= b),
  atLeast: on(number, (a, b) => a >= b),
  compareNumbers: on(number, compareNumbers),
  divides: on(number, divides),
  notDivides: on(number, notDivides),

  concatenate: on(text, (a, b) => a + b),
  match: on(text, match),
  eq: on(text, (a, b) => a === b),
  ne: on(text, (a, b) => a !== b),
  lt: on(text, (a, b) => compareText(a, b) < 0),
  le: on(text, (a, b) => compareText(a, b) <= 0),
  gt: on(text, (a, b) => compareText(a, b) > 0),
  ge: on(text, (a, b) => compareText(a, b) >= 0),
  cmp: on(text, compareText),
  eqi: on(foldedText, (a, b) => a === b),
  nei: on(foldedText, (a, b) => a !== b),
  lti: on(foldedText, (a, b) => compareText(a, b) < 0),
  lei: on(foldedText, (a, b) => compareText(a, b) <= 0),
  gti: on(foldedText, (a, b) => compareText(a, b) > 0),
  gei: on(foldedText, (a, b) => compareText(a, b) >= 0),
  cmpi: on(foldedText, compareText),

  union: on(collection, union),
  intersection: on(collection, intersection),
  difference: on(collection, difference),
  isSubset: on(collection, isSubset),
  isSuperset: on(collection, isSuperset),
  isEquivalent: on(collection, isEquivalent),
  isIn: mixed(firstValue, collection, (item, items) => isIn(item ?? null, items)),
  isNotIn: mixed(firstValue, collection, (item, items) => !isIn(item ?? null, items)),

  can: mixed(firstValue, text, can),
  equal: on(firstValue, pathEqual),
  unequal: on(firstValue, (a, b) => !pathEqual(a, b)),
  anyEqual: on(values, anyEqual),
  noneEqual: on(values, (a, b) => !anyEqual(a, b)),
};

export const UNARY_OPERATIONS: Readonly<Record<UnaryOperator, Reader<Value>>> = {
  plus: number,
  negate: (operand, scope) => -number(operand, scope),
  sqrt: (operand, scope) => Math.sqrt(number(operand, scope)),
  bitNot: (operand, scope) => bitNot(number(operand, scope)),
  not: (operand, scope) => !holds(operand, scope),
};

export function logicalOperation(operator: LogicalOperator, givesOperand: boolean): Operation {
  const [ifLeftFalse, ifLeftTrue] = TRUTH_TABLES[operator];
  return (left, right) => {
    const choose: Evaluator = (scope, sink) => {
      const leftNode = firstNode(left, scope);
      const outcomes = leftNode && truthy(resultOf(leftNode)) ? ifLeftTrue : ifLeftFalse;
      if (outcomes.length === 1 && outcomes[0] === "right") return right(scope, sink);
      const rightNode = outcomes.length === 1 ? undefined : firstNode(right, scope);
      const outcome = outcomes[rightNode && truthy(resultOf(rightNode)) ? 1 : 0];
      const chosen = outcome === "left" ? leftNode : outcome === "right" ? rightNode : computed(outcome);
      return chosen !== undefined && sink(chosen);
    };
    return givesOperand ? choose : computing((scope) => holds(choose, scope));
  };
}
