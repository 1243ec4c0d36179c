/** The ways to run a benchmark program. Each prepares it, and gives Node's arguments. */
import fs from "node:fs";
import path from "node:path";
import { runNode, scratch, ZUZU, ZUZUC } from "./measure.js";

function cached({ script, modules, smallSize }) {
  const args = [ZUZU, `-I${modules}`, script];
  // This fills the cache.
  runNode([...args, smallSize]);
  return args;
}

function compiled({ name, script, modules }) {
  const out = path.join(scratch, name);
  runNode([ZUZUC, `-I${modules}`, script, "-o", out]);
  fs.mkdirSync(path.join(out, "node_modules"));
  fs.symlinkSync(path.resolve(ZUZUC, "../../.."), path.join(out, "node_modules/zuzuc"), "junction");
  return [path.join(out, `${name}.js`)];
}

/** One weak variable makes a whole module count references. */
function counting(program) {
  const copy = path.join(scratch, program.name);
  const moved = (file) => path.join(copy, path.basename(file));
  fs.cpSync(program.modules, moved(program.modules), { recursive: true });
  fs.copyFileSync(program.script, moved(program.script));
  for (const file of fs.readdirSync(copy, { recursive: true }).filter((name) => /\.zz[sm]$/.test(name)))
    fs.appendFileSync(path.join(copy, file), "\n{ let unused but weak; }\n");
  return cached({ ...program, script: moved(program.script), modules: moved(program.modules) });
}

export const FORMS = { cached, compiled, counting };
