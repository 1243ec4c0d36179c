/** The host's ways to do a step of sending: by blocking or not, under Node or in a browser. */
import { failure, nodeProcess, pause, setTimer } from "../../../core.js";
import { inHelperThread } from "../helper-thread.js";
import { exchange } from "./exchange.js";
import { type Incoming, noReply, type Outgoing } from "./messages.js";

export interface Step {
  readonly outgoing: Outgoing;
  /** A retry waits first. */
  readonly delayMilliseconds: number;
}

function replyOf(outcome: Incoming | string): Incoming {
  return typeof outcome === "string" ? noReply(outcome) : outcome;
}

export function sendBlocking({ outgoing, delayMilliseconds }: Step): Incoming {
  if (!nodeProcess()) return noReply("Synchronous HTTP is unsupported on JS/Browser");
  pause(delayMilliseconds);
  return replyOf(inHelperThread(exchange, outgoing));
}

export async function sendInBackground(
  { outgoing, delayMilliseconds }: Step,
  signal: AbortSignal,
): Promise<Incoming> {
  if (delayMilliseconds > 0) await new Promise<void>((resolve) => setTimer(delayMilliseconds, resolve));
  signal.throwIfAborted();
  return replyOf(await (nodeProcess() ? exchange : exchangeByFetch)(outgoing, signal));
}

/** A browser sees to redirects, cookies, compression and TLS itself. */
async function exchangeByFetch(outgoing: Outgoing, cancellation: AbortSignal): Promise<Incoming | string> {
  const { method, url, timeoutSeconds, tls } = outgoing;
  if (Object.keys(tls).length > 0)
    throw failure(`Cannot request ${url}: a browser does not support TLS settings`);
  const deadline = timeoutSeconds ? AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000)) : undefined;
  const signal = deadline ? AbortSignal.any([cancellation, deadline]) : cancellation;
  try {
    // A body is never a file here. Some implementations can send it again after a redirect only as a Blob.
    const body = outgoing.body && new Blob([outgoing.body as Uint8Array<ArrayBuffer>]);
    const reply = await fetch(url, { method, headers: Object.fromEntries(outgoing.headers), body, signal });
    const bytes = new Uint8Array(await reply.arrayBuffer());
    return {
      status: reply.status,
      reason: reply.statusText,
      headers: [...reply.headers],
      body: bytes,
      url: reply.url,
    };
  } catch (error) {
    return deadline?.aborted ? `timeout after ${timeoutSeconds}s` : (error as Error).message;
  }
}
