/** Functions, lambdas and their parameters. */
import * as habits from "../diagnostics/habit-messages.js";
import * as messages from "../diagnostics/syntax-messages.js";
import type {
  Block,
  Expression,
  FunctionDeclaration,
  FunctionExpression,
  Name,
  Parameter,
  Predeclaration,
  Routine,
} from "./ast.js";
import { eatInitializer } from "./declarations.js";
import { parseExpression } from "./expressions.js";
import { MAX_ARGUMENTS } from "./limits.js";
import { nameAt, parseDeclaredName, parseTypedName, parseTypeName } from "./names.js";
import type { Parser } from "./parser.js";
import type { Span } from "./source.js";
import { parseBlock } from "./statements.js";
import { ARROWS } from "./vocabulary.js";

interface Signature {
  readonly parameters: Parameter[];
  restCollector: Name | null;
  namedCollector: Name | null;
}

function emptySignature(): Signature {
  return { parameters: [], restCollector: null, namedCollector: null };
}

export function parseFunctionDeclaration(parser: Parser): FunctionDeclaration | Predeclaration {
  const { start } = parser.token;
  const isAsync = parser.eat("async");
  parser.advance();
  const name = parseDeclaredName(parser);
  if (parser.eat(";")) return { kind: "Predeclaration", start, end: parser.previousEnd, name };
  return { kind: "FunctionDeclaration", name, ...parseRoutine(parser, start, isAsync) };
}

export function parseFunctionExpression(parser: Parser, start: number, isAsync: boolean): FunctionExpression {
  parser.advance();
  return { kind: "FunctionExpression", ...parseRoutine(parser, start, isAsync) };
}

/** `( parameters ) -> Type { body }` */
export function parseRoutine(parser: Parser, start: number, isAsync: boolean): Routine {
  const { parameters, restCollector, namedCollector } = parseParameterList(parser);
  let returnType: Name | null = null;
  if (ARROWS.has(parser.token.text) || parser.at(":")) {
    const arrow = parser.advance();
    if (arrow.text === ":") parser.report(habits.returnTypeAfterColon(arrow, parser.text));
    returnType = parseTypeName(parser);
  }
  const body = parseBlock(parser);
  return { start, end: body.end, isAsync, parameters, restCollector, namedCollector, returnType, body };
}

/** `fn x -> e` or `fn ( x, y ) -> e` */
export function parseLambda(parser: Parser, start: number, isAsync: boolean): FunctionExpression {
  const keyword = parser.advance();
  if (parser.token.kind === "word" && parser.peek().text === "(") {
    parser.fail(habits.keywordForeign(keyword, "fn", "function", true));
  }
  const signature = parser.at("(") ? parseParameterList(parser) : parser.nested(parseLoneParameter);
  if (parser.at("=>")) parser.report(habits.operatorForeign(parser.token, "->", parser.text));
  else if (!ARROWS.has(parser.token.text)) parser.failExpecting("`->`");
  parser.advance();
  return parseLambdaBody(parser, start, isAsync, signature);
}

/** `-> e` */
export function parseArrowLambda(parser: Parser): FunctionExpression {
  return conciseFunction(parser, nameAt(parser.advance(), "^^"), true);
}

/** Parses the expression after an arrow as a function of one implied parameter, which has the arrow's span. */
export function conciseFunction(parser: Parser, name: Name, isOptional: boolean): FunctionExpression {
  const { start, end } = name;
  const signature = emptySignature();
  signature.parameters.push({ kind: "Parameter", start, end, name, type: null, isOptional, default: null });
  return parseLambdaBody(parser, start, false, signature);
}

function parseLambdaBody(
  parser: Parser,
  start: number,
  isAsync: boolean,
  { parameters, restCollector, namedCollector }: Signature,
): FunctionExpression {
  if (atStatementsInBraces(parser)) parser.fail(habits.lambdaHasBlock(parser.token));
  const bodyStart = parser.token.start;
  const body = blockOf(parser.nested(parseExpression), parser.spanFrom(bodyStart));
  return {
    kind: "FunctionExpression",
    start,
    end: body.end,
    isAsync,
    parameters,
    restCollector,
    namedCollector,
    returnType: null,
    body,
  };
}

/** After an arrow `{` opens a Dict, so a first word with no colon after it is a mistake. */
function atStatementsInBraces(parser: Parser): boolean {
  return parser.at("{") && parser.peek().kind === "word" && parser.after(parser.peek()).text !== ":";
}

export function blockOf(expression: Expression, { start, end }: Span): Block {
  return { kind: "Block", start, end, body: [{ kind: "ExpressionStatement", start, end, expression }] };
}

export function taskOf(body: Block): FunctionExpression {
  const { start, end } = body;
  return {
    kind: "FunctionExpression",
    start,
    end,
    isAsync: true,
    ...emptySignature(),
    returnType: null,
    body,
  };
}

function parseLoneParameter(parser: Parser): Signature {
  const signature = emptySignature();
  if (parser.eat("...")) parseCollector(parser, signature);
  else signature.parameters.push(parseParameter(parser));
  return signature;
}

function parseParameterList(parser: Parser): Signature {
  const signature = emptySignature();
  let isCollecting = false;
  let optional: Parameter | undefined;
  parser.list("(", ")", () => {
    if (!isCollecting && !parser.at("...")) {
      // In `f ( a := 1 ... rest )` the dots are no range.
      parser.terminator = "...";
      const parameter = parseParameter(parser);
      if (parameter.isOptional) optional ??= parameter;
      else if (optional)
        parser.report(messages.parameterRequiredAfterOptional(parameter.name, optional.name));
      signature.parameters.push(parameter);
    }
    if (parser.eat("...")) isCollecting = true;
    if (isCollecting) parseCollector(parser, signature);
  });
  const surplus = signature.parameters[MAX_ARGUMENTS];
  if (surplus) parser.report(messages.parametersTooMany(surplus, MAX_ARGUMENTS));
  return signature;
}

function parseParameter(parser: Parser): Parameter {
  const { start } = parser.token;
  let { name, type } = parseTypedName(parser, "a parameter");
  let isMarked = parser.eat("?");
  if (isMarked && !type && parser.token.kind === "word") {
    // `Number? n` allows null, as every type does. It does not make the parameter optional.
    type = name;
    name = parseDeclaredName(parser);
    isMarked = parser.eat("?");
  }
  const value = eatInitializer(parser, name) ? parseExpression(parser) : null;
  const isOptional = isMarked || value !== null;
  return { kind: "Parameter", start, end: parser.previousEnd, name, type, isOptional, default: value };
}

function parseCollector(parser: Parser, signature: Signature): void {
  const { name, type } = parseTypedName(parser, "a name to collect the other arguments");
  const slot = type?.name === "PairList" ? "namedCollector" : "restCollector";
  const earlier = signature[slot];
  if (earlier) parser.report(messages.collectorRepeated(name, earlier));
  signature[slot] ??= name;
}
