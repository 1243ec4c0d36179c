import { Header } from "tar/header";
import { Parser } from "tar/parse";
import { Pax } from "tar/pax";
import type { ReadEntry } from "tar/read-entry";
import { failure, joinBytes } from "../../../core.js";
import { bufferOf, type Member } from "./members.js";

const BLOCK = 512;

/** An archive ends with two empty blocks, and one with no members is only that. */
function isEmptyTar(bytes: Uint8Array): boolean {
  return bytes.length >= 2 * BLOCK && bytes.every((byte) => byte === 0);
}

export function isTar(bytes: Uint8Array): boolean {
  try {
    return bytes.length >= BLOCK && new Header(bufferOf(bytes), 0).cksumValid;
  } catch {
    return false;
  }
}

export function readTar(bytes: Uint8Array): Member[] {
  if (isEmptyTar(bytes)) return [];
  if (!isTar(bytes)) throw failure("it is not a tar archive");
  if (bytes.length % BLOCK !== 0) throw failure("it is cut short");
  const members: Member[] = [];
  const byPath = new Map<string | undefined, Uint8Array>();
  const onReadEntry = (entry: ReadEntry): void => {
    const chunks: Uint8Array[] = [];
    entry.on("end", () => {
      // A hard link is a regular file whose data came earlier.
      const isFile = ["File", "OldFile", "ContiguousFile"].includes(entry.type);
      const data = isFile
        ? joinBytes(chunks)
        : entry.type === "Link"
          ? byPath.get(entry.linkpath)
          : undefined;
      if (!data) return;
      members.push({ path: entry.path, data });
      byPath.set(entry.path, data);
    });
    entry.on("data", (chunk) => chunks.push(chunk));
  };
  const parser = new Parser({ strict: true, onReadEntry });
  parser.on("ignoredEntry", ({ path, type }: ReadEntry) => {
    if (type === "SparseFile") throw failure(`'${path}' is stored as a sparse file, which cannot be read`);
  });
  // Given all its input at once, the parser finishes before it returns.
  parser.end(bufferOf(bytes));
  return members;
}

export function writeTar(members: readonly Member[]): Uint8Array {
  const blocks = members.flatMap(({ path, data }) => {
    const block = Buffer.alloc(BLOCK);
    const fields = { path, size: data.length, type: "File", mode: 0o644, uid: 0, gid: 0 } as const;
    const needsExtension = new Header({ ...fields, mtime: new Date() }).encode(block);
    const padding = new Uint8Array((BLOCK - (data.length % BLOCK)) % BLOCK);
    return [...(needsExtension ? [new Pax({ path }).encode()] : []), block, data, padding];
  });
  return joinBytes([...blocks, new Uint8Array(2 * BLOCK)]);
}
