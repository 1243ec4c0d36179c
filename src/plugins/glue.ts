/** The JavaScript that stands around compiled modules under a bundler or the loader. */
import { accepts, signatureOf } from "../analysis/symbols.js";
import { print } from "../emit/generate.js";
import type { Helper } from "../lowering/context.js";
import { ImportTable } from "../lowering/import-table.js";
import { LOAD } from "../lowering/imports.js";
import * as js from "../lowering/js.js";
import type * as ast from "../syntax/ast.js";

/** How to reach a module's own code. */
export interface Target {
  readonly specifier: string;
  readonly runtimeSpecifier: string;
  readonly isDeferred: boolean;
  readonly isWaiting: boolean;
}

const RUN = "$run";
const MAIN = "__main__";

/**
 * Ends a deferred body. If the body imports JavaScript that imports the module back, the facade runs before
 * the body exists. Its request is then kept in a `var`, and met here, where an ES module would have run.
 */
export function bodyEnding(): string {
  const [isReady, isWanted] = [js.id("$isReady"), js.id("$isWanted")];
  const load = js.call(js.id(LOAD), []);
  const run = [js.when(isReady, [js.returns(load)]), js.statement(js.assign(isWanted, js.boolean(true)))];
  return printed([
    { ...js.declareAll("let", [[isReady], [isWanted]]), kind: "var" },
    // Rollup would take an initialiser for the variable's only value.
    js.statement(js.assign(isReady, js.boolean(true))),
    js.when(isWanted, [js.statement(load)]),
    js.functionDeclaration(js.id(RUN), { params: [], body: run }),
    js.exportsNames([[RUN, RUN]]),
  ]);
}

/** Runs a deferred module, unless an importer has already, and exports its names. */
export function facade(target: Target): string {
  const calls = new Calls(target);
  const run = calls.ofModule(RUN);
  const task = js.id("task");
  const statements = target.isWaiting
    ? [js.declare("const", task, run), js.when(task, [calls.awaiting(task)])]
    : [js.statement(run)];
  return printed([...calls.imports(), js.exportsAll(target.specifier), ...statements]);
}

/** Runs a script as the program: its top level, and then its `__main__`. */
export function launcher(script: ast.Program, target: Target): string {
  const calls = new Calls(target);
  const statements: js.Statement[] = [js.statement(calls.ofRuntime("startScript", js.nil()))];
  if (target.isDeferred) {
    const load = calls.ofModule(LOAD);
    statements.push(target.isWaiting ? calls.awaiting(load) : js.statement(load));
  }
  const main = script.body.findLast(
    (node): node is ast.FunctionDeclaration => node.kind === "FunctionDeclaration" && node.name.name === MAIN,
  );
  if (main) {
    const takesArguments = js.boolean(accepts(signatureOf(main), 1));
    const call = calls.ofRuntime("runMain", js.nil(), calls.exported(MAIN), takesArguments);
    // Nothing follows, so there is no need for a top-level `await`, which some output formats lack.
    statements.push(js.statement(main.isAsync ? calls.ofRuntime("awaitable", call) : call));
  }
  return printed([...calls.imports(), ...statements]);
}

/** A module that only leads to others. */
export function forwarder(specifiers: readonly string[]): string {
  return printed(specifiers.map((specifier) => js.exportsAll(specifier)));
}

/** For a bundler that writes its output in spite of errors. */
export function thrower(message: string): string {
  return printed([js.throws(js.construct(js.id("SyntaxError"), [js.string(message)]))]);
}

/** Builds calls, and remembers what they need imported. */
class Calls {
  readonly #table = new ImportTable();
  readonly #target: Target;

  constructor(target: Target) {
    this.#target = target;
    this.#table.include(target.specifier);
  }

  exported(name: string): js.Expression {
    this.#table.add(this.#target.specifier, name, name);
    return js.id(name);
  }

  ofModule(name: string): js.Expression {
    return js.call(this.exported(name), []);
  }

  ofRuntime(name: Helper, ...args: js.Expression[]): js.Expression {
    this.#table.add(this.#target.runtimeSpecifier, name, name);
    return js.call(js.id(name), args);
  }

  awaiting(task: js.Expression): js.Statement {
    return js.statement(js.awaiting(this.ofRuntime("awaitable", task)));
  }

  imports(): js.Statement[] {
    return this.#table.declarations(this.#target.runtimeSpecifier);
  }
}

function printed(statements: js.Statement[]): string {
  return print(js.program(statements, false)).code;
}
