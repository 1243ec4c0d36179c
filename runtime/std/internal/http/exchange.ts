import type { IncomingMessage } from "node:http";
import type { Incoming, Outgoing } from "./messages.js";

/**
 * Sends one request with Node, and gives the reply or the cause of its failure. It keeps the process alive
 * for no longer than it takes to connect. This also runs in the helper thread, so it must use only globals.
 */
export async function exchange(outgoing: Outgoing, signal?: AbortSignal): Promise<Incoming | string> {
  const LONGEST_SILENCE_SECONDS = 60;
  const { method, body, downloadPath, timeoutSeconds, tls } = outgoing;
  const url = new URL(outgoing.url);
  const client =
    url.protocol === "https:"
      ? process.getBuiltinModule("node:https")
      : process.getBuiltinModule("node:http");
  const fs = process.getBuiltinModule("node:fs");
  const zlib = process.getBuiltinModule("node:zlib");
  const { pipeline } = process.getBuiltinModule("node:stream/promises");

  const controller = new AbortController();
  const cancel = (): void => controller.abort("cancelled");
  const timeOut = (seconds: number): void => controller.abort(`timeout after ${seconds}s`);

  /** A server may have closed a connection that was kept. Only a request that is safe to repeat risks that. */
  function send(reusesConnection: boolean): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      const agent = reusesConnection ? undefined : false;
      const request = client.request(url, { ...tls, method, agent, signal: controller.signal }, resolve);
      request.on("socket", (socket) => socket.unref());
      request.on("error", (error: NodeJS.ErrnoException) => {
        const isStale =
          request.reusedSocket && !isAnswered && ["ECONNRESET", "EPIPE"].includes(error.code ?? "");
        if (isStale) resolve(send(false));
        else reject(error);
      });
      let isAnswered = false;
      request.on("response", () => (isAnswered = true));
      if (!timeoutSeconds)
        request.setTimeout(LONGEST_SILENCE_SECONDS * 1000, () => timeOut(LONGEST_SILENCE_SECONDS));
      // Node writes a header's characters as single bytes.
      for (const [name, value] of outgoing.headers)
        request.setHeader(name, Buffer.from(value).toString("latin1"));
      if (body && "path" in body)
        fs.createReadStream(body.path)
          .on("error", (error) => request.destroy(error))
          .pipe(request);
      else request.end(body);
    });
  }

  function decodersFor({ headers, statusCode }: IncomingMessage): NodeJS.ReadWriteStream[] {
    // These describe a body that they do not have.
    if (method === "HEAD" || statusCode === 204 || statusCode === 304 || headers["content-length"] === "0")
      return [];
    const codings = (headers["content-encoding"] ?? "").toLowerCase().split(/\s*,\s*/);
    return codings.reverse().flatMap((coding): NodeJS.ReadWriteStream[] => {
      if (coding === "br") return [zlib.createBrotliDecompress()];
      return ["gzip", "x-gzip", "deflate"].includes(coding) ? [zlib.createUnzip()] : [];
    });
  }

  /** A stream opens its file later. If the download has failed by then, that must not bring back the draft. */
  function fileSink(path: string): NodeJS.WritableStream {
    const { O_CREAT, O_TRUNC, O_WRONLY } = fs.constants;
    const flags = O_WRONLY | O_TRUNC | (fs.existsSync(path) ? 0 : O_CREAT);
    // Node hands the flags to `open`, which takes a number too, though the types here do not say so.
    return fs.createWriteStream(path, { flags: flags as unknown as string });
  }

  async function receive(reply: IncomingMessage): Promise<Incoming> {
    const { statusCode: status = 0, statusMessage: reason = "", rawHeaders } = reply;
    const chunks: Buffer[] = [];
    const sink =
      downloadPath !== undefined && status >= 200 && status < 300
        ? fileSink(downloadPath)
        : new (process.getBuiltinModule("node:stream").Writable)({
            write(chunk: Buffer, _encoding, done): void {
              chunks.push(chunk);
              done();
            },
          });
    await pipeline([reply, ...decodersFor(reply), sink]);
    // A body that ends with its connection looks whole even when it was cut off here.
    controller.signal.throwIfAborted();
    const headers: [string, string][] = [];
    for (let index = 0; index < rawHeaders.length; index += 2) {
      const [name = "", value = ""] = rawHeaders.slice(index, index + 2);
      const asUtf8 = Buffer.from(value, "latin1").toString();
      headers.push([name.toLowerCase(), asUtf8.includes("\ufffd") ? value : asUtf8]);
    }
    return { status, reason, headers, body: new Uint8Array(Buffer.concat(chunks)) };
  }

  function causeOf({ code = "", message, errors }: NodeJS.ErrnoException & { errors?: Error[] }): string {
    // Node tries each of a host's addresses, and gathers their errors.
    if (errors) return errors.map(causeOf).join("; ");
    if (/^(Z_|ERR__ERROR_)/.test(code)) return `the compressed reply is damaged: ${message}`;
    return message === "aborted" ? "the connection closed before the reply was complete" : message.trim();
  }

  signal?.addEventListener("abort", cancel);
  const timer = timeoutSeconds
    ? setTimeout(timeOut, timeoutSeconds * 1000, timeoutSeconds).unref()
    : undefined;
  try {
    return await receive(await send(!body && (method === "GET" || method === "HEAD")));
  } catch (error) {
    return controller.signal.aborted ? String(controller.signal.reason) : causeOf(error as Error);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", cancel);
  }
}
