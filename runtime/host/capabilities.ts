/** What a program may reach. Every standard module that touches the host asks here first. */
import { failure } from "../errors/exceptions.js";
import { flushOutput, stopBuffering } from "./output.js";
import { type Settings, settings } from "./settings.js";

export const CAPABILITIES = ["fs", "net", "proc", "db", "clib", "gui", "worker", "js", "perl"] as const;

export type Capability = (typeof CAPABILITIES)[number];

export function isDenied(capability: Capability): boolean {
  return settings.denied.includes(capability);
}

/** `action` completes "Cannot ...", as in `read 'notes.txt'`. */
export function requireCapability(capability: Capability, action: string): void {
  if (isDenied(capability)) throw failure(refusal(capability, action));
  if (capability === "proc" || capability === "js") stopBuffering();
  else flushOutput();
}

/** Denials only ever tighten, and end with `run`. */
export function withDenials<T>(added: readonly Capability[], run: () => T): T {
  const { denied } = settings;
  settings.denied = [...denied, ...added];
  try {
    return run();
  } finally {
    settings.denied = denied;
  }
}

/** The standard modules that are of no use without a capability. Each stands for those under it too. */
const NEEDS: Readonly<Record<string, Capability>> = {
  "std/io": "fs",
  "std/net/http": "net",
  "std/proc": "proc",
  "std/db": "db",
  javascript: "js",
};

export type Denials = Pick<Settings, "denied" | "deniedModules">;

/** What an import of the module throws, if it is denied. */
export function importRefusal(name: string, { denied, deniedModules }: Denials): string | undefined {
  if (deniedModules.includes(name)) return `Cannot import ${name}: the module is denied`;
  const [, needed] = Object.entries(NEEDS).find(([family]) => `${name}/`.startsWith(`${family}/`)) ?? [];
  return needed && denied.includes(needed) ? refusal(needed, `import ${name}`) : undefined;
}

/** JavaScript could do whatever is denied, so any denial rules out quoted imports. */
export function deniesJavaScript({ denied }: Denials): boolean {
  return denied.length > 0;
}

function refusal(capability: Capability, action: string): string {
  return `Cannot ${action}: the capability '${capability}' is denied`;
}
