/**
 * V8 takes longer to parse the compiler than the compiler takes over most programs. So the build keeps V8's bytecode
 * for it, which Node can load only for a script, and not for a module.
 */
import type { Script } from "node:vm";
import { fs } from "../project/node-modules.js";

const vm = process.getBuiltinModule("node:vm");

/** Without a cache that suits this Node and its flags, it is only slower. */
export function compileScript(file: URL): Script {
  let cachedData: Uint8Array | undefined;
  try {
    cachedData = fs.readFileSync(cacheOf(file));
  } catch {
    // Another Node built the package.
  }
  return new vm.Script(fs.readFileSync(file, "utf8"), { filename: file.href, cachedData });
}

export function writeCodeCache(file: URL): void {
  const v8 = process.getBuiltinModule("node:v8");
  // V8 compiles a function at its first call, and refuses a cache that was taken under other flags.
  v8.setFlagsFromString("--no-lazy");
  const script = compileScript(file);
  v8.setFlagsFromString("--lazy");
  fs.writeFileSync(cacheOf(file), script.createCachedData());
}

/** V8 checks its own version, but cannot tell two builds of that version apart. Their sizes can. */
function cacheOf(file: URL): URL {
  return new URL(`${file.href}.${process.version}-${fs.statSync(process.execPath).size}.cache`);
}
