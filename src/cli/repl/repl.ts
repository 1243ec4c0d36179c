/** `zuzu -R`: reads an entry, runs it, and shows its value. */
import { VERSION, warn } from "../../../runtime/core.js";
import { Session } from "../../evaluator/session.js";
import { parseModule } from "../../pipeline.js";
import { SourceFile } from "../../syntax/source.js";
import { complete } from "./completion.js";
import { readEntry } from "./entries.js";
import { Input } from "./input.js";
import { report, Runner } from "./runner.js";

export async function runRepl(preloaded: readonly string[], lang: "0.7" | undefined): Promise<never> {
  const session = new Session(lang);
  const input = new Input((line) => complete(line, session.names));
  const runner = new Runner(session, input.isInteractive);
  process.on("uncaughtException", report).on("unhandledRejection", report);
  if (input.isInteractive) warn(`zuzu ${VERSION}. A lone ; ends an unfinished entry, and Ctrl-D leaves.`);
  if (preloaded.length > 0) await runner.run(parseModule(new SourceFile("-M", ""), preloaded));
  for (let count = 1, entry; (entry = await readEntry(input, `<entry ${count}>`)); count++) {
    const farewell = /^\s*(exit|quit)\s*(\(\s*\))?;?\s*$/.exec(entry.source.text)?.[1];
    if (farewell && !(farewell in session.names)) break;
    input.release();
    await runner.run(entry);
  }
  // As at the end of a script, unfinished tasks are not waited for.
  return process.exit();
}
