import * as t from "@babel/types";
import type * as ast from "../../syntax/ast.js";
import { anyArguments, localName, nullable, typed, type Types } from "./types.js";

export interface Signature {
  readonly params: (t.Identifier | t.RestElement)[];
  readonly result: t.TSTypeAnnotation;
}

/** Named arguments come last, after however many positional ones there are, so each count is an overload. */
export function signaturesOf(routine: ast.Routine, types: Types): Signature[] {
  const { parameters, restCollector, namedCollector } = routine;
  const returned = types.of(routine.returnType);
  const result = t.tsTypeAnnotation(routine.isAsync ? types.task(returned) : returned);
  // A typed parameter accepts null.
  const declare = ({ name, type }: ast.Parameter): t.Identifier =>
    typed(t.identifier(name.name === "^^" ? "it" : localName(name.name)), nullable(types.of(type)));

  const params: Signature["params"] = parameters.map((parameter) => ({
    ...declare(parameter),
    optional: parameter.isOptional,
  }));
  if (restCollector) params.push(anyArguments(localName(restCollector.name)));
  const signatures = [{ params, result }];
  if (!namedCollector) return signatures;

  const named = typed(t.identifier(localName(namedCollector.name)), types.namedArguments());
  const least = parameters.filter((parameter) => !parameter.isOptional).length;
  const most = parameters.length - (restCollector ? 1 : 0);
  for (let count = least; count <= most; count++) {
    signatures.push({ params: [...parameters.slice(0, count).map(declare), named], result });
  }
  return signatures;
}

export function documented<T extends t.Node>(node: T, text: string | undefined): T {
  if (text === undefined) return node;
  const lines = text.replaceAll("*/", "*\\/").split(/[\r\n\u2028\u2029]/);
  const body =
    lines.length === 1
      ? ` ${lines.join("")} `
      : `\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n `;
  return t.addComment(node, "leading", `*${body}`);
}
