/** The code for one step of a lowered path. See runtime/paths/selections.ts for what a selection is. */
import { isBuiltInProperty, isPlainKey } from "../access.js";
import type { Context } from "../context.js";
import * as js from "../js.js";
import type { Descent } from "./routes.js";

/** How a selection is read as an operand. */
export type Reading = "Value" | "Text" | "Number";

/** The selections that read a property at the site, and so have a shorter form for each reading. */
const propertyReads = new WeakMap<js.Expression, { readonly owner: js.Expression; readonly name: string }>();

/** What `step` selects from `owners`, the selection that `previous` made. */
export function select(
  owners: js.Expression,
  previous: Descent | undefined,
  { axis }: Descent,
  context: Context,
): js.Expression {
  if (axis.kind === "children") return context.callHelper("pathChildren", owners);
  if (axis.kind === "index") return context.callHelper("pathItem", owners, js.number(axis.position));
  const { name, occurrence } = axis;
  if (occurrence !== undefined)
    return context.callHelper("pathNamed", owners, js.string(name), js.number(occurrence));
  if (!isPlainKey(js.string(name))) return context.callHelper("pathNamed", owners, js.string(name));
  const owner = asVariable(owners, previous, context);
  const selection = readProperty(owner, name, "", context);
  propertyReads.set(selection, { owner, name });
  return selection;
}

/** The statement that adds the matches of a last step to a `PathMatches`, if the step is a plain name. */
export function gatherChild(
  matches: js.Expression,
  owners: js.Expression,
  previous: Descent | undefined,
  { axis, filters }: Descent,
  context: Context,
): js.Statement | undefined {
  if (axis.kind !== "name" || axis.occurrence !== undefined || filters.length > 0) return undefined;
  const name = js.string(axis.name);
  if (!isPlainKey(name)) return undefined;
  const owner = asVariable(owners, previous, context);
  const added = js.callMethod(matches, "addChild", [ownProperty(owner, axis.name, context), owner, name]);
  return js.when(js.binary(owner, "!=", js.nil()), [js.statement(added)]);
}

function asVariable(selection: js.Expression, step: Descent | undefined, context: Context): js.Expression {
  return selection.type === "Identifier" ? selection : context.save(selection, step && hintFor(step));
}

function ownProperty(owner: js.Expression, name: string, context: Context): js.Expression {
  const read = js.member(owner, name);
  return isBuiltInProperty(name) ? context.callHelper("pathOwn", read, owner) : read;
}

/** Not `owner?.name`, after which V8 no longer knows the owner's shape. */
function readProperty(
  owner: js.Expression,
  name: string,
  reading: Reading | "",
  context: Context,
): js.Expression {
  const missing =
    reading === "Text" ? js.string("") : reading === "Number" ? js.number(0) : js.id("undefined");
  const found = ownProperty(owner, name, context);
  const vetted = context.callHelper(`pathChild${reading}`, found, owner, js.string(name));
  return js.conditional(js.binary(owner, "==", js.nil()), missing, vetted);
}

/** The first value of a selection. */
export function readSelection(selection: js.Expression, reading: Reading, context: Context): js.Expression {
  const property = propertyReads.get(selection);
  if (property) return readProperty(property.owner, property.name, reading, context);
  const value = context.callHelper("pathValue", selection);
  return reading === "Value" ? value : context.callHelper(`path${reading}`, value);
}

export function needsLoop({ axis, filters }: Descent): boolean {
  return axis.kind === "children" || filters.length > 0;
}

/** A name for the variable that holds what a step selects. */
export function hintFor({ axis }: Descent): string {
  return axis.kind === "name" && /^[a-z]\w{0,19}$/i.test(axis.name) ? axis.name.replace(/\d+$/, "") : "item";
}

/** A variable that holds a match is undefined if JavaScript left it so, and that is null and not a miss. */
export function present(variable: js.Expression): js.Expression {
  return js.logical(variable, "??", js.nil());
}

export function isDefined(selection: js.Expression): js.Expression {
  return js.binary(selection, "!==", js.id("undefined"));
}
