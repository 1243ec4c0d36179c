/**
 * `subject[index]` and `subject[from:length]` as the targets of assignments. An Array changes in place. A String is
 * a value, so `word[0] := "X"` must store a new one wherever `word` came from: the subject is then a place too.
 */
import { isAssignable } from "../../analysis/resolve-expressions.js";
import { mayBe, STRINGS, Type } from "../../analysis/static-types.js";
import type * as ast from "../../syntax/ast.js";
import { readIndex, readKey } from "../access.js";
import { type Context, isPlainRead, type Operand } from "../context.js";
import { lowerExpression } from "../expressions.js";
import * as js from "../js.js";
import { isDirect, writeProperty } from "../lifetimes/stores.js";
import { areQuiet, emitWrite, lowerParts, type Place, type PlaceUse, weakness } from "../places.js";
import { symbolPlace } from "./symbols.js";

/** The subject of a target, evaluated. */
interface Subject extends Operand {
  /** Where it was read from, if it may be a String and that can be written. */
  readonly holder: Place | undefined;
  /** Whether `code` reads the holder itself, and is no copy. */
  readonly isLive: boolean;
}

export function positionPlace(node: ast.Index | ast.Slice, use: PlaceUse, context: Context): Place {
  return node.kind === "Index" ? indexPlace(node, use, context) : slicePlace(node, use, context);
}

function indexPlace(node: ast.Index, use: PlaceUse, context: Context): Place {
  const subject = lowerSubject(node.subject, [node.index], use, context);
  const [, given] = lowerParts([null, node.index], use.isSettled, context);
  const type = context.types.of(node.index);
  const isConverted = use.isRead && mayBe(type, Type.Object);
  const index = isConverted
    ? context.save(context.callHelper("indexFor", subject.code, given), "index")
    : given;
  const emitGeneral = (helper: "setAt" | "storeAt", ...value: js.Expression[]): void =>
    emitChange(node, subject, context.callHelper(helper, subject.code, index, ...value), context);
  return {
    type: context.types.of(node),
    read: () => context.locate(node, readIndex(subject, { code: index, type }, context)),
    write(value) {
      const helper = context.lifetimes ? "storeAt" : "setAt";
      if (!mayBe(subject.type, Type.Array) || !context.options.isOptimised || !isDirect(value, context))
        return void emitGeneral(helper, value.code, ...(context.lifetimes ? weakness(value) : []));
      const stored = context.reusable(value.code);
      const direct = js.statement(writeProperty(js.member(subject.code, index), index, stored, context));
      const general = context.statementsOf(() => emitGeneral(helper, stored));
      return void context.emit(
        js.when(context.callHelper("isWithin", subject.code, index), [direct], general),
      );
    },
  };
}

function slicePlace(node: ast.Slice, use: PlaceUse, context: Context): Place {
  const subject = lowerSubject(node.subject, [node.from, node.length], use, context);
  const [, ...bounds] = lowerParts([null, node.from, node.length], use.isSettled, context);
  const helper = context.lifetimes ? "storeSlice" : "setSlice";
  return {
    type: context.types.of(node),
    read: () => context.locate(node, context.callHelper("slice", subject.code, ...bounds)),
    write: ({ code }) =>
      void emitChange(node, subject, context.callHelper(helper, subject.code, ...bounds, code), context),
  };
}

function lowerSubject(
  node: ast.Expression,
  positions: readonly (ast.Expression | null)[],
  { isSettled, rereadsSubject }: PlaceUse,
  context: Context,
): Subject {
  const type = context.types.of(node);
  const isStill = isSettled && areQuiet(positions);
  const holder = mayBe(type, STRINGS) ? holderOf(node, isStill, context) : undefined;
  const found = holder ? holder.read() : lowerExpression(node, context);
  const isKept = (isStill || (rereadsSubject && holder)) && isPlainRead(found);
  const code = isKept ? found : context.save(found, "subject");
  return { code, type, holder, isLive: code === found };
}

/** `change` gives what the subject's own place must hold from now on. */
function emitChange(
  node: ast.Index | ast.Slice,
  subject: Subject,
  change: js.Expression,
  context: Context,
): void {
  const { code, type, holder, isLive } = subject;
  const changed = context.locate(node, change);
  if (!holder) {
    const checked = mayBe(type, STRINGS) ? context.callHelper("inPlace", code, changed) : changed;
    return context.emit(js.statement(context.locate(node, checked)));
  }
  const native = isLive ? holder.native?.(type) : undefined;
  if (native) return context.emit(js.statement(js.assign(native, changed)));
  const result = context.save(changed, "changed");
  const writeBack = context.statementsOf(() => emitWrite(holder, { code: result, type }, context));
  context.emit(js.when(js.binary(result, "!==", code), writeBack));
}

/** The place that a subject was read from, if it can be written. It is written only if the subject is a String. */
function holderOf(node: ast.Expression, isSettled: boolean, context: Context): Place | undefined {
  if (node.kind === "Name") {
    const symbol = context.bindings.symbolOf(node);
    return isAssignable(symbol) || symbol.kind === "parameter"
      ? symbolPlace(symbol, context, node)
      : undefined;
  }
  if (node.kind !== "KeyAccess" && node.kind !== "Index") return undefined;
  const part = node.kind === "Index" ? node.index : node.key;
  const [container, key] = lowerParts([node.subject, part], isSettled, context);
  const { types } = context;
  return {
    type: Type.Any,
    read: () =>
      node.kind === "KeyAccess"
        ? readKey(node, container, key, context)
        : readIndex(
            { code: container, type: types.of(node.subject) },
            { code: key, type: types.of(part) },
            context,
          ),
    write: ({ code }) => context.callHelper(node.kind === "Index" ? "setAt" : "setKey", container, key, code),
  };
}
