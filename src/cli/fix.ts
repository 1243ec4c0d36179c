/** `zuzuc --fix` */
import { warn } from "../../runtime/core.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { errorReason, writeAtomically } from "../project/files.js";
import { applyFixes } from "../project/fixes.js";
import { fs } from "../project/node-modules.js";
import type { ModuleFile } from "../project/search.js";
import type { Inputs } from "./inputs.js";
import { CommandError } from "./options.js";

/** A fix can uncover another. The bound is for two fixes that would undo each other. */
const MAX_ROUNDS = 10;

/** Edits only the files that the user named, and not the libraries that those import. */
export function fixInputs(read: () => Inputs, check: (inputs: Inputs) => readonly Diagnostic[]): void {
  const counts = new Map<string, number>();
  for (let round = 0, hasChanged = true; hasChanged && round < MAX_ROUNDS; round++) {
    hasChanged = false;
    const inputs = read();
    const diagnostics = check(inputs);
    for (const { file } of inputs.roots) {
      const own = diagnostics.filter((diagnostic) => diagnostic.file === file.name);
      const fixed = file.content instanceof Uint8Array ? applyFixes(file.content, own) : undefined;
      if (!fixed) continue;
      replaceContent(file, fixed.content);
      counts.set(file.name, (counts.get(file.name) ?? 0) + fixed.count);
      hasChanged = true;
    }
  }
  for (const [name, count] of counts) warn(`${name}: made ${count} ${count === 1 ? "fix" : "fixes"}`);
}

function replaceContent({ id: realPath, name }: ModuleFile, content: Uint8Array): void {
  try {
    // A rename would succeed over a read-only file too.
    fs.accessSync(realPath, fs.constants.W_OK);
    const { mode } = fs.statSync(realPath);
    writeAtomically([{ path: realPath, content, mode }]);
    fs.chmodSync(realPath, mode);
  } catch (error) {
    throw new CommandError(`cannot write ${name}: ${errorReason(error)}`);
  }
}
