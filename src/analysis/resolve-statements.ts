import * as messages from "../diagnostics/name-messages.js";
import type * as ast from "../syntax/ast.js";
import { finalValues } from "./final-values.js";
import { resolveClass, resolveTrait } from "./resolve-classes.js";
import {
  isAssignable,
  resolveAll,
  resolveExpression,
  resolveLet,
  resolvePart,
  resolveTarget,
} from "./resolve-expressions.js";
import { resolveImport } from "./resolve-imports.js";
import type { Resolver } from "./resolver.js";
import { Type } from "./static-types.js";
import { RoutineInfo } from "./symbols.js";

export function resolveStatements(statements: readonly ast.Statement[], resolver: Resolver): void {
  statements.forEach((statement) => resolveStatement(statement, resolver));
}

export function resolveBlock(block: ast.Block | null, resolver: Resolver): void {
  if (block && !resolver.options.isTopLevelOnly)
    resolver.inScope(() => resolveStatements(block.body, resolver));
}

function resolveStatement(node: ast.Statement, resolver: Resolver): void {
  switch (node.kind) {
    case "Block":
      return resolveBlock(node, resolver);
    case "ExpressionStatement":
      resolver.bindings.statementExpressions.push(node.expression);
      if (node.expression.kind === "Let") resolveLet(node.expression, resolver);
      else resolveExpression(node.expression, resolver);
      return resolver.bindings.usage.noteStatement(node.expression);
    case "If":
      for (const branch of node.branches) {
        resolveTest(branch.test, resolver);
        resolveBlock(branch.body, resolver);
      }
      return resolveBlock(node.otherwise, resolver);
    case "While":
      return resolveWhile(node, resolver);
    case "For":
      return resolveFor(node, resolver);
    case "Switch":
      return resolveSwitch(node, resolver);
    case "Return":
      if (!resolver.routine.node && !resolver.options.surroundings) {
        resolver.problems.push(messages.wordMisplaced("return", node));
      }
      resolver.routine.results.push(node.value ?? Type.Null);
      return resolvePart(node.value, resolver);
    case "Jump": {
      const { isInLoop, isInSwitch } = resolver.enclosure;
      const isPlaced = isInLoop || (isInSwitch && node.keyword !== "next");
      if (!isPlaced) resolver.problems.push(messages.wordMisplaced(node.keyword, node));
      return;
    }
    case "Throw":
      return resolveExpression(node.value, resolver);
    case "Output":
      return resolveAll(node.values, resolver);
    case "Debug":
      return resolveAll([node.level, ...node.values], resolver);
    case "Assert":
      return resolveExpression(node.test, resolver);
    case "Import":
      return resolveImport(node, resolver);
    case "Predeclaration": {
      const symbol = resolver.declare(node.name, "function");
      symbol.predeclared = { state: "awaited", effects: resolver.routine.effects };
      symbol.flows.push(Type.Function);
      // A closure may take it before its definition has given it a count.
      symbol.isShared = true;
      return;
    }
    case "FunctionDeclaration":
      return resolveFunctionDeclaration(node, resolver);
    case "ClassDeclaration":
      return resolveClass(node, resolver);
    case "TraitDeclaration":
      return resolveTrait(node, resolver);
  }
}

function resolveTest(test: ast.Expression, resolver: Resolver): void {
  resolveExpression(test, resolver);
  resolver.bindings.usage.noteTest(test);
}

function resolveWhile(node: ast.While, resolver: Resolver): void {
  const { enclosure } = resolver;
  resolver.enclosure = { ...enclosure, isRepeated: true };
  resolveTest(node.test, resolver);
  resolver.enclosure = enclosure;
  resolver.inScope(() => resolveLoopBody(node.body, resolver));
}

function resolveLoopBody(body: ast.Block, resolver: Resolver): void {
  resolver.enclosure = { isInLoop: true, isInSwitch: false, isRepeated: true };
  resolveBlock(body, resolver);
}

function resolveFor(node: ast.For, resolver: Resolver): void {
  const { variable, source } = node;
  const outer = resolver.scope.find(variable.name);
  const usesBefore = outer?.uses;
  resolveExpression(source, resolver);
  resolver.bindings.usage.noteRead(source);
  resolver.routine.effects++;
  const item = { kind: "ItemOf", source } as const;
  resolver.inScope(() => {
    if (node.declares === null && outer && isAssignable(outer)) {
      resolveTarget(variable, item, resolver);
    } else {
      const symbol = resolver.declare(variable, node.declares === "const" ? "constant" : "variable");
      // In JavaScript the new name is already in scope in the source: `for ( const x in x )`.
      if (outer?.uses !== usesBefore) symbol.hidesOuter = true;
      symbol.flows.push(item);
    }
    resolveLoopBody(node.body, resolver);
  });
  resolveBlock(node.otherwise, resolver);
}

function resolveSwitch(node: ast.Switch, resolver: Resolver): void {
  resolveExpression(node.subject, resolver);
  resolver.inScope(() => {
    resolver.declare(node.topic, "constant").flows.push(node.subject);
    const { enclosure } = resolver;
    for (const { tests, body } of node.cases) {
      resolver.enclosure = enclosure;
      resolveAll(tests, resolver);
      resolver.enclosure = { ...enclosure, isInSwitch: true };
      resolveBlock(body, resolver);
    }
    // A `let` in a case's test is written before the switch.
    resolver.scope.renameAll();
  });
}

function resolveFunctionDeclaration(node: ast.FunctionDeclaration, resolver: Resolver): void {
  const info = new RoutineInfo(node, resolver.routine);
  let symbol = resolver.scope.symbols.get(node.name.name);
  if (symbol?.predeclared?.state === "awaited") {
    symbol.predeclared.state =
      symbol.predeclared.effects === resolver.routine.effects ? "hoisted" : "forwarded";
    resolver.bindings.meanings.set(node.name, symbol);
  } else {
    symbol = resolver.declare(node.name, "function");
    symbol.flows.push(Type.Function);
  }
  symbol.routine = info;
  info.symbol = symbol;
  resolveRoutine(node, resolver, info);
}

export function resolveRoutine(
  node: ast.Routine,
  resolver: Resolver,
  info = new RoutineInfo(node, resolver.routine),
): void {
  resolver.bindings.routines.set(node, info);
  if (resolver.options.isTopLevelOnly) return;
  resolver.inScope(() => {
    resolver.useType(node.returnType);
    for (const parameter of node.parameters) {
      resolver.useType(parameter.type);
      resolvePart(parameter.default, resolver);
      const { flows } = resolver.declare(parameter.name, "parameter", parameter.type);
      if (parameter.isOptional) flows.push(parameter.default ?? Type.Null);
    }
    if (node.restCollector) resolver.declare(node.restCollector, "parameter").flows.push(Type.Array);
    if (node.namedCollector) resolver.declare(node.namedCollector, "parameter").flows.push(Type.PairList);
    resolveStatements(node.body.body, resolver);
  }, info);
  resolver.bindings.usage.noteValueOf(node.body);
  for (const value of finalValues(node.body)) info.results.push(value ?? Type.Null);
}
