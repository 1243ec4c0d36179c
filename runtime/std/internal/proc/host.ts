import { failure, nodeProcess, requireCapability } from "../../../core.js";

/** Every use of processes and the environment starts here. `action` completes "Cannot ...". */
export function processFor(action: string): NodeJS.Process {
  requireCapability("proc", action);
  const host = nodeProcess();
  if (!host) throw failure(`Cannot ${action}: this host has no processes`);
  return host;
}

/** The system would cut such a name or value short, and say nothing. */
export function checkVariable(name: string, value = ""): void {
  if (name === "" || /[=\0]/.test(name))
    throw failure(`${JSON.stringify(name)} cannot name an environment variable`);
  if (value.includes("\0")) throw failure(`The environment variable ${name} cannot hold a NUL`);
}
