/** What a program may reach. Every standard module that touches the host asks here first. */
import { failure } from "../errors/exceptions.js";
import { settings } from "./settings.js";

export const CAPABILITIES = ["fs", "net", "proc", "db", "clib", "gui", "worker", "js", "perl"] as const;

export type Capability = (typeof CAPABILITIES)[number];

export function isDenied(capability: Capability): boolean {
  return settings.denied.includes(capability);
}

/** `action` completes "Cannot ...", as in `read 'notes.txt'`. */
export function requireCapability(capability: Capability, action: string): void {
  if (isDenied(capability)) throw failure(`Cannot ${action}: the capability '${capability}' is denied`);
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
