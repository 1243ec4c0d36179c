/** `node --import zuzuc/register` lets JavaScript import `.zzm` and `.zzs` files. */
import nodeModule from "node:module";

const hooks = new URL("./loader-hooks.js", import.meta.url).href;

// Node 20 has only `register`, at which later versions warn.
const { registerHooks } = nodeModule as { registerHooks?: (hooks: unknown) => void };
if (registerHooks) registerHooks(await import(hooks));
else nodeModule.register(hooks);

// The compiled code has no file, so only Node can map its stack frames back to the source.
process.setSourceMapsEnabled(true);
