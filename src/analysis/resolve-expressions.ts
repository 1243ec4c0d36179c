import type { Problem } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/name-messages.js";
import type * as ast from "../syntax/ast.js";
import { noteMethodCall, noteWeak } from "./features.js";
import { useReceiver } from "./receivers.js";
import { resolveBlock, resolveRoutine, resolveStatements } from "./resolve-statements.js";
import type { Resolver } from "./resolver.js";
import { COLLECTIONS, Type } from "./static-types.js";
import { type Flow, isPositional, type ZuzuSymbol } from "./symbols.js";

type Part = ast.Argument | ast.SplicedRange | null;

export function resolveAll(parts: readonly Part[], resolver: Resolver): void {
  for (let position = 0; position < parts.length; position++) resolvePart(parts[position] as Part, resolver);
}

export function resolvePart(part: Part, resolver: Resolver): void {
  if (part === null) return;
  const { kind } = part;
  if (kind === "Entry") resolveAll([part.key, part.value], resolver);
  else if (kind === "SplicedRange") resolveAll([part.from, part.to], resolver);
  else resolveExpression(kind === "Spread" ? part.value : part, resolver);
}

export function resolveExpression(node: ast.Expression, resolver: Resolver): void {
  switch (node.kind) {
    case "Name": {
      const symbol = resolver.use(node);
      if (symbol) symbol.escapes = true;
      return;
    }
    case "StringLiteral":
    case "NumberLiteral":
    case "NullLiteral":
    case "BooleanLiteral":
    case "BinaryStringLiteral":
      return;
    case "Binary":
      return resolveBinary(node, resolver);
    case "Call":
      return resolveCall(node, resolver);
    case "MethodCall":
      return resolveMethodCall(node, resolver);
    case "TemplateLiteral":
    case "RegexpLiteral":
      return resolveAll(node.holes, resolver);
    case "ListLiteral":
      return resolveAll(node.items, resolver);
    case "KeyedLiteral":
      for (const { key } of node.entries)
        if (key.kind === "StringLiteral") resolver.bindings.literalKeys.add(key.value);
      return resolveAll(node.entries, resolver);
    case "Unary":
      resolveExpression(node.operand, resolver);
      return resolver.bindings.usage.noteUnary(node, resolver.enclosure.isRepeated);
    case "Conditional":
      return resolveAll([node.test, node.whenTrue, node.whenFalse], resolver);
    case "Fallback":
      return resolveAll([node.value, node.fallback], resolver);
    case "Chain":
      return resolveChain(node, resolver);
    case "Index":
      resolveAll([node.subject, node.index], resolver);
      return resolver.bindings.usage.noteRead(node.subject);
    case "Slice":
      resolveAll([node.subject, node.from, node.length], resolver);
      return resolver.bindings.usage.noteRead(node.subject);
    case "KeyAccess":
      return resolveKeyAccess(node, true, resolver);
    case "Assignment":
      resolver.bindings.operations.push(node);
      resolveTarget(node.target, node, resolver);
      resolver.bindings.usage.noteAssignment(node);
      if (node.isWeak) noteWeak(resolver.bindings.named(node.target), false, resolver);
      return resolveExpression(node.value, resolver);
    case "Substitution":
      resolveTarget(node.target, Type.String, resolver);
      return resolveAll([node.pattern, node.replacer], resolver);
    case "Increment":
      return resolveTarget(node.target, Type.Number, resolver);
    case "Reference":
      return resolveReference(node, resolver);
    case "DynamicMethodCall":
      return resolveInvocation([node.receiver, node.method, ...node.args], resolver);
    case "New":
      resolver.bindings.operations.push(node);
      return resolveInvocation([node.class, ...node.traits, ...node.args], resolver);
    case "SuperCall":
      return resolveSuperCall(node, resolver);
    case "FunctionExpression":
      return resolveRoutine(node, resolver);
    case "Do":
      return resolveValueBlock(node.body, resolver);
    case "Await":
      return resolveAwait(node, resolver);
    case "Spawn":
      return resolveRoutine(node.task, resolver);
    case "Try":
      return resolveTry(node, resolver);
    case "Let":
      // Inside a larger expression it may be skipped, and the name is then null.
      return void resolveLet(node, resolver).flows.push(Type.Null);
    case "Destructuring":
      return resolveDestructuring(node, resolver);
  }
}

/** The operators of `a + b + c`, in the order that they apply. A loop, as there may be thousands. */
export function leftSpine(node: ast.Binary, continues?: (left: ast.Binary) => boolean): ast.Binary[] {
  const spine = [node];
  for (let { left } = node; left.kind === "Binary" && continues?.(left) !== false; left = left.left)
    spine.push(left);
  return spine.reverse();
}

function resolveBinary(node: ast.Binary, resolver: Resolver): void {
  leftSpine(node).forEach((step, position) => {
    if (position === 0) resolveExpression(step.left, resolver);
    resolveExpression(step.right, resolver);
    resolver.bindings.operations.push(step);
  });
}

function resolveChain(node: ast.Chain, resolver: Resolver): void {
  resolveExpression(node.first, resolver);
  const { symbols } = resolver.scope;
  const outerTopic = symbols.get("^^");
  let input = node.first;
  for (const stage of node.stages) {
    // No scope of its own: a `let` in a stage belongs to the enclosing block.
    const topic = resolver.introduce("^^", "constant", stage);
    topic.flows.push(input);
    resolver.bindings.topics.set(stage, topic);
    resolveExpression(stage, resolver);
    input = stage;
  }
  if (outerTopic) symbols.set("^^", outerTopic);
  else symbols.delete("^^");
}

function resolveKeyAccess(node: ast.KeyAccess, isRead: boolean, resolver: Resolver): void {
  resolveAll([node.subject, node.key], resolver);
  resolver.bindings.usage.noteKeyAccess(node, isRead && resolver.enclosure.isRepeated);
}

export function resolveTarget(target: ast.Target, flow: Flow, resolver: Resolver): void {
  if (target.kind === "KeyAccess") {
    const isStore = typeof flow === "object" && flow.kind === "Assignment" && flow.operator === "store";
    return resolveKeyAccess(target, !isStore, resolver);
  }
  if (target.kind !== "Name") {
    resolveExpression(target, resolver);
    const subject = indexedSymbol(target, resolver);
    if (subject) subject.isSpliced = true;
    return resolver.bindings.usage.noteTarget(target, resolver.routine);
  }
  resolver.targets.push(target);
  const symbol = resolver.use(target);
  if (!symbol) return;
  symbol.isAssigned = symbol.escapes = true;
  symbol.flows.push(flow);
}

function resolveReference({ target }: ast.Reference, resolver: Resolver): void {
  resolveTarget(target, Type.Any, resolver);
  const symbol = resolver.bindings.named(target) ?? indexedSymbol(target, resolver);
  if (symbol) symbol.isShared = true;
}

/** The `name` of `name[index]` or `name[from:length]`. */
function indexedSymbol(target: ast.Target, { bindings }: Resolver): ZuzuSymbol | undefined {
  return target.kind === "Index" || target.kind === "Slice" ? bindings.named(target.subject) : undefined;
}

export function isAssignable({ kind, field, imported }: ZuzuSymbol): boolean {
  if (kind === "field") return !field?.isConstant;
  return kind === "variable" || imported?.export?.kind === "variable";
}

/** Refuses each assignment to a name that cannot be changed. */
export function checkTargets({ targets, bindings, problems }: Resolver): void {
  for (const name of targets) {
    const symbol = bindings.named(name);
    if (symbol && symbol.kind !== "unknown" && !isAssignable(symbol)) problems.push(refusalOf(name, symbol));
  }
}

function refusalOf(name: ast.Name, { kind, span }: ZuzuSymbol): Problem {
  if (kind === "parameter") return messages.parameterAssigned(name, span);
  if (kind === "function" || kind === "class" || kind === "trait")
    return messages.definitionAssigned(name, kind, span);
  const isWritten = (kind === "constant" || kind === "field") && name.name !== "^^";
  return messages.constantAssigned(name, isWritten ? span : undefined);
}

function resolveCall(node: ast.Call, resolver: Resolver): void {
  resolver.bindings.operations.push(node);
  if (node.callee.kind !== "Name" || !node.args.every(isPositional)) {
    return resolveInvocation([node.callee, ...node.args], resolver);
  }
  const symbol = resolver.use(node.callee);
  if (symbol?.routine) symbol.routine.calls.push(node);
  else if (symbol) symbol.escapes = true;
  resolveInvocation(node.args, resolver);
}

function resolveMethodCall(node: ast.MethodCall, resolver: Resolver): void {
  const { bindings, routine } = resolver;
  bindings.operations.push(node);
  noteMethodCall(node, resolver);
  resolveInvocation([node.receiver, ...node.args], resolver);
  bindings.usage.noteMethodCall(node, routine, resolver.enclosure.isRepeated);
}

function resolveInvocation(parts: readonly Part[], resolver: Resolver): void {
  resolver.routine.effects++;
  resolveAll(parts, resolver);
}

function resolveSuperCall(node: ast.SuperCall, resolver: Resolver): void {
  const method = useReceiver(resolver.routine);
  if (!method) resolver.problems.push(messages.wordMisplaced("super", node));
  else if (method !== resolver.routine) method.sharesSuper = true;
  resolveInvocation(node.args, resolver);
}

function resolveValueBlock(block: ast.Block, resolver: Resolver): void {
  resolveBlock(block, resolver);
  resolver.bindings.usage.noteValueOf(block);
}

function resolveAwait({ start, body }: ast.Await, resolver: Resolver): void {
  const { routine } = resolver;
  if (routine.parent && !routine.node?.isAsync) {
    resolver.problems.push(messages.awaitOutsideAsync({ start, end: start + "await".length }));
  }
  routine.effects++;
  if (resolver.options.isTopLevelOnly) return;
  resolver.inScope(() => {
    resolveStatements(body.body, resolver);
    // A lone expression is written without its braces.
    if (body.body.length === 1) resolver.scope.renameAll();
  });
  resolver.bindings.usage.noteValueOf(body);
}

function resolveTry(node: ast.Try, resolver: Resolver): void {
  if (resolver.options.isTopLevelOnly) return;
  resolveValueBlock(node.body, resolver);
  for (const clause of node.catches) {
    resolver.useType(clause.type);
    resolver.inScope(() => {
      const isInstance = clause.type && resolver.bindings.named(clause.type)?.shape;
      resolver.declare(clause.name, "variable").flows.push(Type.Object | (isInstance ? 0 : COLLECTIONS));
      resolver.inScope(() => {
        // The two scopes become one block in JavaScript.
        resolver.scope.outerUses = new Set([clause.name.name]);
        resolveStatements(clause.body.body, resolver);
        resolver.bindings.usage.noteValueOf(clause.body);
      });
    });
  }
}

export function resolveLet(node: ast.Let, resolver: Resolver): ZuzuSymbol {
  resolver.bindings.operations.push(node);
  resolver.useType(node.type);
  if (node.value) resolveExpression(node.value, resolver);
  const symbol = resolver.declare(node.name, node.isConstant ? "constant" : "variable", node.type);
  symbol.flows.push(node.value ?? Type.Null);
  if (node.isWeak) noteWeak(symbol, true, resolver);
  return symbol;
}

function resolveDestructuring(node: ast.Destructuring, resolver: Resolver): void {
  resolveExpression(node.source, resolver);
  for (const entry of node.entries) {
    resolver.useType(entry.type);
    resolveAll([entry.key, entry.value], resolver);
    const symbol = resolver.declare(entry.name, node.isConstant ? "constant" : "variable", entry.type);
    symbol.flows.push(Type.Any);
    if (entry.isWeak) noteWeak(symbol, true, resolver);
  }
}
