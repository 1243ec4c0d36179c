/** Calls to functions, and `new`. */
import type { Signature } from "../analysis/module-interface.js";
import { isUncertain } from "../analysis/resolve-imports.js";
import { isPositional, signatureOf } from "../analysis/symbols.js";
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { lowerKeyed } from "./literals.js";
import { inOrder, lowerAll, sequence } from "./operands.js";

type Group = ast.Expression | ast.Spread | ast.Entry[];

/** Named arguments that stand together travel together. */
function groupArguments(args: readonly ast.Argument[]): readonly Group[] {
  if (args.every(isPositional)) return args;
  const groups: Group[] = [];
  for (const argument of args) {
    const last = groups.at(-1);
    if (argument.kind !== "Entry") groups.push(argument);
    else if (Array.isArray(last)) last.push(argument);
    else groups.push([argument]);
  }
  return groups;
}

/** The names of the entries, if they are all written out, and all different. */
function fixedNames(entries: readonly ast.Argument[]): string[] | undefined {
  const names = new Set<string>();
  for (const entry of entries) {
    if (entry.kind === "Entry" && entry.key.kind === "StringLiteral") names.add(entry.key.value);
  }
  return names.size === entries.length ? [...names] : undefined;
}

/** Lowers `leading`, such as the callee, and then the arguments, in order. */
export function lowerArguments(
  leading: readonly (() => js.Expression)[],
  args: readonly ast.Argument[],
  context: Context,
): { leading: js.Expression[]; args: js.Argument[] } {
  const groups = groupArguments(args);
  const values = inOrder([...leading, ...groups], context, (part) => {
    if (typeof part === "function") return part();
    if (Array.isArray(part)) {
      return context.callHelper(
        "named",
        lowerKeyed(hasPlainNames(part) ? "Dict" : "PairList", part, context),
      );
    }
    if (part.kind !== "Spread") return lowerExpression(part, context);
    return context.locate(part, context.callHelper("spread", lowerExpression(part.value, context)));
  });
  const isSpread = (group: Group | undefined): boolean => !Array.isArray(group) && group?.kind === "Spread";
  return {
    leading: values.slice(0, leading.length),
    args: values
      .slice(leading.length)
      .map((value, position) => (isSpread(groups[position]) ? js.spread(value) : value)),
  };
}

function knownSignature(callee: ast.Expression, context: Context): Signature | undefined {
  const { routine, imported, predeclared } = context.bindings.named(callee) ?? {};
  if (routine?.node && predeclared?.state !== "forwarded") return signatureOf(routine.node);
  return imported && !isUncertain(imported.statement) ? imported.export?.signature : undefined;
}

export function lowerCall(node: ast.Call, context: Context): js.Expression {
  const { leading, args } = lowerArguments([() => lowerExpression(node.callee, context)], node.args, context);
  const callee = leading[0] ?? js.nil();
  if (node.args.every(isPositional)) return js.call(callee, args);
  const namedAreLast = groupArguments(node.args).every((group, position, groups) =>
    Array.isArray(group) ? position === groups.length - 1 : group.kind !== "Spread",
  );
  const isDirect = namedAreLast && knownSignature(node.callee, context)?.takesNamed;
  return isDirect ? js.call(callee, args) : context.callHelper("call", callee, js.array(args));
}

export function lowerNew(node: ast.New, context: Context): js.Expression {
  const symbol = context.bindings.named(node.class);
  const isClass = (symbol?.imported?.export?.kind ?? symbol?.kind) !== "trait" && node.traits.length === 0;
  const fields = isClass ? symbol?.shape?.fields : undefined;
  if (fields && fixedNames(node.args)?.every((name) => fields.some((field) => field.name === name))) {
    const [target, given] = lowerClassAndFields(node, context);
    return js.construct(target, node.args.length > 0 ? [given] : []);
  }
  if (context.options.isOptimised && hasPlainNames(node.args)) {
    return context.callHelper("constructFrom", ...lowerClassAndFields(node, context));
  }
  const { leading, args } = lowerArguments([() => lowerClassOf(node, context)], node.args, context);
  return context.callHelper("construct", ...leading, ...optionalList(args));
}

/** Whether the arguments are all named, and an object would keep them all in order: it would put "1" first. */
export function hasPlainNames(args: readonly ast.Argument[]): boolean {
  return args.length > 0 && (fixedNames(args)?.every(js.isIdentifierName) ?? false);
}

/** For a `new` whose arguments are all named. */
export function lowerClassAndFields(
  node: ast.New,
  context: Context,
): readonly [js.Expression, js.Expression] {
  return sequence(
    context,
    () => lowerClassOf(node, context),
    () => lowerKeyed("Dict", node.args as ast.Entry[], context),
  );
}

export function lowerClassOf(node: ast.New, context: Context): js.Expression {
  return node.traits.length === 0
    ? lowerExpression(node.class, context)
    : context.callHelper("subclassWith", ...lowerAll([node.class, ...node.traits], context));
}

/** The last argument of `construct` and `callMethod`, which may be left out when it is empty. */
export function optionalList(args: js.Argument[]): js.Expression[] {
  return args.length > 0 ? [js.array(args)] : [];
}
