import {
  ChannelClosedException,
  defineClass,
  fulfilledTask,
  Instance,
  Queue,
  raised,
  rejectedTask,
  type Task,
  type Value,
  waitingTask,
} from "../../../core.js";

/** An unbounded queue between tasks. */
export class Channel extends Instance {
  readonly #messages = new Queue<Value>();
  readonly #receivers = new Queue<Task>();
  #isClosed = false;

  static {
    defineClass(this, { name: "Channel", methods: { send: ["Any"], recv: [], close: [] } });
  }

  send(message: Value): Task {
    if (this.#isClosed) {
      return rejectedTask(raised(new ChannelClosedException({ message: "send on closed channel" })));
    }
    this.#dropCancelledReceivers();
    const receiver = this.#receivers.shift();
    if (receiver) receiver.$$settle("fulfilled", message);
    else this.#messages.push(message);
    return fulfilledTask(message);
  }

  recv(): Task {
    if (this.#messages.length > 0 || this.#isClosed) return fulfilledTask(this.#messages.shift());
    this.#dropCancelledReceivers();
    const receiver = waitingTask();
    this.#receivers.push(receiver);
    return receiver;
  }

  close(): void {
    this.#isClosed = true;
    while (this.#receivers.length > 0) this.#receivers.shift()?.$$settle("fulfilled", null);
  }

  /** A `recv` that has timed out must not swallow the next message. */
  #dropCancelledReceivers(): void {
    while (this.#receivers.first?.$$isDone) this.#receivers.shift();
  }
}
