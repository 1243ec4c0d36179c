import {
  cancellation,
  cancelTasks,
  defineClass,
  Instance,
  type Task,
  toTask,
  type Value,
} from "../../../core.js";

/** The side of a cancellation that can only observe it. */
export class CancellationToken extends Instance {
  #reason: object | undefined;
  readonly #watched = new Set<Task>();

  static {
    defineClass(this, {
      name: "CancellationToken",
      methods: { cancelled: [], reason: [], throw_if_cancelled: [], watch: [toTask] },
    });
  }

  cancelled(): boolean {
    return this.#reason !== undefined;
  }

  reason(): Value {
    return this.#reason;
  }

  throw_if_cancelled(): void {
    if (this.#reason) throw this.#reason;
  }

  watch(task: Task): Task {
    if (this.#reason) {
      cancelTasks([task], this.#reason);
    } else {
      this.#watched.add(task);
      task.$$whenDone(() => this.#watched.delete(task));
    }
    return task;
  }

  /** Only the first reason counts. */
  $$cancel(reason: Value): void {
    this.#reason ??= cancellation(reason);
    cancelTasks([...this.#watched], this.#reason);
  }
}

export class CancellationSource extends Instance {
  readonly #token = new CancellationToken();

  static {
    defineClass(this, {
      name: "CancellationSource",
      methods: { token: [], cancel: ["Any?"], cancelled: [], reason: [] },
    });
  }

  token(): CancellationToken {
    return this.#token;
  }

  cancel(reason: Value): this {
    this.#token.$$cancel(reason);
    return this;
  }

  cancelled(): boolean {
    return this.#token.cancelled();
  }

  reason(): Value {
    return this.#token.reason();
  }
}
