/** `std/proc`: other programs, the environment and signals. */
import {
  type Converter,
  define,
  defineClass,
  type Dict,
  dictOf,
  entriesOf,
  Instance,
  isKeyed,
  optional,
  requireType,
  type Task,
  toNumber,
  typeError,
  unwrapped,
  type Value,
  type ZuzuFunction,
} from "../core.js";
import { isSuccess, pipeline, run, statusText, wordsOf } from "./internal/proc/commands.js";
import { checkVariable, processFor } from "./internal/proc/host.js";
import { launchBlocking, launchInBackground } from "./internal/proc/launching.js";
import { onSignal, sendSignal, sleepFor } from "./internal/proc/signals.js";
import { runAsTask, runBlocking } from "./internal/steps.js";

export { sleep as sleep_async } from "./task.js";

export const sleep = define("sleep", ["Number?"], (seconds = 0) => sleepFor(seconds * 1000));

/** A command that holds its own arguments may be followed directly by the options. */
function commandAndOptions(command: Value, args: Value, options: Dict | undefined): [string[], Dict] {
  if (isKeyed(args) && !options) return [wordsOf(command), dictOf(entriesOf(args))];
  const rest = unwrapped(requireType(args ?? [], "Array", "the arguments of the command")) as Value[];
  return [wordsOf([...wordsOf(command), ...rest]), options ?? {}];
}

/** An empty String or `false` would become 0, which stands for every process in the group. */
const processId: Converter<number> = (value, where) => {
  if (
    typeof value === "number"
      ? Number.isInteger(value)
      : typeof value === "string" && /^\s*-?\d+\s*$/.test(value)
  )
    return toNumber(value);
  throw typeError(`'${where}' must be a process id`);
};

export class Proc extends Instance {
  static {
    defineClass(this, {
      name: "Proc",
      statics: {
        pid: [],
        exit: ["Integer?"],
        run: ["Any", "Any?", "Options?"],
        run_async: ["Any", "Any?", "Options?"],
        pipeline: ["Array", "Options?"],
        pipeline_async: ["Array", "Options?"],
        is_success: ["Options"],
        status_text: ["Options"],
        kill: ["String", optional(processId)],
        onsignal: ["String", "Function"],
      },
    });
  }

  static pid(): number {
    return processFor("read the process id").pid;
  }

  static exit(status = 0): void {
    processFor("exit").exit(status);
  }

  static run(command: Value, args: Value, options?: Dict): Dict {
    return runBlocking(run(...commandAndOptions(command, args, options)), launchBlocking);
  }

  static run_async(command: Value, args: Value, options?: Dict): Task {
    return runAsTask(run(...commandAndOptions(command, args, options)), launchInBackground);
  }

  static pipeline(commands: Value[], options: Dict = {}): Dict {
    return runBlocking(pipeline(commands.map(wordsOf), options), launchBlocking);
  }

  static pipeline_async(commands: Value[], options: Dict = {}): Task {
    return runAsTask(pipeline(commands.map(wordsOf), { ...options }), launchInBackground);
  }

  static is_success(result: Dict): boolean {
    return isSuccess(result);
  }

  static status_text(result: Dict): string {
    return statusText(result);
  }

  static kill(signal: string, pid?: number): number {
    return sendSignal(signal, pid);
  }

  static onsignal(signal: string, handler: ZuzuFunction): true {
    onSignal(signal, handler);
    return true;
  }
}

export class Env extends Instance {
  static {
    defineClass(this, {
      name: "Env",
      statics: { get: ["String", "Any?"], set: ["String", "String"], remove: ["String"] },
    });
  }

  static get(name: string, fallback: Value): Value {
    const { env } = processFor(`read the environment variable ${name}`);
    return Object.hasOwn(env, name) ? env[name] : fallback;
  }

  static set(name: string, value: string): string {
    checkVariable(name, value);
    return (processFor(`set the environment variable ${name}`).env[name] = value);
  }

  static remove(name: string): void {
    delete processFor(`remove the environment variable ${name}`).env[name];
  }
}
