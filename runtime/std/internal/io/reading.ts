import { failure } from "../../../core.js";
import { decode, encodingOf } from "./encodings.js";
import { attempt, paths } from "./host.js";
import { LineReader } from "./line-reader.js";

export function readBytes(path: string): Uint8Array {
  return plainBytes(attempt("read", path, (fs) => fs.readFileSync(path)));
}

export function plainBytes({ buffer, byteOffset, length }: Buffer): Uint8Array {
  return new Uint8Array(buffer, byteOffset, length);
}

export function readText(path: string): string {
  return attempt("read", path, (fs) => textOfFile(fs.readFileSync(path), path));
}

/** A file's text. Its line ends are left alone, as a CRLF may be data. */
export function textOfFile(bytes: Buffer, path: string): string {
  const encoding = encodingOf(bytes, `'${path}'`);
  const text = decode(bytes, encoding.mark.length, bytes.length, encoding);
  if (text !== undefined) return text;
  // The reader's error says which line is at fault.
  linesOfFile(bytes, path).each(() => null, false);
  throw failure(`Cannot read '${path}': it is too large to hold as one String`);
}

export function linesOfFile(bytes: Buffer, path: string): LineReader {
  let position = 0;
  return new LineReader((space) => {
    const count = bytes.copy(space, 0, position);
    position += count;
    return count;
  }, `'${path}'`);
}

/** Keeps a file open for as long as `use` runs. What `use` throws passes through unchanged. */
export function withLines<T>(path: string, use: (reader: LineReader) => T): T {
  const file = attempt("read", path, (fs) => fs.openSync(path, "r"));
  try {
    return use(
      new LineReader((space) => attempt("read", path, (fs) => fs.readSync(file, space)), `'${path}'`),
    );
  } finally {
    attempt("close", path, (fs) => fs.closeSync(file));
  }
}

/**
 * A reader that may be abandoned halfway. Nothing would close its file, so a regular file is opened afresh for
 * each chunk. Only a pipe or a device, which cannot be resumed, is kept open.
 */
export function resumableLines(path: string): LineReader {
  const absolute = paths().resolve(path);
  let position = 0;
  let inode: number | undefined;
  let pipe: number | undefined;
  const read = (space: Buffer): number =>
    attempt("read", path, (fs) => {
      const file = pipe ?? fs.openSync(absolute, "r");
      let count: number;
      pipe = undefined;
      try {
        const stats = fs.fstatSync(file);
        if ((inode ??= stats.ino) !== stats.ino) throw failure(`Cannot read '${path}': it has been replaced`);
        count = fs.readSync(file, space, 0, space.length, stats.isFile() ? position : null);
        if (count > 0 && !stats.isFile()) pipe = file;
      } finally {
        if (pipe === undefined) fs.closeSync(file);
      }
      position += count;
      return count;
    });
  return new LineReader(read, `'${path}'`);
}
