/** ZZPath's functions: the language's prefix operators and std/string, with the subject first and one result. */
import {
  countOf,
  describe,
  failure,
  isCollection,
  lengthOf,
  pathNumber,
  pathText,
  round,
  toNumber,
  toRegexp,
  toText,
  truthy,
  typeOf,
  unwrapped,
  type Value,
  type ZuzuFunction,
} from "../../../core.js";
import * as strings from "../../string.js";
import type { ZZFunctionName } from "./function-names.js";
import { type Functions, type PathFunction, sharedFunctions, single } from "./functions.js";
import { allNodes, type Evaluator, firstValue, resultOf } from "./results.js";

type Read = (operand: Value) => Value;

const asIs: Read = (operand) => operand ?? null;

/** A function of one value, which is the current node if it is left out. */
function unary<T>(read: (operand: Value) => T, compute: (operand: T) => Value): PathFunction {
  return single([0, 1], ([subject], scope) =>
    compute(read(subject ? firstValue(subject, scope) : resultOf(scope.node))),
  );
}

/** A function of std/string. `reads` has an entry for each parameter, of which `least` must be given. */
function library(call: ZuzuFunction, least: number, ...reads: Read[]): PathFunction {
  return single([least === 1 ? 0 : least, reads.length], (args, scope) => {
    const operands =
      args.length === 0 ? [resultOf(scope.node)] : args.map((argument) => firstValue(argument, scope));
    return call(...operands.map((operand, position) => reads[position]?.(operand)));
  });
}

function isEmpty(value: Value): boolean {
  const contents = unwrapped(value);
  if (contents == null || isCollection(contents)) return contents == null || countOf(contents) === 0;
  throw failure(`empty() expects a Collection or null, got ${describe(value)}`);
}

export function zzFunctions(): Functions {
  const [text, number] = [pathText, pathNumber];
  const lastIndexOf = library(strings.rindex, 2, text, text, number);
  const functions: Record<ZZFunctionName, PathFunction> = {
    ...sharedFunctions(),
    abs: unary(number, Math.abs),
    floor: unary(number, Math.floor),
    ceil: unary(number, Math.ceil),
    round: unary(number, round),
    int: unary(number, Math.trunc),
    sqrt: unary(number, Math.sqrt),
    uc: unary(text, (subject) => subject.toUpperCase()),
    lc: unary(text, (subject) => subject.toLowerCase()),
    length: unary(asIs, (subject) => lengthOf(isCollection(unwrapped(subject)) ? subject : text(subject))),
    not: unary(asIs, (subject) => !truthy(subject)),
    typeof: unary(asIs, typeOf),
    defined: unary(asIs, (subject) => subject !== null),
    empty: unary(asIs, isEmpty),
    string: unary(asIs, toText),
    number: unary(asIs, toNumber),
    boolean: unary(asIs, truthy),
    regexp: unary(asIs, toRegexp),
    clamp: single([3, 3], (args, scope) => {
      const [subject = 0, least = 0, most = 0] = args.map((argument) => number(firstValue(argument, scope)));
      return Math.min(Math.max(subject, least), most);
    }),

    substr: library(strings.substr, 2, text, number, number),
    "index-of": library(strings.index, 2, text, text, number),
    rindex: lastIndexOf,
    "last-index-of": lastIndexOf,
    contains: library(strings.contains, 2, text, text),
    starts_with: library(strings.starts_with, 2, text, text),
    ends_with: library(strings.ends_with, 2, text, text),
    chr: library(strings.chr, 1, number),
    ord: library(strings.ord, 1, text, number),
    replace: library(strings.replace, 3, text, asIs, text, text),
    search: library(strings.search, 2, text, asIs, text),
    matches: library(strings.matches, 2, text, asIs, text),
    pattern_to_regexp: library(strings.pattern_to_regexp, 1, text, asIs),
    quotemeta: library(strings.quotemeta, 1, text),
    split: library(strings.split, 2, text, asIs, number),
    pad: library(strings.pad, 2, text, number, text, text),
    trim: library(strings.trim, 1, text),
    chomp: library(strings.chomp, 1, text),
    title: library(strings.title, 1, text),
    snake: library(strings.snake, 1, text),
    kebab: library(strings.kebab, 1, text),
    camel: library(strings.camel, 1, text),
    sprint: single([1, Infinity], (args, scope) =>
      strings.sprint(...args.map((argument) => asIs(firstValue(argument, scope)))),
    ),
    join: single([2, 2], (args, scope) => {
      const [separator, items] = args as [Evaluator, Evaluator];
      const matches = allNodes(items, scope).map(resultOf);
      const isList = matches.length === 1 && Array.isArray(matches[0]);
      return strings.join(text(firstValue(separator, scope)), isList ? matches[0] : matches);
    }),
  };
  return new Map(Object.entries(functions));
}
