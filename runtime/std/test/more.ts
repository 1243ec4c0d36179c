/** Tests that report in TAP. */
import {
  blockOn,
  caught,
  define,
  defineClass,
  display,
  equal,
  Exception,
  failure,
  isAsync,
  isException,
  isMatch,
  literalOf,
  nodeProcess,
  raised,
  readEntry,
  type Regexp,
  runUntil,
  say,
  systemDict,
  type Task,
  truthy,
  typeOf,
  type Value,
  warn,
  type ZuzuFunction,
} from "../../core.js";
import { dumpValue } from "../internal/dumping.js";
import { loadModule } from "../internal/loading.js";

export class BailOutException extends Exception {
  static {
    defineClass(this, { name: "BailOutException" });
  }
}

export class SkipAllException extends Exception {
  static {
    defineClass(this, { name: "SkipAllException" });
  }
}

/** While this is true, failures are expected. A String gives the reason. */
export let TODO: Value = null;

export function set$TODO(value: Value): void {
  TODO = value;
}

/** The results of the whole file, or of one subtest. */
class Tally {
  run = 0;
  failed = 0;
  failedTodo = 0;
  passedTodo = 0;

  constructor(readonly indent = "") {}
}

let tally = new Tally();
let planned: number | undefined;

function record(isPass: boolean, name?: string): boolean {
  const isTodo = truthy(TODO);
  tally.run++;
  if (isTodo) tally[isPass ? "passedTodo" : "failedTodo"]++;
  else if (!isPass) tally.failed++;
  // A `#` in the name must not pass for a directive, which would hide a failure.
  const label = name === undefined ? "" : ` - ${name.replace(/#(?=\s*(?:todo|skip))/gi, "\\#")}`;
  const directive = !isTodo ? "" : typeof TODO === "string" ? ` # TODO ${TODO}` : " # TODO";
  report(`${isPass ? "ok" : "not ok"} ${tally.run}${label}${directive}`);
  return isPass;
}

/** Any lines after the first become comments, so that none is read as a result. */
function report(text: string): void {
  say(tally.indent + text.replaceAll("\n", `\n${tally.indent}# `));
}

function comment(text: string): true {
  report(`# ${text}`);
  return true;
}

export const pass = define("pass", ["String?"], (name) => record(true, name));

export const fail = define("fail", ["String?"], (name) => record(false, name));

export const ok = define("ok", ["Boolean", "String?"], record);

/** `==`, except that a Boolean equals the Number 1 or 0. */
function isSame(got: Value, expected: Value): boolean {
  const plain = (value: Value): Value => (typeof value === "boolean" ? Number(value) : value);
  return equal(plain(got), plain(expected));
}

export const is = define("is", ["Any", "Any", "String?"], (got, expected, name) => {
  if (record(isSame(got, expected), name)) return true;
  comment(`expected: ${dumpValue(expected)}`);
  comment(`got:      ${dumpValue(got)}`);
  return false;
});

export const isnt = define("isnt", ["Any", "Any", "String?"], (got, unexpected, name) =>
  record(!isSame(got, unexpected), name),
);

function recordMatch(isWanted: boolean, got: string, pattern: Regexp, name?: string): boolean {
  if (record(isMatch(got, pattern) === isWanted, name)) return true;
  const label = `${isWanted ? "expected" : "unexpected"} (regexp): `;
  comment(label + literalOf(pattern));
  comment("got:".padEnd(label.length) + got);
  return false;
}

export const like = define("like", ["String", "Regexp", "String?"], (got, pattern, name) =>
  recordMatch(true, got, pattern, name),
);

export const unlike = define("unlike", ["String", "Regexp", "String?"], (got, pattern, name) =>
  recordMatch(false, got, pattern, name),
);

export const diag = define("diag", ["Any"], (message) => comment(display(message)));

export const explain = define("explain", ["Any"], (value) => comment(dumpValue(value)));

export const bail_out = define("bail_out", ["String?"], (reason) => {
  throw raised(new BailOutException({ message: reason === undefined ? "Bail out!" : `Bail out! ${reason}` }));
});

function requireStart(action: string): void {
  if (tally.indent !== "") throw failure(`Cannot ${action} in a subtest`);
  if (tally.run > 0) throw failure(`Cannot ${action} after tests have run`);
}

function skipAll(reason: string): never {
  requireStart("skip all tests");
  report(`1..0 # SKIP: ${reason}`);
  nodeProcess()?.exit(0);
  throw raised(new SkipAllException({ message: reason }));
}

export const skip_all = define("skip_all", ["String"], skipAll);

function skipUnlessCapable(capability: string): true {
  if (!/^[A-Za-z_]\w*$/.test(capability)) throw failure(`Invalid capability name: ${capability}`);
  const isAvailable = readEntry(systemDict(), `deny_${capability}`) === false;
  return isAvailable || skipAll(`capability ${capability} is unavailable`);
}

export const requires_capability = define("requires_capability", ["String"], skipUnlessCapable);

export const requires_module = define("requires_module", ["String"], (name) => {
  if (!/^[A-Za-z_]\w*(\/[A-Za-z_]\w*)*$/.test(name)) throw failure(`Invalid module name: ${name}`);
  try {
    loadModule(name);
    return true;
  } catch {
    return skipAll(`module ${name} is unavailable`);
  }
});

function requireVariable(name: string): true {
  skipUnlessCapable("proc");
  return truthy(nodeProcess()?.env[name]) || skipAll(`requires ${name}=1`);
}

export const author_testing = define("author_testing", [], () => requireVariable("AUTHOR_TESTING"));

export const extended_testing = define("extended_testing", [], () => requireVariable("EXTENDED_TESTING"));

export const plan = define("plan", ["Integer"], (count) => {
  requireStart("plan()");
  if (count < 1) throw failure("Must plan() at least one test");
  planned = count;
  report(`1..${count}`);
});

export const done_testing = define("done_testing", ["Integer?"], (expected) => {
  const { run, failed, failedTodo, passedTodo, indent } = tally;
  if (indent !== "") throw failure("Cannot call done_testing() in a subtest");
  if (expected !== undefined && expected !== run) throw failure(`Expected ${expected} tests, but ran ${run}`);
  if (planned === undefined) report(`1..${run}`);
  if (passedTodo > 0) warn(`Passed ${passedTodo} TODO tests`);
  if (failedTodo > 0) warn(`Failed ${failedTodo} TODO tests`);
  const problems = [
    ...(planned !== undefined && planned !== run ? [`Planned ${planned} tests, but ran ${run}`] : []),
    ...(failed > 0 ? [`Failed ${failed} tests`] : []),
  ];
  if (problems.length > 0) throw failure(problems.join(". "));
  return true;
});

/** What `body` throws, or null. An async one is run to its end. Nothing stops a bail-out. */
function thrownBy(body: ZuzuFunction): object | null {
  const task = isAsync(body) ? (body() as Task) : undefined;
  // This is not the body's own failure, which `exception` would take for a result.
  if (task && !runUntil(() => task.$$isDone)) {
    task.cancel();
    throw failure("A test's body cannot wait for a file, a command or a request; await that outside it");
  }
  try {
    if (task) blockOn(task);
    else body();
    return null;
  } catch (error) {
    if (error instanceof BailOutException) throw error;
    return caught(error);
  }
}

export const exception = define("exception", ["Function"], thrownBy);

/** Runs `body`, and says whether it came to its end. If it did not, a comment says why. */
function completes(body: ZuzuFunction): boolean {
  const problem = thrownBy(body);
  if (problem) comment(`Died: ${isException(problem) ? display(problem) : typeOf(problem)}`);
  return !problem;
}

export const subtest = define("subtest", ["String", "Function"], (name, body) => {
  const outer = tally;
  let isPass: boolean;
  tally = new Tally(`${outer.indent}    `);
  try {
    comment(`Subtest: ${name}`);
    const isComplete = completes(body);
    if (isComplete) report(`1..${tally.run}`);
    isPass = isComplete && tally.failed === 0;
  } finally {
    tally = outer;
  }
  return record(isPass, name);
});

/** An exception ends `body`, but is no failure. */
export const todo = define("todo", ["Boolean", "String", "Function"], (isTodo, reason, body) => {
  const outer = TODO;
  if (isTodo) TODO = reason || true;
  try {
    completes(body);
  } finally {
    TODO = outer;
  }
  return !isTodo;
});
