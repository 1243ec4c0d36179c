#!/usr/bin/env node
/** Starts compile-command.ts, which the build has made into a script. */
import { compileScript } from "./code-cache.js";

type Command = (moduleUrl: string, importModule: (specifier: string) => Promise<unknown>) => Promise<void>;

const file = new URL("compile-command.js", import.meta.url);
const command = compileScript(file).runInThisContext() as Command;
await command(file.href, (specifier) => import(specifier));
