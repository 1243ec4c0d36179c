/** A deferred module that awaits at its top level runs as a task, for which each importer waits. */
import { type Coroutine, spawn } from "./coroutines.js";
import type { Task } from "./task.js";

/** As `loader`: the body runs once, or again if it failed. Importers that come meanwhile share its task. */
export function waitingLoader(body: () => Coroutine): () => Task {
  let task: Task | undefined;
  return () => {
    if (!task || (task.$$isDone && task.$$status !== "fulfilled")) task = spawn(body());
    return task;
  };
}

/** As `tryLoading`. */
export function tryWaiting(load: () => Task): Task {
  function* attempt(): Coroutine {
    try {
      yield load();
      return true;
    } catch {
      return false;
    }
  }
  return spawn(attempt());
}
