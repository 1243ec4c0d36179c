/** Starting a program and waiting for its end, by blocking or not. No shell is involved. */
import type { SpawnOptions } from "node:child_process";
import type { Socket } from "node:net";
import { joinBytes, setTimer } from "../../../core.js";
import { codeOf } from "../io/host.js";
import { deliverSignals } from "./signals.js";

/** A stream is captured, passed through, or written to an open file. */
export type Destination = "pipe" | "inherit" | number;

export interface Launch {
  readonly host: NodeJS.Process;
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd: string | undefined;
  readonly env: NodeJS.ProcessEnv;
  readonly input: Uint8Array | undefined;
  readonly stdout: Destination;
  readonly stderr: Destination;
  readonly timeoutMilliseconds: number | undefined;
}

export interface Ending {
  readonly status?: number | null;
  readonly signal?: string | null;
  readonly stdout?: Uint8Array | null;
  readonly stderr?: Uint8Array | null;
  /** Why the program could not be started. */
  readonly error?: unknown;
  readonly hasTimedOut?: boolean;
}

/** A program that is out of time gets a signal that it cannot ignore. */
const TIMEOUT_SIGNAL = "SIGKILL";

function spawnOptions({ cwd, env, input, stdout, stderr }: Launch): SpawnOptions {
  return { cwd, env, stdio: [input ? "pipe" : "ignore", stdout, stderr], windowsHide: true };
}

export function launchBlocking(launch: Launch): Ending {
  const { host, program, args, input, timeoutMilliseconds: timeout } = launch;
  const options = {
    ...spawnOptions(launch),
    input,
    timeout,
    killSignal: TIMEOUT_SIGNAL,
    maxBuffer: Infinity,
  } as const;
  const ending = host.getBuiltinModule("node:child_process").spawnSync(program, args, options);
  deliverSignals();
  const code = codeOf(ending.error);
  const hasTimedOut = code === "ETIMEDOUT";
  // A program need not read all of its input.
  const hasRun = hasTimedOut || code === "EPIPE" || code === "ENOTCONN";
  return { ...ending, hasTimedOut, error: hasRun ? undefined : ending.error };
}

/** Those that are still running when the script ends are stopped, as if their tasks were cancelled. */
let stoppers: Set<() => void> | undefined;

export async function launchInBackground(launch: Launch, signal: AbortSignal): Promise<Ending> {
  const { host, program, args, input, timeoutMilliseconds } = launch;
  let child: import("node:child_process").ChildProcess;
  try {
    child = host.getBuiltinModule("node:child_process").spawn(program, args, spawnOptions(launch));
  } catch (error) {
    return { error };
  }
  // A process that has run out of files has a child without streams.
  const pipes = [child.stdin, child.stdout, child.stderr].filter((pipe) => !!pipe) as Socket[];
  for (const handle of [child, ...pipes]) handle.unref();
  child.stdin?.on("error", () => null).end(input);
  const stdout: Uint8Array[] = [];
  const stderr: Uint8Array[] = [];
  child.stdout?.on("data", (chunk: Buffer) => stdout.push(chunk));
  child.stderr?.on("data", (chunk: Buffer) => stderr.push(chunk));

  const stopWith = (killSignal: NodeJS.Signals): void => {
    // Without a process id, the signal would go to this process's whole group.
    if (child.pid !== undefined) child.kill(killSignal);
    // The program's own children may hold the pipes open.
    for (const pipe of pipes) pipe.destroy();
  };
  const stop = (): void => stopWith("SIGTERM");
  let hasTimedOut = false;
  const clearTimer =
    timeoutMilliseconds === undefined
      ? undefined
      : setTimer(timeoutMilliseconds, () => {
          hasTimedOut = true;
          stopWith(TIMEOUT_SIGNAL);
        });
  if (!stoppers) host.on("exit", () => stoppers?.forEach((stopOne) => stopOne()));
  (stoppers ??= new Set()).add(stop);
  signal.addEventListener("abort", stop);

  const ending = await new Promise<Ending>((resolve) => {
    child.on("error", (error) => resolve({ error }));
    child.on("close", (status, signal) => resolve({ status, signal }));
  });
  clearTimer?.();
  stoppers.delete(stop);
  signal.removeEventListener("abort", stop);
  return { ...ending, hasTimedOut, stdout: joinBytes(stdout), stderr: joinBytes(stderr) };
}
