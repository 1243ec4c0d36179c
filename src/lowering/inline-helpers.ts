/**
 * V8 learns which branches are taken for each place in the code. Once any caller of `toNumber` has needed its slow
 * way, all of them pay for that call. With the quick test written out at each site, only that caller does.
 */
import type { Context, Helper } from "./context.js";
import * as js from "./js.js";

/** Gives the whole expression. `first` evaluates the first argument, `value` reads it again, and `general` calls. */
type Inliner = (first: js.Expression, value: js.Expression, general: js.Expression) => js.Expression;

function passing(type: string): Inliner {
  return (first, value, general) => js.conditional(js.hasTypeof(first, type), value, general);
}

const INLINERS: ReadonlyMap<Helper, Inliner> = new Map<Helper, Inliner>([
  ["toNumber", passing("number")],
  ["toText", passing("string")],
  ["joinable", passing("string")],
  [
    "truthy",
    (first, value, general) =>
      js.conditional(
        js.hasTypeof(first, "boolean"),
        value,
        js.logical(js.binary(value, "!==", js.nil()), "&&", general),
      ),
  ],
  [
    "entry",
    (first, value, general) =>
      js.conditional(
        js.logical(js.binary(first, "===", js.id("undefined")), "||", js.hasTypeof(value, "function")),
        general,
        value,
      ),
  ],
  [
    "length",
    (first, value, general) =>
      js.conditional(js.callMethod(js.id("Array"), "isArray", [first]), js.member(value, "length"), general),
  ],
]);

/** The arguments after the first must be plain reads, as only the general way evaluates them. */
export function inlineHelper(
  name: Helper,
  args: readonly js.Argument[],
  context: Context,
): js.Expression | undefined {
  const inliner = INLINERS.get(name);
  const subject = args[0];
  if (!inliner || !subject || subject.type === "SpreadElement") return undefined;
  const { firstUse, laterUse } = context.testVariable.hold(subject);
  const general = js.call(context.helper(name), [laterUse, ...args.slice(1)]);
  return inliner(firstUse, laterUse, js.fallback(general));
}
