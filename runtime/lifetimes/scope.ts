/** What one run of a block owns, in a module that counts references. */
import { isProgram } from "../host/script.js";
import type { MethodValue } from "../objects/methods.js";
import type { Task } from "../tasks/task.js";
import type { Value } from "../values/value.js";
import { countCollection } from "./containers.js";
import { counting } from "./counting-functions.js";
import { claim, Count, countFor, float, isReference, isStamped, pinned, release, stamp } from "./counts.js";
import { Holds, releaseAll } from "./holds.js";
import { itemsOf } from "./tally.js";
import { LooseReference } from "./weak-references.js";

/** A variable is owned by its block, and by each closure that can see it change. */
class Variable extends Count {
  #clear: (() => void) | undefined;

  /** With `clear`, which sets the JavaScript variable to null, the reference is weak. */
  store(count: Count | undefined, clear?: () => void): void {
    this.unwatchAll();
    for (const old of itemsOf(this.owned)) displaced = new Holds(old, displaced);
    this.owned = undefined;
    this.#clear = clear;
    if (!clear) this.own(count);
    else if (count) this.watch(count);
  }

  override forget(): void {
    this.#clear?.();
  }
}

/** An overwritten value is let go at the end of the statement, when the JavaScript variable has changed too. */
let displaced: Holds | undefined;

function countOfCaptured(captured: Value): Count | undefined {
  return captured instanceof Variable ? captured : countFor(captured);
}

export class Scope {
  readonly #isShared: boolean;
  #variables: Map<string, Variable> | undefined;
  /** What the statement that is running may still need. */
  #temporaries: Holds | undefined;
  #kept: Holds | undefined;
  #result: Count | undefined;

  /** Other modules can read the variables of a shared scope, so what is stored in them is pinned. */
  constructor(isShared: boolean) {
    this.#isShared = isShared;
  }

  // Temporaries

  /** Keeps a value alive until the statement ends. */
  hold<T extends Value>(value: T): T {
    if (isReference(value)) this.#holdReference(value);
    return value;
  }

  #holdReference(value: object): void {
    const count = countFor(value) ?? countBoundMethod(value);
    if (count) this.holdCount(count);
  }

  holdCount(count: Count): void {
    count.references++;
    this.#temporaries = new Holds(count, this.#temporaries);
  }

  /** Holds each item of the snapshot that a loop goes through. */
  holdItems(items: Iterable<Value>): Iterable<Value> {
    if (Array.isArray(items)) for (const item of items as Value[]) this.hold(item);
    return items;
  }

  /** Starts counting a collection that has just been made. */
  adopt<T extends Value>(made: T): T {
    const count = countCollection(made);
    if (count) this.holdCount(count);
    return made;
  }

  /** `captured` are the values and the variables that the function uses from the blocks around it. */
  closure<F extends object>(made: F, ...captured: Value[]): F {
    this.holdCount(stamp(ownerOf(counting(made), captured)));
    return made;
  }

  /** Takes the result of a counting function. */
  claim<T extends Value>(result: T): T {
    const count = claim(result);
    if (!count) return this.hold(result);
    this.#temporaries = new Holds(count, this.#temporaries);
    return result;
  }

  /** Ends a statement, or the test of an `if` or a `while`, whose result it passes on. */
  sweep<T>(test?: T): T | undefined {
    if (displaced ?? this.#temporaries) this.#releaseTemporaries();
    return test;
  }

  #releaseTemporaries(): void {
    while (displaced) {
      const values = displaced;
      displaced = undefined;
      releaseAll(values);
    }
    const temporaries = this.#temporaries;
    this.#temporaries = undefined;
    if (temporaries) releaseAll(temporaries);
  }

  // Variables

  variable(name: string): Variable {
    let variable = (this.#variables ??= new Map()).get(name);
    if (!variable) {
      this.#variables.set(name, (variable = new Variable(this)));
      this.#keepCount(variable);
    }
    return variable;
  }

  /** Gives what the JavaScript variable must be assigned. With `clear`, the reference is weak. */
  set(name: string, value: Value, clear?: () => void): Value {
    if (this.#isShared) return pinned(value);
    const count = countFor(value);
    if (count || this.#variables?.has(name)) this.variable(name).store(count, clear);
    return clear && !count && isReference(value) ? new LooseReference(value) : value;
  }

  /** For a name that is never assigned again. */
  keep<T extends Value>(value: T): T {
    const count = countOfCaptured(this.#isShared ? pinned(value) : value);
    if (count) this.#keepCount(count);
    return value;
  }

  #keepCount(count: Count): void {
    count.references++;
    count.hasBeenStored = true;
    this.#kept = new Holds(count, this.#kept);
  }

  /** For the scope of a function's body: the value that it returns. */
  give<T extends Value>(result: T): T {
    this.#result = countFor(result);
    if (this.#result) this.#result.references++;
    return result;
  }

  end(): void {
    this.sweep();
    if (this.#kept) releaseAll(this.#kept);
    if (this.#result) float(this.#result);
  }
}

export function enterScope(): Scope {
  return new Scope(false);
}

/** The top level of a module. If it is the script at `url`, and that is the program, nothing imports from it. */
export function enterModule(url?: string): Scope {
  return new Scope(url === undefined || !isProgram(url));
}

function ownerOf(value: object, held: readonly Value[]): Count {
  const count = new Count(value);
  for (const item of held) count.own(countOfCaptured(item));
  return count;
}

/** `object{method}` makes a function that holds the object. */
function countBoundMethod(value: Value): Count | undefined {
  if (typeof value !== "function") return undefined;
  const receiver = (value as Partial<MethodValue>).$$receiver;
  return countFor(receiver) && !isStamped(value as object)
    ? stamp(ownerOf(value as object, [receiver]))
    : undefined;
}

/** A task starts later, and needs its function's arguments and captured variables until then. */
export function untilDone(task: Task, ...held: Value[]): Task {
  const owner = ownerOf(task, held);
  owner.references++;
  if (owner.owned) task.$$whenDone(() => release(owner));
  return task;
}

/** A standard function gives this for a value that should be disposed of when its last owner goes. */
export function disposable<T extends object>(value: T, dispose: () => void): T {
  const count = stamp(new Count(value));
  // No implementation disposes of a mere temporary, so `Path.tempdir().to_String` is in use.
  count.finish = () => (count.hasBeenStored ? dispose() : void pinned(value));
  count.references++;
  float(count);
  return value;
}
