/** Frames for scope properties, in the modules that can set them. See runtime/host/properties.ts. */
import type * as ast from "../syntax/ast.js";
import type { Context } from "./context.js";
import * as js from "./js.js";

/** The value of a property at this place. Undefined if no block around it could have set one. */
export function scopeProperty(key: string, context: Context): js.Expression | undefined {
  const frame = context.propertyFrame;
  return frame && js.callMethod(js.id(frame.name), "get", [js.string(key)]);
}

/** Lowers a block's statements, inside a frame if they need one. */
export function withProperties(
  statements: readonly ast.Statement[],
  context: Context,
  lower: () => void,
): void {
  const leave = enterFrame(statements, context);
  if (!leave) return lower();
  const body = context.statementsOf(lower);
  context.emit(js.triesFinally(body, [leave()]));
}

/** If the statements need a frame, emits its entry, and gives what makes the statement that leaves it. */
export function enterFrame(
  statements: readonly ast.Statement[],
  context: Context,
): (() => js.Statement) | undefined {
  const wanted = context.bindings.features.propertyFrames;
  if (!wanted || !callsDirectly(statements, wanted)) return undefined;
  const around = context.propertyFrame;
  const { routine } = context.frame;
  const name = context.names.temporary("properties");
  const frame =
    around?.routine === routine
      ? js.callMethod(js.id(around.name), "block")
      : context.callHelper("enterProperties", ...(around ? [js.id(around.name)] : []));
  context.emit(js.declare("const", js.id(name), frame));
  context.propertyFrame = { name, routine };
  return () => {
    context.propertyFrame = around;
    return js.statement(js.callMethod(js.id(name), "leave"));
  };
}

/** In `Dialect.use() if wanted;` the call belongs to the block around it, as no braces are written. */
export function isBare({ start, body }: ast.Block): boolean {
  return body[0]?.start === start;
}

/** Whether the statements make a call outside any block or function of their own. */
function callsDirectly(statements: readonly ast.Statement[], wanted: "calls" | "use"): boolean {
  const pending: object[] = [statements];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const node = part as ast.Expression | ast.Statement;
    if (node.kind === "MethodCall" && node.method.name === "use") return true;
    if (wanted === "calls" && /Call$|^New$/.test(node.kind)) return true;
    if (node.kind === "Block" ? !isBare(node) : "parameters" in node || "members" in node) continue;
    const children: unknown[] = Object.values(part);
    for (const child of children) if (typeof child === "object" && child !== null) pending.push(child);
  }
  return false;
}
