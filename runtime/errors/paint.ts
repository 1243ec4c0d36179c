/** The colours of compile-time and run-time messages. */
import { nodeProcess } from "../host/node.js";

const ANSI_STYLES = { error: "1;31", warning: "1;33", frame: "1;34", advice: "1;36", message: "1" } as const;

export type Style = keyof typeof ANSI_STYLES;
export type Paint = (style: Style, text: string) => string;

export function painter(colour: boolean | undefined): Paint {
  return (style, text) => (colour ? `\u001B[${ANSI_STYLES[style]}m${text}\u001B[0m` : text);
}

/** Whether what goes to standard error may be coloured. */
export function wantsColour(): boolean {
  const host = nodeProcess();
  return !!host?.getBuiltinModule("tty").isatty(2) && !host.env.NO_COLOR && host.env.TERM !== "dumb";
}
