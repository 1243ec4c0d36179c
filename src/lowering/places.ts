/** The targets of assignments. A place's parts are evaluated once, however often it is read and written. */
import type { StaticType } from "../analysis/static-types.js";
import type * as ast from "../syntax/ast.js";
import { type Context, isPlainRead, type Operand } from "./context.js";
import { lowerExpression } from "./expressions.js";
import * as js from "./js.js";
import { inOrder, isQuiet } from "./operands.js";
import { keyPlace } from "./places/keys.js";
import { positionPlace } from "./places/positions.js";
import { symbolPlace } from "./places/symbols.js";

/** Path queries are targets too, but they may stand for many places or none. */
export type SingleTarget = Exclude<ast.Target, ast.PathQuery>;

export interface Place {
  readonly type: StaticType;
  read(): js.Expression;
  /** Gives an expression that stores the value and is worth it, or else emits statements that store it. */
  write(value: Operand): js.Expression | undefined;
  /** The JavaScript variable or property itself, if a value of the given type can be stored there unchecked. */
  native?(type: StaticType): js.Assignable | undefined;
}

export interface PlaceUse {
  /** Nothing which runs before the write can change a variable that the target names. */
  readonly isSettled: boolean;
  /** It is read as well as written, so a key that is an object must be converted just once. */
  readonly isRead: boolean;
  /** It is read just once, and then given a Number that is worked out from that. */
  readonly isArithmetic?: boolean;
  /** An index or a slice looks at its subject's variable on each use, even if that has changed. */
  readonly rereadsSubject?: boolean;
}

export function lowerPlace(target: SingleTarget, use: PlaceUse, context: Context): Place {
  switch (target.kind) {
    case "Name":
      return symbolPlace(context.bindings.symbolOf(target), context, target);
    case "KeyAccess":
      return keyPlace(target, use, context);
    case "Index":
    case "Slice":
      return positionPlace(target, use, context);
  }
}

export function emitWrite(place: Place, value: Operand, context: Context): void {
  const expression = place.write(value);
  if (expression) context.emit(js.statement(expression));
}

/** Evaluates a target's parts, and gives for each an expression that can be used again and again. */
export function lowerParts<const Parts extends readonly (ast.Expression | null)[]>(
  parts: Parts,
  isSettled: boolean,
  context: Context,
): { -readonly [Index in keyof Parts]: js.Expression } {
  const isStill = isSettled && areQuiet(parts);
  return inOrder(parts, context, (part, position) => {
    const value = part ? lowerExpression(part, context) : js.nil();
    return isStill && isPlainRead(value) ? value : context.save(value, position === 0 ? "subject" : "key");
  }) as { -readonly [Index in keyof Parts]: js.Expression };
}

export function areQuiet(parts: readonly (ast.Expression | null)[]): boolean {
  return parts.every((part) => part === null || isQuiet(part));
}

/** The last argument of a counting write, which only a weak one has. */
export function weakness({ isWeak }: Operand): js.Expression[] {
  return isWeak ? [js.boolean(true)] : [];
}
