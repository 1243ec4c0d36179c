/** What `Proc.run` and `Proc.pipeline` do, in both their forms. */
import {
  asText,
  BinaryString,
  bytesOf,
  decodeUtf8Loosely,
  type Dict,
  entriesOf,
  failure,
  isKeyed,
  numberText,
  toNumber,
  truthy,
  typeError,
  typeOf,
  unwrapped,
  type Value,
} from "../../../core.js";
import { codeOf, randomName } from "../io/host.js";
import type { Steps } from "../steps.js";
import { checkVariable, processFor } from "./host.js";
import type { Ending, Launch } from "./launching.js";
import { signalCalled } from "./signals.js";

type Running<Result> = Steps<Launch, Ending, Result>;

const LONGEST_TIMEOUT_MILLISECONDS = 2 ** 31 - 1;

/** A program's name alone, or an Array of it and its arguments. */
export function wordsOf(command: Value): string[] {
  const contents = unwrapped(command);
  const words = Array.isArray(contents) ? Array.from(contents as Value[], asText) : [asText(command)];
  if (!words[0]) throw failure("Cannot run a command that names no program");
  if (words.some((word) => word.includes("\0")))
    throw failure(`Cannot run ${JSON.stringify(words[0])}: an argument cannot hold a NUL`);
  return words;
}

function environmentWith(host: NodeJS.Process, changes: Value): NodeJS.ProcessEnv {
  if (changes == null) return host.env;
  if (!isKeyed(changes)) throw typeError(`The option 'env' must be Dict, got ${typeOf(changes)}`);
  const variables = new Map(Object.entries(host.env));
  for (const [name, value] of entriesOf(changes)) {
    checkVariable(name, asText(value));
    if (value == null) variables.delete(name);
    else variables.set(name, asText(value));
  }
  return Object.fromEntries(variables);
}

/** Only one file for both streams keeps their order, and Node cannot give both the same pipe. */
function* launchMerged(launch: Launch): Running<Ending> {
  const fs = launch.host.getBuiltinModule("node:fs");
  const path = `${launch.host.getBuiltinModule("node:os").tmpdir()}/zuzu-${randomName(12)}`;
  const files: number[] = [];
  try {
    // It is read-only, lest `> /dev/stderr` in the command open it afresh and empty it.
    for (const flags of ["ax", "r"]) files.push(fs.openSync(path, flags, 0o400));
    fs.unlinkSync(path);
    const [writer, reader] = files as [number, number];
    const ending = yield { ...launch, stdout: writer, stderr: writer };
    return { ...ending, stdout: fs.readFileSync(reader) };
  } finally {
    for (const file of files) fs.closeSync(file);
  }
}

function explainFailure({ host, program, cwd }: Launch, error: unknown): string {
  // The system reports a missing folder just as it does a missing program.
  if (cwd !== undefined && !host.getBuiltinModule("node:fs").existsSync(`${cwd}/.`)) {
    return `cannot run '${program}': its cwd does not exist: ${cwd}`;
  }
  const code = codeOf(error);
  const cause = {
    ENOENT: "no such program",
    EACCES: "permission denied",
    E2BIG: "the arguments are too long",
  }[code];
  return `cannot run '${program}': ${cause ? `${cause} (${code})` : (error as Error).message}`;
}

/** Gives the result, and the output as the bytes that a pipeline passes on. */
function* runOne(command: string[], options: Dict): Running<{ result: Dict; output: Uint8Array }> {
  const [program = "", ...args] = command;
  const host = processFor(`run '${program}'`);
  const capturesOutput = truthy(options.capture_stdout ?? true);
  const isMerged = truthy(options.merge_stderr);
  const capturesErrors = truthy(options.capture_stderr ?? true);
  const seconds = toNumber(options.timeout);
  const launch: Launch = {
    host,
    program,
    args,
    cwd: asText(options.cwd) || undefined,
    env: environmentWith(host, options.env),
    input: options.stdin == null ? undefined : bytesOf(options.stdin),
    stdout: capturesOutput ? "pipe" : "inherit",
    stderr: isMerged ? 1 : capturesErrors ? "pipe" : "inherit",
    timeoutMilliseconds:
      seconds > 0 ? Math.min(Math.ceil(seconds * 1000), LONGEST_TIMEOUT_MILLISECONDS) : undefined,
  };
  const ending = isMerged && capturesOutput ? yield* launchMerged(launch) : yield launch;
  const output = ending.stdout ?? new Uint8Array();
  const lateness = ending.hasTimedOut ? `timeout after ${numberText(seconds)}s` : null;
  const status = {
    exit_code: ending.status ?? 0,
    signal: ending.signal ? signalCalled(ending.signal).number : 0,
    error: ending.error ? explainFailure(launch, ending.error) : lateness,
  };
  const result = {
    ...status,
    command,
    ok: isSuccess(status),
    timed_out: lateness !== null,
    // Node does not pass this on from the system.
    core_dump: false,
    stdout: capturesOutput ? decodeUtf8Loosely(output) : null,
    stderr: capturesErrors ? decodeUtf8Loosely(ending.stderr ?? new Uint8Array()) : null,
  };
  return { result, output };
}

export function* run(command: string[], options: Dict): Running<Dict> {
  return (yield* runOne(command, options)).result;
}

/** Each command runs to its end before the next starts. The result is that of the last one to run. */
export function* pipeline(commands: readonly string[][], options: Dict): Running<Dict> {
  processFor("run a pipeline");
  const steps: Dict[] = [];
  let { stdin } = options;
  for (const command of commands) {
    const isLast = steps.length === commands.length - 1;
    const { result, output } = yield* runOne(command, {
      ...options,
      stdin,
      capture_stdout: isLast ? options.capture_stdout : true,
    });
    steps.push(result);
    if (!result.ok) break;
    stdin = new BinaryString(output);
  }
  const empty = {
    ok: true,
    exit_code: 0,
    signal: 0,
    error: null,
    timed_out: false,
    core_dump: false,
    command: [],
    stdout: "",
    stderr: "",
  };
  return { ...(steps.at(-1) ?? empty), steps };
}

function wasSignalled({ signal }: Dict): boolean {
  return !["", "0"].includes(asText(signal));
}

export function isSuccess(result: Dict): boolean {
  return !truthy(result.error) && !wasSignalled(result) && toNumber(result.exit_code) === 0;
}

export function statusText(result: Dict): string {
  if (truthy(result.error)) return `error: ${asText(result.error)}`;
  return wasSignalled(result) ? `signal ${asText(result.signal)}` : `exit ${asText(result.exit_code ?? 0)}`;
}
