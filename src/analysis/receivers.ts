/** `self`, and the fields that a method uses by their bare names though its class does not declare them. */
import type * as ast from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import { type ClassInfo, type RoutineInfo, undeclaredSymbol, type ZuzuSymbol } from "./symbols.js";

/** Notes that `user` needs the receiver that holds `field`, or else the nearest one. Gives that receiver's method. */
export function useReceiver(user: RoutineInfo, field?: ZuzuSymbol): RoutineInfo | undefined {
  const method = field ? user.methodSeeing(field) : user.method;
  if (!method) return undefined;
  for (let inner: RoutineInfo | undefined = user; inner && inner !== method; inner = inner.parent) {
    method.sharesSelf = true;
    if (inner.member || !inner.node) method.sharesSelfWithClass = true;
  }
  return method;
}

/** Every field that the methods around `user` are known to see, those of the innermost first. */
export function fieldsInSight(user: RoutineInfo, at: Span): ZuzuSymbol[] {
  return ownersAround(user).flatMap((owner) =>
    owner.shape.fields.map(({ name }) => fieldOf(owner, name, at)),
  );
}

export function inheritedField(name: ast.Name, user: RoutineInfo): ZuzuSymbol | undefined {
  const owner = ownersAround(user).find(({ shape }) =>
    shape.fields.some((field) => field.name === name.name),
  );
  return owner && fieldOf(owner, name.name, name);
}

/**
 * For a name that means nothing else. Under an unknown parent it may be an inherited field. In a trait it may be a
 * field of the class, which the language allows only where a `*` import puts off the check of names.
 */
export function presumedField(
  name: ast.Name,
  user: RoutineInfo,
  isUnderStarImport: boolean,
): ZuzuSymbol | undefined {
  const [owner] = ownersAround(user);
  if (!owner?.hiddenFields || (owner.hiddenFields === "composed" && !isUnderStarImport)) return undefined;
  const symbol = fieldOf(owner, name.name, name);
  symbol.isPresumed = true;
  useReceiver(user, symbol);
  return symbol;
}

/** A static method sees no fields. */
function ownersAround(user: RoutineInfo): ClassInfo[] {
  return user.methods.flatMap(({ member }) => (member && !member.isStatic ? [member.owner] : []));
}

function fieldOf(owner: ClassInfo, name: string, at: Span): ZuzuSymbol {
  const symbol = undeclaredSymbol(name, "field", at);
  symbol.owner = owner;
  return symbol;
}
