/** Writes that the site makes itself, of which a module that counts references must tell the runtime. */
import { type Context, isPlainRead, type Operand } from "../context.js";
import * as js from "../js.js";

/** Whether the site may make the write. If not, it goes through `storeKey` or `storeAt`. */
export function isDirect({ isWeak }: Operand, { lifetimes, options }: Context): boolean {
  return !lifetimes || (options.isOptimised && !isWeak);
}

/** The parts of `property`, and `key`, must be plain reads. */
export function writeProperty(
  property: js.Member,
  key: js.Expression,
  value: js.Expression,
  context: Context,
): js.Expression {
  if (!context.lifetimes) return js.assign(property, value);
  // The value comes first, as to compute it may change what the property holds.
  const write = js.assign(property, isPlainRead(value) ? value : context.save(value, "stored"));
  return context.callHelper("noteReplaced", property.object, key, property, write);
}
