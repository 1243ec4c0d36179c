/** Removes temporary files however the program ends. */
import { isDenied, nodeModule, nodeProcess, warn } from "../../../core.js";
import { type Draft, startDraft } from "./draft.js";
import { paths } from "./host.js";

/**
 * A signal handler will not do: Node runs one only between turns of its event loop, so a busy script would
 * ignore Ctrl-C. Instead a shell waits for the end of its input, which comes when this process dies. It is told
 * `NUMBER PATH` for each path, and `NUMBER` alone once that needs no removing. A line that was cut short is never
 * acted on, and a path is only ever the value of a variable.
 */
const JANITOR = `
most=0
while IFS= read -r line; do
  number=\${line%% *}
  if [ "$number" = "$line" ]; then unset "path$number"; else most=$number; eval "path$number=\\\${line#* }"; fi
done
while [ "$most" -gt 0 ]; do
  eval "path=\\$path$most"
  [ -z "$path" ] || rm -rf -- "$path"
  most=$((most - 1))
done`;

/** Each absolute path, and its number. */
const doomed = /* @__PURE__ */ new Map<string, number>();
let count = 0;
let janitor: import("node:child_process").ChildProcess | undefined;

function start(): void {
  const host = nodeProcess()?.on("exit", removeAll);
  if (!host || host.platform === "win32" || isDenied("proc")) return;
  // It is detached so that Ctrl-C spares it, and has no variables but its own.
  janitor = nodeModule("child_process")?.spawn("/bin/sh", ["-c", JANITOR], {
    cwd: "/",
    detached: true,
    env: { PATH: host.env.PATH },
    stdio: ["pipe", "ignore", "ignore"],
  });
  // Without it, the files still go at an orderly exit.
  janitor?.on("error", () => null).unref();
  janitor?.stdin?.on("error", () => null);
}

export function removeAtEnd(path: string): void {
  if (count++ === 0) start();
  doomed.set(path, count);
  if (!path.includes("\n")) janitor?.stdin?.write(`${count} ${path}\n`);
}

/** Removes a path now, if it was to go at the end. */
export function removeEarly(path: string): void {
  const number = doomed.get(path);
  if (number === undefined) return;
  try {
    nodeModule("fs")?.rmSync(path, { recursive: true, force: true });
  } catch (error) {
    warn(`Cannot remove the temporary '${path}': ${(error as Error).message}`);
  }
  doomed.delete(path);
  janitor?.stdin?.write(`${number}\n`);
}

function removeAll(): void {
  for (const path of doomed.keys()) removeEarly(path);
}

/** A draft that the program may not live to finish. */
export function startLongDraft(target: string): Draft {
  const draft = startDraft(target);
  if (draft.path === target) return draft;
  // Not `resolve`, which would cancel a `..` against a link.
  const path = paths().isAbsolute(draft.path) ? draft.path : `${paths().resolve()}/${draft.path}`;
  removeAtEnd(path);
  return { ...draft, discard: () => removeEarly(path) };
}
