/** ZPath's functions. Most give one result for each match, and take their subject last. */
import {
  failure,
  isMatch,
  type PathNode,
  pathNumber,
  pathText,
  regexp,
  round,
  textLength,
  type Value,
} from "../../../core.js";
import { index, replace, rindex, sprint, substr } from "../../string.js";
import { escapeXml, unescapeXml } from "../xml/entities.js";
import {
  ANY_NUMBER,
  type Functions,
  numberOf,
  type PathFunction,
  perNode,
  resultsFor,
  sharedFunctions,
  single,
  subjects,
  textOfNode,
} from "./functions.js";
import { typeOfNode } from "./node-facts.js";
import { allNodes, distinct, type Evaluator, firstNode, firstValue, NodeSet, type Scope } from "./results.js";

function perNumber(compute: (subject: number) => number): PathFunction {
  return perNode(ANY_NUMBER, (node) => {
    const subject = numberOf(node);
    return subject === undefined ? undefined : compute(subject);
  });
}

function mapTexts(args: readonly Evaluator[], scope: Scope, compute: (subject: string) => Value): PathNode[] {
  return resultsFor(subjects(args, scope), (node) => {
    const subject = textOfNode(node);
    return subject === undefined ? undefined : compute(subject);
  });
}

/** The first `leading` arguments are texts that follow the subject in the call of `compute`. */
function perText(leading: number, compute: (subject: string, ...texts: string[]) => Value): PathFunction {
  return {
    arity: [leading, Infinity],
    apply(args, scope) {
      const texts = args.slice(0, leading).map((argument) => pathText(firstValue(argument, scope)));
      return mapTexts(args.slice(leading), scope, (subject) => compute(subject, ...texts));
    },
  };
}

function common(kept: PathNode[], others: PathNode[]): PathNode[] {
  const met = new NodeSet();
  for (const node of others) met.admit(node);
  return kept.filter((node) => !met.admit(node));
}

export function zFunctions(): Functions {
  const matches = perText(1, isMatch);
  const functions: Record<string, PathFunction> = {
    ...sharedFunctions(),
    type: single([0, 1], ([subject], scope) => {
      const node = subject ? firstNode(subject, scope) : scope.node;
      return node ? typeOfNode(node) : "undefined";
    }),
    die: single(ANY_NUMBER, () => {
      throw failure("Called 'die' function in zpath");
    }),
    union: {
      arity: ANY_NUMBER,
      apply: (args, scope) => distinct(args.flatMap((argument) => allNodes(argument, scope))),
    },
    intersection: {
      arity: ANY_NUMBER,
      apply(args, scope) {
        const [first = [], ...others] = args.map((argument) => allNodes(argument, scope));
        return others.reduce(common, distinct(first));
      },
    },

    number: perNode(ANY_NUMBER, (node) => numberOf(node) ?? null),
    ceil: perNumber(Math.ceil),
    floor: perNumber(Math.floor),
    round: perNumber(round),

    string: perNode(ANY_NUMBER, (node) => textOfNode(node) ?? null),
    "string-length": perText(0, textLength),
    "upper-case": perText(0, (subject) => subject.toUpperCase()),
    "lower-case": perText(0, (subject) => subject.toLowerCase()),
    escape: perText(0, escapeXml),
    unescape: perText(0, unescapeXml),
    "index-of": perText(1, index),
    "last-index-of": perText(1, rindex),
    match: matches,
    matches,
    format: perText(1, (subject, template) => sprint(template, subject)),
    replace: perText(2, (subject, pattern, replacement) => replace(subject, regexp(pattern), replacement)),
    substring: {
      arity: [2, Infinity],
      apply(args, scope) {
        const [start, length] = args.slice(-2).map((argument) => pathNumber(firstValue(argument, scope)));
        return mapTexts(args.slice(0, -2), scope, (subject) => substr(subject, start, length));
      },
    },
    join: single([1, Infinity], ([separator, ...items], scope) => {
      const texts = subjects(items, scope).flatMap((node) => textOfNode(node) ?? []);
      return texts.join(pathText(separator && firstValue(separator, scope)));
    }),
  };
  return new Map(Object.entries(functions));
}
