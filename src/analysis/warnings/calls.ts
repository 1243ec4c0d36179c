/** Calls that cannot succeed, and names that lead nowhere. */
import { nearestName } from "../../../runtime/errors/nearest-name.js";
import type { Problem } from "../../diagnostics/diagnostic.js";
import * as messages from "../../diagnostics/warning-messages.js";
import type * as ast from "../../syntax/ast.js";
import type { TypeSource } from "../expression-types.js";
import type { ClassShape, Signature } from "../module-interface.js";
import { isUncertain } from "../resolve-imports.js";
import type { Bindings } from "../bindings.js";
import { mayBe, SCALARS } from "../static-types.js";
import { suggestionFor } from "../suggestions.js";
import { accepts, isPositional, signatureOf } from "../symbols.js";
import { knownLiteral, originOf } from "./known-values.js";

export function checkCall(node: ast.Call, types: TypeSource): Problem | undefined {
  const { callee, args } = node;
  const literal = knownLiteral(callee, types);
  if (literal) return messages.valueCalled(callee, literal.description);
  if (callee.kind !== "Name") return undefined;
  const symbol = types.bindings.named(callee);
  if (symbol?.kind === "class") return messages.classCalled(callee);
  const signature = knownSignature(callee, types.bindings);
  if (!signature || args.some(({ kind }) => kind === "Spread")) return undefined;
  const named = args.find(({ kind }) => kind === "Entry");
  if (named && !signature.takesNamed) return messages.argumentNamed(named, callee.name);
  const given = args.filter(isPositional).length;
  if (accepts(signature, given)) return undefined;
  return messages.argumentsMiscounted(
    node,
    callee.name,
    signature,
    given,
    symbol?.imported ? undefined : symbol?.span,
  );
}

function knownSignature(callee: ast.Name, bindings: Bindings): Signature | undefined {
  const { routine, imported } = bindings.named(callee) ?? {};
  if (imported) return isUncertain(imported.statement) ? undefined : imported.export?.signature;
  const origin = routine?.node ?? originOf(callee, bindings);
  return "parameters" in origin ? signatureOf(origin) : undefined;
}

export function checkMethodCall(
  { receiver, method }: ast.MethodCall,
  types: TypeSource,
): Problem | undefined {
  const literal = knownLiteral(receiver, types);
  if (literal && mayBe(literal.type, SCALARS)) return messages.methodMissing(method, literal.description);
  const origin = originOf(receiver, types.bindings);
  const made = origin.kind === "New" ? classMadeBy(origin, types.bindings) : undefined;
  if (!made) return undefined;
  const { methods, fields } = made.shape;
  // An Exception's message can be called for, too.
  if (methods.includes(method.name) || methods.includes("__call__") || method.name === "message")
    return undefined;
  const isField = fields.some(({ name }) => name === method.name);
  return messages.methodMissing(method, `\`${made.name}\``, nearestName(method.name, methods), isField);
}

export function checkNew(node: ast.New, { bindings }: TypeSource): Problem | undefined {
  const made = classMadeBy(node, bindings);
  if (!made) return undefined;
  const fields = made.shape.fields.map(({ name }) => name);
  for (const argument of node.args) {
    if (argument.kind !== "Entry" || argument.key.kind !== "StringLiteral") continue;
    const name = argument.key.value;
    if (!fields.includes(name))
      return messages.fieldMissing(argument.key, name, made.name, nearestName(name, fields));
  }
  return undefined;
}

/** The class, if all its members are known. */
function classMadeBy(node: ast.New, bindings: Bindings): { name: string; shape: ClassShape } | undefined {
  const { name, shape } = bindings.named(node.class) ?? {};
  return name && shape?.isComplete && node.traits.length === 0 ? { name, shape } : undefined;
}

/** Each suggestion compares a name with all that the module declares. */
const MOST_UNKNOWN_NAMES = 100;

/** Under a `*` import, an undeclared name compiles, and throws when it is reached. */
export function checkUnknownNames(names: readonly ast.Name[], bindings: Bindings): Problem[] {
  // The names of a module that is missing are not each a mistake.
  if ([...bindings.imports].some(([{ star }, { failure }]) => star && failure)) return [];
  return names
    .slice(0, MOST_UNKNOWN_NAMES)
    .map((name) => messages.nameUnknown(name, suggestionFor(name.name, bindings.symbols)));
}
