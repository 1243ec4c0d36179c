/** Compiles and runs code while a program is running: for `eval`, `load_module` and the REPL. */
import { type Namespace, type Surroundings, type Value } from "../../runtime/core.js";
import { parseModule } from "../pipeline.js";
import { SourceFile } from "../syntax/source.js";
import { compileFunction, type Runnable } from "./functions.js";
import { Linker } from "./linker.js";
import { interfaceOfNamespace } from "./namespaces.js";

const EVAL_FILE = "<std/eval>";
const MOST_REMEMBERED = 500;

/** Code that imports nothing compiles the same wherever the same names are in sight. */
const remembered = new Map<string, Runnable>();

/** Runs `text` in a new scope inside `surroundings`, and gives the value of its last statement. */
export function evaluate(text: string, { names, file }: Surroundings): Value {
  const linker = new Linker(file, names);
  const surroundings = interfaceOfNamespace(names);
  const key = JSON.stringify([text, surroundings]);
  let run = remembered.get(key);
  if (!run) {
    run = compileFunction(parseModule(new SourceFile(EVAL_FILE, text)), linker, { surroundings });
    if (remembered.size === MOST_REMEMBERED) remembered.clear();
    if (!/\bimport\b/.test(text)) remembered.set(key, run);
  }
  return run(linker.link, () => undefined) as Value;
}

export function importModule(name: string): Namespace {
  return new Linker(undefined).load(name);
}
