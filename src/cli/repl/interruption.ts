/** Ctrl-C while code runs. Busy code is stopped by the host, which skips every `catch` and `finally` on the way. */
import { runInThisContext } from "node:vm";
import { recoverFromInterruption } from "../../../runtime/core.js";
import { errorCode } from "../../project/files.js";

/** Gives false if Ctrl-C stopped it. */
export function runInterruptibly(run: () => void): boolean {
  // The host watches for the signal only while it runs a script, and a script can reach only globals.
  const key = "zuzuc.interruptible";
  Reflect.set(globalThis, Symbol.for(key), run);
  try {
    runInThisContext(`globalThis[Symbol.for("${key}")]()`, { breakOnSigint: true });
    return true;
  } catch (error) {
    if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    recoverFromInterruption();
    return false;
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(key));
  }
}
